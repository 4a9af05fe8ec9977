package compiler_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// A "?" stands before each use that must be warned of. The variable shared is one that a procedure assigns to.
func TestUsesAfterKill(t *testing.T) {
	const heading = `begin class Cell; begin integer n; procedure p;; end; ref(Cell) x, y, shared, named; integer i; Boolean b;
procedure renew; shared :- new Cell; procedure set(r); name r; ref(Cell) r; r :- new Cell;
procedure lazy(k); name k; integer k;; procedure insist(r); ref(Cell) r; if r == none then goto done;
`
	for _, statements := range []string{
		`kill(x); ?x.n := 1`,
		`kill(x); outtext("a"); outimage; outint(?x.n, 0)`,
		`kill(shared); outtext("a"); outimage; i := abs(i); ?shared.p`,
		`kill(x); renew; call(?x)`,
		`x :- y :- new Cell; kill(x); y :- ?y qua Cell`,
		`kill(x); y :- x; x :- new Cell; x.n := ?y.n`,
		`if b then kill(x) else begin i := 1; kill(x) end; ?x.p`,
		`kill(x); if i > 0 then ?x.p`,
		`kill(x); for i := 1 step 1 until 3 do ?x.n := i`,
		`kill(x); if x =/= none then x.p; inspect x do x.p; ?x.p`,
		`while b do begin x :- new Cell; kill(x); ?x.p end`,
		`begin procedure q(z); ref(Cell) z; begin kill(z); renew; ?z.p end; end`,
		`Cell begin ref(Cell) z; kill(z); ?z.p end`,
		`if b then kill(x); x.p`,
		`while b do kill(x); x.p`,
		`kill(x); x :- y; x.p`,
		`y :- x; y :- new Cell; kill(x); y.p`,
		`kill(shared); renew; shared.p`,
		`kill(named); set(named); named.p`,
		`kill(x); lazy(x.n)`,
		`kill(x); b := x =/= none; if b then x.p`,
		`kill(x); b := x =/= none and then x.n > 0; i := if x == none then 0 else x.n`,
		`kill(x); if x == none then goto done; x.p`,
		`kill(x); if x == none then error("gone"); x.p`,
		`kill(x); insist(x); x.p`,
		`kill(x); again: x.p; x :- new Cell; goto again`,
		`kill(x); for i := 1, 2 do begin if i = 2 then x.p; x :- new Cell end`,
		`kill(x); for x :- y do x.p`,
		`begin class Pair(z); ref(Cell) z; begin ref(Pair) same; kill(z); same.z :- y; z.p end; end`,
		`begin class Pair; begin ref(Cell) z; ref(Pair) other; kill(z); inspect other do z.p end; end`,
	} {
		source := heading + strings.ReplaceAll(statements, "?", " ") + ";\ndone: end"
		diagnostics, err := compiler.Check("main.sim", compiler.Config{FS: fstest.MapFS{"main.sim": {Data: []byte(source)}}})
		if err != nil || diagnostics.HasErrors() {
			t.Fatalf("%s: %v\n%s", statements, err, diagnostics.Render(diag.Plain))
		}
		got := []byte(strings.ReplaceAll(statements, "?", " "))
		for _, d := range diagnostics {
			got[d.Span.Column-2] = '?'
		}
		if string(got) != statements {
			t.Errorf("want %s\ngot  %s", statements, got)
		}
	}
}
