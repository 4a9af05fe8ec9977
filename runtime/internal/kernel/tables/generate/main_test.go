package main

import (
	"bytes"
	"os"
	"testing"
)

func TestTablesAreUpToDate(t *testing.T) {
	want, err := generate()
	if err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile("../" + output); err != nil || !bytes.Equal(got, want) {
		t.Errorf("%s is stale: run go generate ./runtime/internal/kernel/tables (%v)", output, err)
	}
}
