package study

import (
	"crypto/sha256"
	"encoding/hex"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// An input is named by its kind and then by the name that the program used.
const (
	fileInput     = "file "
	variableInput = "environment variable "
)

// inputs gives digests of what a program can read, and reads each version of a file only once.
type inputs struct {
	home    string
	digests sync.Map // of fileVersion
}

type fileVersion struct {
	path           string
	size, modified int64
}

func (in *inputs) path(name string) string {
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(in.home, name)
}

// digest is empty for a file that is absent, unreadable or a device.
func (in *inputs) digest(input string) string {
	if name, ok := strings.CutPrefix(input, variableInput); ok {
		return digestOf(os.Getenv(name))
	}
	path := in.path(strings.TrimPrefix(input, fileInput))
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return ""
	}
	once, _ := in.digests.LoadOrStore(fileVersion{path, info.Size(), info.ModTime().UnixNano()},
		sync.OnceValue(func() string { return fileDigest(path) }))
	return once.(func() string)()
}

func fileDigest(path string) string {
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer func() { _ = file.Close() }()
	sum := sha256.New()
	if _, err := io.Copy(sum, file); err != nil {
		return ""
	}
	return hex.EncodeToString(sum.Sum(nil))
}

// changed returns the first input that no longer has the digest that was noted.
func (in *inputs) changed(noted map[string]string) (string, bool) {
	for _, input := range slices.Sorted(maps.Keys(noted)) {
		if in.digest(input) != noted[input] {
			return input, true
		}
	}
	return "", false
}
