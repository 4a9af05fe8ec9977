package vm_test

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/vm"
)

func linkSource(t *testing.T, source string) *vm.Program {
	t.Helper()
	loaded, diagnostics, err := compiler.Load("main.sim", compiler.Config{FS: fstest.MapFS{"main.sim": {Data: []byte(source)}}})
	if loaded == nil {
		t.Fatal(err, diagnostics.Render(diag.Plain))
	}
	program, err := vm.Link(loaded, nil)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func onEachEngine(t *testing.T, name string, test func(*testing.T, vm.Engine)) {
	t.Run(name+"/native", func(t *testing.T) { test(t, vm.Native) })
	t.Run(name+"/interp", func(t *testing.T) { test(t, vm.Interpreter) })
}

// In the end the operating chain is Last, third, second, first, the main block. Sleeper has just been detached.
const orderlyProgram = `begin
   class Bystander;;
   class Sleeper; begin procedure nap; detach; detach; nap end;
   class Blip; detach;
   class Last; begin new Blip; detach end;
   ref(Bystander) b; ref(Sleeper) s;
   procedure first; begin
      procedure second; begin
         procedure third; begin call(s); new Last end;
         third
      end;
      second
   end;
   b :- new Bystander; s :- new Sleeper; first
end`

// A scene has the instances of orderlyProgram by name.
type scene map[string]heap.Instance

func sceneOf(v vm.View) scene {
	s := scene{}
	v.EachInstance(func(i heap.Instance) { s[v.Unit(i).Name] = i })
	for s["root"] = s["Sleeper"]; s["root"] != 0 && v.Unit(s["root"]) != v.Program().Root; {
		s["root"] = s["root"].Link()
	}
	return s
}

func (s scene) set(name string, offset int, to heap.Instance) { *s[name].Field(offset) = uint64(to) }

func (s scene) dynamicLink(name string) *heap.Address {
	return (s[name].Frame() + heap.FrameCaller).Link()
}

func TestEachInvariantCanFail(t *testing.T) {
	program := linkSource(t, orderlyProgram)
	for _, fault := range []struct {
		// after names the unit that control has just come back to when the damage is done.
		after, want string
		damage      func(scene)
	}{
		{"Last", "", func(scene) {}},
		{"Last", "environment has been deleted (invariant LO1)", func(s scene) { s["root"].SetState(heap.Deleted) }},
		{"Last", "lead to one frame (invariant LO2)", func(s scene) { *s.dynamicLink("Last") = s["Last"].Frame() }},
		{"Last", "back to the processor (invariant LO2)", func(s scene) { *s.dynamicLink("Last") = 0 }},
		{"Last", "chain of frames (invariant LO2)", func(s scene) { s.set("Last", heap.InstanceOuter, s["Sleeper"]) }},
		{"Last", "or resumed there (invariant LO2)", func(s scene) { s["Last"].SetState(heap.Terminated) }},
		{"third", "back to its head (invariant LO2)", func(s scene) { *s.dynamicLink("Sleeper") = 0 }},
		{"Last", "(invariant LO3)", func(s scene) { s["first"].SetState(heap.Deleted) }},
		{"Last", "(invariant LO4)", func(s scene) {
			s.set("third", heap.InstanceLink, s["first"])
			s.set("Last", heap.InstanceLink, s["second"])
		}},
		{"Last", "leaves the operating chain (invariant LO5)", func(s scene) { s.set("second", heap.InstanceLink, s["Bystander"]) }},
		{"Last", "not on the operating chain (invariant LO5)", func(s scene) {
			s["Last"].SetState(heap.Resumed)
			s.set("Last", heap.InstanceSystem, s["Bystander"])
		}},
	} {
		onEachEngine(t, fault.want, func(t *testing.T, engine vm.Engine) {
			done := false
			observer := vm.Observer{End: func(vm.View) {}, Arrive: func(v vm.View) {
				if !done && v.Top().Source != nil && v.Top().Scope.Unit.Name == fault.after {
					fault.damage(sceneOf(v))
					done = true
				}
			}}
			_, err := program.Run(t.Context(), vm.Options{Engine: engine, Strict: true, Verify: true, Observers: []vm.Observer{observer}})
			if !done || (err == nil) != (fault.want == "") || err != nil && !strings.Contains(err.Error(), fault.want) {
				t.Errorf("damaged: %t, error: %v", done, err)
			}
		})
	}
}

// Each of these is legal under the strict discipline, and breaks LO4 or LO5 as the paper states them.
func TestProgramsOutsideThePaper(t *testing.T) {
	const around = `begin
   class Pause; begin detach; detach end;
   procedure rest; call(new Pause);
   BODY; outtext("done")
end`
	for name, body := range map[string]string{
		"formal procedure": `procedure apply(f); procedure f; f;
			begin integer i; procedure local; rest; apply(local) end`,
		"name parameter": `integer procedure get(n); name n; integer n; get := n;
			begin integer procedure local; rest; get(local) end`,
		"terminated object": `class C; begin procedure p; begin procedure q; rest; q end; end; new C.p`,
		"idle object":       `class C; begin procedure p; rest; detach end; new C.p`,
		"virtual":           `class C; virtual: procedure p;; C class D; begin procedure p; rest; end; new D qua C.p`,
		"remote generator":  `class C; begin class D; rest; end; inspect new C do new D`,
		"resume":            `class C; begin detach; rest end; procedure p; resume(new C); p`,
		"resume from an object": `class A; begin detach; rest; detach end; class B(x); ref(A) x; resume(x);
			new B(new A)`,
		"inner process": `Simulation begin
			procedure p; begin Process class Q; begin rest; hold(1); rest end; activate new Q; hold(2) end;
			Process class R; p;
			activate new R; hold(3) end`,
		"error handler": `CatchingErrors begin integer i;
			procedure onError(message); text message; begin rest; goto out end;
			procedure p; begin integer j; i := 1 // j end;
			p; out: end`,
	} {
		program := linkSource(t, strings.Replace(around, "BODY", body, 1))
		onEachEngine(t, name, func(t *testing.T, engine vm.Engine) {
			for _, disabled := range [][]string{nil, vm.Passes()} {
				var out strings.Builder
				_, err := program.Run(t.Context(), vm.Options{Engine: engine, Strict: true, Verify: true, Disable: disabled, World: host.World{Stdout: &out}})
				if err != nil || out.String() != "done\n" {
					t.Errorf("%q, %v", &out, err)
				}
			}
		})
	}
}

// A walk at every event would take some 200 million steps.
func TestOrderInDeepRecursion(t *testing.T) {
	program := linkSource(t, `begin
   class Pause; while true do detach;
   ref(Pause) x;
   procedure down(n); integer n; if n > 0 then begin call(x); down(n - 1); call(x) end;
   x :- new Pause; down(10000)
end`)
	if _, err := program.Run(t.Context(), vm.Options{Strict: true, Verify: true}); err != nil {
		t.Error(err)
	}
}

func TestObjectNumbersRunOut(t *testing.T) {
	program := linkSource(t, `begin
   class Cell(n); integer n;;
   ref(Cell) array old(1:3000);
   ref(Cell) x;
   integer i, j;
   for i := 1 step 1 until 3000 do begin
      x :- old(i) :- new Cell(i);
      for j := max(1, i - 20) step 1 until i - 1 do if old(j) =/= none or old(j) == x then error("it is back");
      if old(1) =/= none and i > 1 or x.n <> i then error("it is confused");
      if i = 1 then kill(x)
      else kill(old(i))
   end;
   x :- new Cell(0);
   outint(old(1).n, 0)
end`)
	onEachEngine(t, "kill", func(t *testing.T, engine vm.Engine) {
		for last, retired := range map[uint16]int{0: 0, 2: 1500, 9: 333} {
			result, err := program.Run(t.Context(), vm.Options{Engine: engine, Verify: true, LastObjectNumber: last})
			d, ok := err.(*diag.Diagnostic)
			if !ok || d.Code != diag.DanglingReference || d.Span.Line != 14 ||
				!slices.ContainsFunc(d.Notes, func(n diag.Note) bool { return n.Span.Line == 10 }) {
				t.Errorf("with numbers up to %d: %v", last, err)
			}
			if result.Stats.RetiredItems != retired {
				t.Errorf("with numbers up to %d, %d items were retired, not %d", last, result.Stats.RetiredItems, retired)
			}
		}
	})
}
