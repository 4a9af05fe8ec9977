package main

import (
	"io/fs"
	"os"
	"testing"
)

func TestPagesAreUpToDate(t *testing.T) {
	repository := os.DirFS(root)
	all, err := pages(repository)
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range all {
		if got, err := fs.ReadFile(repository, name); err != nil || string(got) != want {
			t.Errorf("%s is out of date: run 'go generate ./stdlib/internal/reference'", name)
		}
	}
}
