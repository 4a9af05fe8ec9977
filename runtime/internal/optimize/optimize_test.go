package optimize_test

import (
	"slices"
	"testing"
	"testing/fstest"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/lower"
	"github.com/vistula-lang/vistula/runtime/internal/optimize"
)

// These tests show that each pass does its work. That none changes a result is
// shown by tests/differential, which runs with passes switched off at random.

// optimised returns the code of the procedure p, which the declarations declare and the statement calls.
func optimised(t *testing.T, declarations, statement string, disabled ...string) *ir.Code {
	t.Helper()
	source := "begin " + declarations + "; " + statement + " end"
	loaded, diagnostics, err := compiler.Load("main.sim", compiler.Config{FS: fstest.MapFS{"main.sim": {Data: []byte(source)}}})
	if loaded == nil {
		t.Fatal(diagnostics, err)
	}
	program, err := link.Link(loaded, builtin.Lookup)
	if err != nil {
		t.Fatal(err)
	}
	h, err := heap.New(heap.Config{Limit: 1 << 20, StaticSize: lower.StaticSize(program), Shapes: program.Shapes})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = h.Close() })
	translator := lower.New(program, h, lower.Options{Inline: true, Intrinsics: true, SmallSteps: true})
	for _, in := range translator.Translate(translator.NewRoutine(program.Main.Function, ir.Start), false).Instrs {
		if in.Op == ir.Call && in.Routine.Function.Unit.Name == "p" {
			code := translator.Translate(in.Routine, false)
			optimize.Run(code, optimize.Config{Heap: h, Native: true, Disabled: disabled})
			return code
		}
	}
	t.Fatal("p is not called")
	return nil
}

// tally counts the instructions with the operation that are in at least depth loops.
func tally(code *ir.Code, op ir.Op, depth uint8) (n int) {
	for pc, in := range code.Instrs {
		if in.Op == op && code.Depths[pc] >= depth {
			n++
		}
	}
	return n
}

const (
	summing = `integer procedure p(n); integer n;
		begin integer i; while i < n do i := i + 1; p := i end`
	remote = `class C; begin integer a, b; end;
		integer procedure p(x, n); ref(C) x; integer n;
		begin integer i; for i := 1 step 1 until n do x.a := x.a + x.b end`
)

func TestEachPassDoesItsWork(t *testing.T) {
	tests := []struct {
		pass, declarations, statement string
		op                            ir.Op
		depth                         uint8
		without, with                 int
	}{
		{optimize.Promote, summing, "p(3)", ir.New, 0, 1, 0},
		{optimize.Loops, summing, "p(3)", ir.Jump, 0, 1, 0},
		{optimize.Coalesce, summing, "p(3)", ir.Move, 1, 1, 0},
		{optimize.Prune, summing, "p(3)", ir.Compare, 1, 1, 0},
		{optimize.Reuse, remote, "p(none, 0)", ir.Deref, 1, 4, 0},
		{optimize.Peel, remote, "p(none, 0)", ir.Deref, 1, 1, 0},
		{optimize.Select, "integer procedure p(a, b); integer a, b; p := if a < b then a else b", "p(1, 2)", ir.Branch, 0, 1, 0},
		{optimize.Shortcut, "procedure p(n); integer n; if n > 0 then p(n - 1)", "p(1)", ir.Branch, 0, 2, 3},
		{optimize.Search, "procedure p(n); integer n; begin switch s := a, b, c, d, e, f; goto s(n); " +
			"a: n := n + 1; b: n := n + 2; c: n := n + 3; d: n := n + 4; e: n := n + 5; f: end", "p(1)", ir.Branch, 0, 6, 7},
	}
	covered := []string{}
	for _, test := range tests {
		covered = append(covered, test.pass)
		t.Run(test.pass, func(t *testing.T) {
			without, with := optimised(t, test.declarations, test.statement, test.pass), optimised(t, test.declarations, test.statement)
			if got := tally(without, test.op, test.depth); got != test.without {
				t.Errorf("%d of %v without the pass, want %d:\n%v", got, test.op, test.without, without)
			}
			if got := tally(with, test.op, test.depth); got != test.with {
				t.Errorf("%d of %v with the pass, want %d:\n%v", got, test.op, test.with, with)
			}
		})
	}
	for _, pass := range optimize.Passes() {
		if !slices.Contains(covered, pass) {
			t.Errorf("pass %s has no test", pass)
		}
	}
}

func TestWhatMustStay(t *testing.T) {
	tests := []struct {
		name, declarations, statement string
		op                            ir.Op
		want                          int
	}{
		{"a check whose result is unused", "procedure p(n); integer n; begin integer i; i := n * n; i := n + n end", "p(1)", ir.Multiply, 1},
		{"member after a kill", "class C; begin integer a; end; procedure p(x, y); ref(C) x, y; begin x.a := 1; kill(y); x.a := 2 end",
			"p(none, none)", ir.Deref, 2},
		{"a load after a store through an alias", "class C; begin integer a; end; integer procedure p(x, y); ref(C) x, y; " +
			"begin x.a := 1; y.a := 2; p := x.a end", "p(none, none)", ir.Load, 1},
		{"an instance that an object is local to", "procedure p(n); integer n; begin class C; n := n + 1; new C; n := n * n + n; new C end", "p(1)", ir.Delete, 1},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			code := optimised(t, test.declarations, test.statement)
			if got := tally(code, test.op, 0); got != test.want {
				t.Errorf("%d of %v, want %d:\n%v", got, test.op, test.want, code)
			}
		})
	}
}
