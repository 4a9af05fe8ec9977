package main

import (
	"strings"
	"testing"
)

func TestCanonical(t *testing.T) {
	for given, want := range map[string]string{
		"a.sim -o x":                  "run a.sim -o x",
		"-L lib a.sim":                "run -L lib a.sim",
		"run a.sim --stats":           "run a.sim --stats",
		"compile a.sim -o x --json":   "compile -o x --json -- a.sim",
		"check a -L=l b -- -c":        "check -L=l -- a b -c",
		"build a.sim --dialect":       "build --dialect",
		"help run":                    "help run",
		"units a.sim --json --L lib ": "units --json --L lib -- a.sim",
	} {
		if got := strings.Join(canonical(newApp(), strings.Fields(given)), " "); got != want {
			t.Errorf("%q: got %q, want %q", given, got, want)
		}
	}
}

func TestParseSize(t *testing.T) {
	for text, want := range map[string]int64{
		"1000": 1000, "64M": 64 << 20, "2g": 2 << 30, "1.5GiB": 3 << 29, "16kb": 16 << 10,
		"": 0, "0": 0, "-1M": 0, "M": 0, "1MM": 0, "nan": 0, "9999999999T": 0,
	} {
		if got, err := parseSize(text); got != want || (err != nil) != (want == 0) {
			t.Errorf("%q: got %d, %v", text, got, err)
		}
	}
}

func TestPanicIsOwnFault(t *testing.T) {
	if got := statusOf(func() error { panic("planted by the test") }); got != ownFault {
		t.Errorf("got %d", got)
	}
}
