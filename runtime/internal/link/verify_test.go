package link_test

import (
	"errors"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

const program = `begin
   class Small; begin integer n; end;
   Small class Large; begin integer more; end;
   procedure first; begin integer own; own := 1 end;
   procedure second(x, step_); name step_; ref(Small) x; integer step_;
   begin
      integer array a(1:2);
      a(1) := x qua Large.more + step_
   end;
   first; second(new Large, 2)
end`

func load(t *testing.T, source string) *bytecode.Loaded {
	t.Helper()
	loaded, diagnostics, err := compiler.Load("main.sim", compiler.Config{FS: fstest.MapFS{"main.sim": {Data: []byte(source)}}})
	if loaded == nil {
		t.Fatal(diagnostics, err)
	}
	return loaded
}

func unit(m *bytecode.Loaded, name string) (*bytecode.Unit, bytecode.UnitNumber) {
	for number := range m.Units {
		if m.Units[number].Name == name {
			return &m.Units[number], bytecode.UnitNumber(number)
		}
	}
	panic("no unit " + name)
}

func instruction(u *bytecode.Unit, op bytecode.Op) *bytecode.Instruction {
	for pc := range u.Body.Instructions {
		if u.Body.Instructions[pc].Op == op {
			return &u.Body.Instructions[pc]
		}
	}
	panic("no " + op.String())
}

// Each alteration leaves the module sound in structure, and would let it touch the wrong storage.
func TestVerifierRefuses(t *testing.T) {
	alterations := map[string]func(m *bytecode.Loaded, second *bytecode.Unit){
		"a downcast without its check": func(_ *bytecode.Loaded, second *bytecode.Unit) {
			instruction(second, bytecode.Qua).Op = bytecode.Move
		},
		"a jump past a check": func(_ *bytecode.Loaded, second *bytecode.Unit) {
			*instruction(second, bytecode.Qua) = bytecode.Instruction{Op: bytecode.Statement}
		},
		"a reference made from a number": func(_ *bytecode.Loaded, second *bytecode.Unit) {
			instruction(second, bytecode.Qua).Op = bytecode.Constant
		},
		"an attribute off the static chain": func(m *bytecode.Loaded, second *bytecode.Unit) {
			in := instruction(second, bytecode.Constant)
			_, first := unit(m, "first")
			*in = bytecode.Instruction{Op: bytecode.Load, A: in.A, B: bytecode.NoRegister, Unit: first}
		},
		"an offset past the end": func(_ *bytecode.Loaded, second *bytecode.Unit) {
			instruction(second, bytecode.Store).K = 99
		},
		"a missing argument": func(m *bytecode.Loaded, second *bytecode.Unit) {
			block := &m.Units[second.Parent]
			for pc := range block.Body.Instructions {
				if in := &block.Body.Instructions[pc]; in.Op == bytecode.Call {
					in.Args = nil
				}
			}
		},
		"a name kept in an object": func(m *bytecode.Loaded, second *bytecode.Unit) {
			small, _ := unit(m, "Small")
			small.Attributes[0].Type = second.Signature.Parameters[1].Type
		},
		"a class without inner": func(m *bytecode.Loaded, _ *bytecode.Unit) {
			small, _ := unit(m, "Small")
			instruction(small, bytecode.Inner).Op = bytecode.Statement
		},
		"a procedure as a prefix": func(m *bytecode.Loaded, _ *bytecode.Unit) {
			large, _ := unit(m, "Large")
			_, large.Prefix = unit(m, "first")
		},
	}
	if _, err := link.Link(load(t, program), builtin.Lookup); err != nil {
		t.Fatal(err)
	}
	for name, alter := range alterations {
		t.Run(name, func(t *testing.T) {
			m := load(t, program)
			second, _ := unit(m, "second")
			alter(m, second)
			if err := m.Validate(); err != nil {
				t.Fatal(err)
			}
			var d *diag.Diagnostic
			if _, err := link.Link(m, builtin.Lookup); !errors.As(err, &d) || d.Code != diag.DamagedModule {
				t.Errorf("got %v", err)
			}
		})
	}
}

// Checks are left out on the strength of these facts.
func TestFacts(t *testing.T) {
	p, err := link.Link(load(t, `begin
   class Plain;; class Killed; begin class Inside;; procedure make; new Inside; end; class Twice;; class Once;;
   class Pausing; detach;
   procedure host; begin class Guest;; new Guest end;
   ref(Killed) k;
   new Plain; k :- new Killed; k.make; kill(k); host; new Pausing;
   Twice begin Twice begin end end;
   Once begin end; host
end`), builtin.Lookup)
	if err != nil {
		t.Fatal(err)
	}
	want := map[string]string{
		"Plain": "", "Killed": "mortal fragile", "Inside": "stranded fragile", "Guest": "stranded fragile",
		"Pausing": "heads", "Twice": "stranded fragile repeats", "Once": "fragile sole",
	}
	for _, u := range p.Units[1:] {
		expected, listed := want[u.Name]
		if !listed {
			continue
		}
		delete(want, u.Name)
		var facts []string
		for i, holds := range []bool{u.Mortal, u.Stranded, u.Fragile, u.Heads, u.Repeats(), u.Sole != nil} {
			if holds {
				facts = append(facts, []string{"mortal", "stranded", "fragile", "heads", "repeats", "sole"}[i])
			}
		}
		if got := strings.Join(facts, " "); got != expected {
			t.Errorf("%s is %q, want %q", u.Name, got, expected)
		}
	}
	if len(want) > 0 {
		t.Errorf("not found: %v", want)
	}
}
