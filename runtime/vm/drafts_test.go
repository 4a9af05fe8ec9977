package vm_test

import (
	"slices"
	"testing"

	"github.com/vistula-lang/vistula/runtime/internal/ssa"
	"github.com/vistula-lang/vistula/runtime/vm"
)

func TestOnlyWhatRepaysItIsOptimised(t *testing.T) {
	for name, c := range map[string]struct {
		source string
		want   []string
	}{
		"a busy caller takes in its callees": {`begin integer i, s;
			integer procedure leaf(n); integer n; leaf := n + 1;
			integer procedure twig(n); integer n; twig := leaf(n) + leaf(s) - s;
			for i := 1 step 1 until 100000 do s := twig(i)
			end`, []string{"sequel "}},
		"a short loop ends in its draft": {`begin integer s;
			procedure sum; begin integer i; for i := 1 step 1 until 50 do s := s + i end;
			procedure many(n); integer n; if n = 0 then sum else begin many(n - 1); many(n - 1) end;
			many(8)
			end`, []string{"sum"}},
		"a long loop does not": {`begin integer s;
			procedure sum; begin integer i; for i := 1 step 1 until 100000 do s := s + i end;
			sum
			end`, []string{"sequel sum"}},
	} {
		for _, engine := range []vm.Engine{vm.Default, vm.Interpreter} {
			var got []string
			watch := func(pass string, f *ssa.Func, done bool) {
				if r := f.Code.Routine; pass == "settle" && done && r.From != nil {
					got = append(got, "sequel "+r.Function.Unit.Name)
				} else if pass == "settle" && done && !f.Code.Draft {
					got = append(got, r.Function.Unit.Name)
				}
			}
			if _, err := linkSource(t, c.source).Run(t.Context(), vm.Options{Engine: engine, Watch: watch}); err != nil || !slices.Equal(got, c.want) {
				t.Errorf("%s, engine %v: optimised %q, want %q; error %v", name, engine, got, c.want, err)
			}
		}
	}
}
