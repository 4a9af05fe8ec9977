package model

import (
	"errors"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/diag"
)

func run(t *testing.T, source string, strict bool) (Outcome, error) {
	t.Helper()
	module, diagnostics := parse.Parse(&diag.File{Name: "main.sim", Text: source}, parse.Options{})
	if diagnostics.HasErrors() {
		t.Fatal(diagnostics[0])
	}
	return New(module, nil, false).Run(Options{Strict: strict, Steps: 10_000})
}

// TestCases holds the model to the end-to-end cases, whose expectations were not made by it.
func TestCases(t *testing.T) {
	for topic, names := range map[string]string{
		"coroutines": `call-subhead detach-idle detach-outer rotate rotate-out-of-scope rotate-to-terminated
			strict-no-subheads strict-references`,
		"kill": `during-assignment environment-in-use environment-of-suspended inside-connection names-not-reserved
			none-is-not-dangling operating report suspended-chain`,
		"prefixing": `connection cut-chain cut-while-operating in-recursion inherited-class name-parameter nearest-layer
			static-container two-lists virtual-match`,
	} {
		for name := range strings.FieldsSeq(names) {
			t.Run(topic+"/"+name, func(t *testing.T) { checkCase(t, filepath.Join("..", "cases", topic, name+".txtar")) })
		}
	}
}

func checkCase(t *testing.T, path string) {
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	file := func(name string) string {
		return string(archive.Files[slices.IndexFunc(archive.Files, func(f txtar.File) bool { return f.Name == name })].Data)
	}
	var code diag.Code
	if match := regexp.MustCompile(`(?m)^stderr: .*error\[(.*)\]`).FindSubmatch(archive.Comment); match != nil {
		code = diag.Code(match[1])
	}
	got, err := run(t, file("main.sim"), strings.Contains(string(archive.Comment), "--discipline strict"))
	if err != nil || got.Output != file("stdout") || got.Code != code {
		t.Errorf("got %q, %q, %v; want %q, %q", got.Output, got.Code, err, file("stdout"), code)
	}
}

func TestPrograms(t *testing.T) {
	for _, c := range []struct {
		name, source, output string
		code                 diag.Code
	}{
		{"a reused item does not revive a reference", `class A;; ref(A) x, y;
			x :- new A; kill(x); y :- new A; if x == none and y =/= x then outtext("dead"); x qua A`, "dead\n", diag.DanglingReference},
		{"assignment through a name, Standard 4.1.1", `integer n, i; real y;
			procedure p(f); name f; real f; i := y := f := 3.5;
			p(n); outint(n, 2); outint(entier(2 * y), 2); outint(i, 2)`, " 4 7 4\n", ""},
		{"a resumed object returns to the main component", `ref(A) x, y;
			class A(c); character c; begin detach; outchar(c); resume(y); outchar(c) end;
			x :- new A('x'); y :- new A('y'); resume(x); outchar('m'); resume(x)`, "xyymx\n", ""},
		{"goto terminates the objects that it leaves", `ref(A) x;
			class A; begin detach; goto out end;
			x :- new A; resume(x); outchar('n'); out: outchar('y'); call(x)`, "y\n", diag.IllegalCall},
		{"goto into an object that has ended", `class A; begin procedure p; goto back; back: end; new A.p`, "", diag.IllegalGoto},
	} {
		got, err := run(t, "begin "+c.source+" end", false)
		if err != nil || got.Output != c.output || got.Code != c.code {
			t.Errorf("%s: got %q, %q, %v", c.name, got.Output, got.Code, err)
		}
	}
}

func TestEndlessProgram(t *testing.T) {
	if _, err := run(t, "begin again: goto again end", false); !errors.Is(err, ErrTooLong) {
		t.Errorf("got %v", err)
	}
}
