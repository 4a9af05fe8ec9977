package host

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

func TestOpenRefuses(t *testing.T) {
	folder := t.TempDir()
	for _, flag := range []int{os.O_RDONLY, os.O_RDWR, os.O_WRONLY | os.O_CREATE} {
		if _, err := (OS{Bare: true}).OpenFile(folder, flag); err == nil {
			t.Errorf("a folder was opened with the flags %#x", flag)
		}
	}
	if _, err := (OS{Bare: true}).OpenFile(filepath.Join(folder, "missing"), os.O_RDONLY); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
}

func TestFileOperations(t *testing.T) {
	file, err := OS{Bare: true}.OpenFile(filepath.Join(t.TempDir(), "data"), os.O_RDWR|os.O_CREATE)
	if err != nil {
		t.Fatal(err)
	}
	_, writeErr := io.WriteString(file, "abcdef")
	_, seekErr := file.Seek(1, io.SeekStart)
	truncateErr := file.Truncate(4)
	rest, readErr := io.ReadAll(file)
	if err := errors.Join(writeErr, seekErr, truncateErr, readErr); err != nil || string(rest) != "bcd" {
		t.Errorf("got %q and %v", rest, err)
	}
	if positioned, ok := file.(Positioned); ok {
		_, writeErr := positioned.WriteAtOffset([]byte("x"), 3)
		if n, err := positioned.ReadAtOffset(rest, 2); writeErr != nil || !errors.Is(err, io.EOF) || string(rest[:n]) != "cx" {
			t.Errorf("the end gives %q, %v and %v", rest[:n], writeErr, err)
		}
	}
	if err := file.Close(); err != nil {
		t.Fatal(err)
	}
	if _, err := file.Read(rest); err == nil || file.Close() == nil {
		t.Error("a closed file can be used")
	}
}

func TestFilesAreGosOwnUnlessBare(t *testing.T) {
	file, err := OS{}.OpenFile(filepath.Join(t.TempDir(), "data"), os.O_RDWR|os.O_CREATE)
	if _, ok := file.(*os.File); !ok || file.Close() != nil {
		t.Errorf("got a %T and %v", file, err)
	}
}
