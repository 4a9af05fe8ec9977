package tests

import (
	"path/filepath"
	"strings"
	"testing"
)

// Each program fails in one dialect with an error that names exactly those in which it runs.
func TestAnErrorNamesTheDialectsThatAccept(t *testing.T) {
	dependOnSources(t)
	for _, c := range []struct{ refusing, accepting, body string }{
		{"standard", "cim", "class A; begin begin inner end end;"},
		{"standard", "cim", "class A; begin ref(A) x; x :- this A end; A begin end"},
		{"standard", "cim", "class A;; A class B;; ref(B) array x(1:1); procedure p(y); ref(A) array y;; p(x)"},
		{"standard", "cim", "class A; hidden x; begin integer x; end;"},
		{"standard", "cim", "outint(7.5 // 2, 0)"},
		{"standard", "cim", "outint(3--2, 0)"},
		{"standard", "cim", "\n%comment\nno Simula\n%endcomment\n"},
		{"standard", "cim", "\n# a remark\n"},
		{"standard", "cim", `upcase("a")`},
		{"standard", "cim", "real x; x := 1 / x"},
		{"standard", "cim", "real x; x := ln(x)"},
		{"standard", "cim", "arccos(1.01)"},
		{"standard", "cim", "arctan2(0, 0)"},
		{"standard", "portable", "integer i; i :- 1"},
		{"standard", "portable", "outint(1, 0)\noutimage"},
		{"standard", "portable", "begin"},
		{"standard", "portable", "if true = true then;"},
		{"standard", "portable", "text t; if t == none then;"},
		{"standard", "portable cim", "procedure p(p); integer p;;"},
		{"portable", "standard cim", "outint(3000000000, 0)"},
		{"portable", "standard cim", "integer i; i := 2000000000; i := i + i"},
		{"portable", "standard cim", "outreal(1&100, 1, 0)"},
		{"portable", "standard cim", "real array a(1:1); procedure p(a); long real array a;; p(a)"},
		{"cim", "standard portable", "outimage -- a remark\n"},
	} {
		t.Run(c.body, func(t *testing.T) {
			t.Parallel()
			folder := t.TempDir()
			writeFile(t, filepath.Join(folder, "main.sim"), []byte("begin "+c.body+" end"))
			onBothEngines(t, func(t *testing.T, engine string) {
				note := "note: this is accepted with --dialect " + strings.ReplaceAll(c.accepting, " ", " or --dialect ") + "\n"
				for _, in := range []string{"standard", "portable", "cim"} {
					got := outcomeOf(t, command(t, folder, engine, vistula, "run", "--dialect", in, "main.sim"))
					if (got.status == 0) != strings.Contains(c.accepting, in) || in == c.refusing && !strings.Contains(got.stderr, note) {
						t.Errorf("--dialect %s gives %s", in, got)
					}
				}
			})
		})
	}
}
