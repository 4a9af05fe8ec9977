package compiler

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
)

// MaxFileSize bounds a source or module file, in bytes.
const MaxFileSize = 64 << 20

var errTooLarge = fmt.Errorf("it is larger than %d MiB", MaxFileSize>>20)

// files gives the operating system and an fs.FS one face. Paths have the form
// that their owner uses, so reports show them as the user wrote them.
type files struct {
	// fsys is nil for the operating system.
	fsys     fs.FS
	listings map[string][]string
}

// join returns the path of name, which may be absolute, as seen from folder.
func (f *files) join(folder, name string) string {
	switch {
	case f.fsys != nil && path.IsAbs(name):
		return path.Join(".", path.Clean(name))
	case f.fsys != nil:
		return path.Join(folder, name)
	case filepath.IsAbs(name):
		return filepath.Clean(name)
	}
	return filepath.Join(folder, name)
}

func (f *files) split(name string) (folder, base string) {
	if f.fsys != nil {
		return path.Dir(name), path.Base(name)
	}
	return filepath.Dir(name), filepath.Base(name)
}

func (f *files) folder(name string) string {
	folder, _ := f.split(name)
	return folder
}

func (f *files) stat(name string) (fs.FileInfo, error) {
	if f.fsys != nil {
		return fs.Stat(f.fsys, name)
	}
	return os.Stat(name)
}

// isFile is false for a pipe or device, which a search must not wait for.
func (f *files) isFile(name string) bool {
	info, err := f.stat(name)
	return err == nil && info.Mode().IsRegular()
}

func (f *files) open(name string) (io.ReadCloser, error) {
	if f.fsys != nil {
		return f.fsys.Open(name)
	}
	return os.Open(name)
}

func (f *files) read(name string) ([]byte, error) {
	file, err := f.open(name)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(file, MaxFileSize+1))
	if closing := file.Close(); err == nil {
		err = closing
	}
	if len(data) > MaxFileSize {
		err = &fs.PathError{Op: "read", Path: name, Err: errTooLarge}
	}
	return data, err
}

// list returns the sorted names in a folder, or none if it cannot be read.
func (f *files) list(folder string) []string {
	names, known := f.listings[folder]
	if known {
		return names
	}
	var entries []fs.DirEntry
	if f.fsys != nil {
		entries, _ = fs.ReadDir(f.fsys, folder)
	} else {
		entries, _ = os.ReadDir(folder)
	}
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	f.listings[folder] = names
	return names
}

// spellings returns the paths in folder whose names are name, ignoring case.
func (f *files) spellings(folder, name string) (paths []string) {
	key := ast.Fold(name)
	for _, entry := range f.list(folder) {
		if ast.Fold(entry) == key {
			paths = append(paths, f.join(folder, entry))
		}
	}
	return paths
}

// filesNamed is spellings for files only. It can also find one in a folder that cannot be listed.
func (f *files) filesNamed(folder, name string) []string {
	paths := f.spellings(folder, name)
	if len(paths) == 0 {
		paths = []string{f.join(folder, name)}
	}
	return slices.DeleteFunc(paths, func(path string) bool { return !f.isFile(path) })
}

// written returns the path that a name in a source stands for. It may come from
// a system with backslashes, or one that ignores case; the exact spelling wins.
func (f *files) written(folder, name string) string {
	return f.respelt(f.join(folder, strings.ReplaceAll(name, `\`, "/")))
}

func (f *files) respelt(name string) string {
	folder, base := f.split(name)
	if _, err := f.stat(name); !errors.Is(err, fs.ErrNotExist) || folder == name {
		return name
	}
	folder = f.respelt(folder)
	if paths := f.spellings(folder, base); len(paths) == 1 {
		return paths[0]
	}
	return f.join(folder, base)
}

// Cause returns the reason in an error about a file, without its path and operation.
func Cause(err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err
}

// WriteFile is os.WriteFile, but leaves either the old file or all of the new.
// It writes through a symbolic link, and straight to a device or pipe.
func WriteFile(name string, data []byte, mode fs.FileMode) error {
	if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() {
		return os.WriteFile(name, data, mode)
	}
	target, err := filepath.EvalSymlinks(name)
	if err != nil {
		target = name
	}
	if err := replace(target, data, mode); err != nil {
		return &fs.PathError{Op: "write", Path: name, Err: Cause(err)}
	}
	return nil
}

func replace(name string, data []byte, mode fs.FileMode) error {
	// os.CreateTemp would not let the umask decide the permissions.
	scratch := filepath.Join(filepath.Dir(name), fmt.Sprintf(".vistula-%x", rand.Uint64()))
	file, err := os.OpenFile(scratch, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	if _, err = file.Write(data); err == nil {
		err = file.Sync()
	}
	if closing := file.Close(); err == nil {
		err = closing
	}
	if err == nil {
		err = os.Rename(scratch, name)
	}
	if err != nil {
		_ = os.Remove(scratch)
	}
	return err
}
