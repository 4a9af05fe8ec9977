package main

import (
	"bytes"
	"os"
	"strings"
	"testing"
)

func TestProgramsAreUpToDate(t *testing.T) {
	want, err := generate("..", sources...)
	if err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile("../" + output); err != nil || !bytes.Equal(got, want) {
		t.Errorf("%s is stale: run go generate ./runtime/internal/kernel (%v)", output, err)
	}
}

func TestRefusals(t *testing.T) {
	_, err := generate("testdata/faulty", ".")
	for _, want := range []string{
		"kernel late: it may decline after a store", "factorial is recursive", "kernel irreducible: a loop has two entries",
		"a kernel cannot do make", "faulty.go:37:44: wrap this product", "math.Exp is not known",
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q among: %v", want, err)
		}
	}
}
