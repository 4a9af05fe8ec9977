package compiler

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"
)

func TestWriteFileReplacesAndLeavesNothingElse(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "a.vbc")
	for _, text := range []string{"the old, longer text", "new"} {
		if err := WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	entries, _ := os.ReadDir(folder)
	if data, _ := os.ReadFile(path); string(data) != "new" || len(entries) != 1 {
		t.Errorf("got %q among %v", data, entries)
	}
}

func TestWriteFileNamesItsTarget(t *testing.T) {
	path := filepath.Join(t.TempDir(), "absent", "a.vbc")
	failure, ok := errors.AsType[*fs.PathError](WriteFile(path, nil, 0o666))
	if !ok || failure.Path != path || !errors.Is(failure, fs.ErrNotExist) {
		t.Errorf("got %v", failure)
	}
}

func TestFileTooLarge(t *testing.T) {
	fsys := fstest.MapFS{"main.sim": {Data: make([]byte, MaxFileSize+1)}}
	if _, _, err := Load("main.sim", Config{FS: fsys}); !errors.Is(err, errTooLarge) {
		t.Errorf("got %v", err)
	}
}

func TestAbsoluteNameStartsAtTheRootOfAnFS(t *testing.T) {
	fsys := fstest.MapFS{
		"project/main.sim": {Data: []byte("begin\n%INSERT /common/part.sim\nend")},
		"common/part.sim":  {Data: []byte("outimage")},
	}
	if loaded, diagnostics, err := Load("project/main.sim", Config{FS: fsys}); loaded == nil {
		t.Errorf("Load: %v, %v", diagnostics, err)
	}
}
