package model

import (
	"errors"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/diag"
)

func parsed(t *testing.T, source string) *ast.Module {
	t.Helper()
	module, diagnostics := parse.Parse(&diag.File{Name: "main.sim", Text: source}, parse.Options{})
	if diagnostics.HasErrors() {
		t.Fatal(diagnostics[0])
	}
	return module
}

// run takes the dialect and the discipline from a command line.
func run(t *testing.T, source, command string, libraries ...*ast.Module) (Outcome, error) {
	t.Helper()
	program := New(parsed(t, source), libraries, strings.Contains(command, "--dialect portable"))
	return program.Run(Options{Strict: strings.Contains(command, "--discipline strict"), Steps: 100_000})
}

// TestCases holds the model to the end-to-end cases, whose expectations were not made by it.
func TestCases(t *testing.T) {
	for topic, names := range map[string]string{
		"coroutines": `call-subhead detach-idle detach-outer rotate rotate-out-of-scope rotate-to-terminated
			strict-no-subheads strict-references`,
		"kill": `during-assignment environment-in-use environment-of-suspended inside-connection names-not-reserved
			none-is-not-dangling operating report suspended-chain`,
		"prefixing": `connection cut-chain cut-while-operating in-recursion inherited-class name-parameter nearest-layer
			static-container two-lists virtual-match connection-around-own-prefix deep-process match-is-static-container
			process-in-nested-simset`,
		"language":    `concatenation conversions for-lists left-part-first text-read-last parameters protection virtual-labels virtual-procedures`,
		"environment": `editing`,
		"simulation":  `activation nested sets`,
		"libraries":   `any-level procedure-in-environment`,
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
	var libraries []*ast.Module
	for _, f := range archive.Files {
		if f.Name != "main.sim" && strings.HasSuffix(f.Name, ".sim") {
			libraries = append(libraries, parsed(t, string(f.Data)))
		}
	}
	got, err := run(t, file("main.sim"), string(archive.Comment), libraries...)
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
		{"an error in a handler goes to the next one", `integer i; integer array a(1 : 3);
			CatchingErrors begin procedure onError(m); text m; outint(i, 2);
				CatchingErrors begin procedure onError(m); text m; begin outchar('x'); i := 10 * i; a(i) := 0 end;
					for i := 1 step 1 until 9 do a(i) := i end;
				outchar('n') end;
			outint(a(3), 2); a(0) := 0`, "x40 3\n", diag.IndexOutOfBounds},
		{"a statement that began before any catcher", `ref(A) x; integer zero;
			class A; begin integer procedure pause; detach; zero := pause // zero end;
			x :- new A; CatchingErrors begin procedure onError(m); text m; outchar('c'); call(x) end`, "c\n", ""},
		{"goto into an object that has ended", `class A; begin procedure p; goto back; back: end; new A.p`, "", diag.IllegalGoto},
	} {
		got, err := run(t, "begin "+c.source+" end", "")
		if err != nil || got.Output != c.output || got.Code != c.code {
			t.Errorf("%s: got %q, %q, %v", c.name, got.Output, got.Code, err)
		}
	}
}

func TestPortableDialect(t *testing.T) {
	const source = `begin integer i; real x; long real y;
		procedure set(v); name v; long real v; v := 3&&9 + 1;
		set(x); set(y); outfix(y - x, 0, 1); set(i); outint(i, 11) end`
	for command, want := range map[string]Outcome{
		"":                   {Output: "0 3000000001\n"},
		"--dialect portable": {Output: "1\n", Code: diag.IntegerOverflow},
	} {
		if got, err := run(t, source, command); err != nil || got.Output != want.Output || got.Code != want.Code {
			t.Errorf("%q: got %q, %q, %v", command, got.Output, got.Code, err)
		}
	}
}

func TestEndlessProgram(t *testing.T) {
	if _, err := run(t, "begin again: goto again end", ""); !errors.Is(err, ErrTooLong) {
		t.Errorf("got %v", err)
	}
}
