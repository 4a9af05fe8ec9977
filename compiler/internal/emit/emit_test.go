package emit_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

func compile(t *testing.T, source string, portable bool) *bytecode.Module {
	t.Helper()
	files := fstest.MapFS{"main.sim": {Data: []byte(source)}, "base.sim": {Data: []byte("class Base;;")}}
	config := compiler.Config{FS: files}
	if portable {
		config.Dialect = dialect.Portable
	}
	loaded, diagnostics, err := compiler.Load("main.sim", config)
	if loaded == nil {
		t.Fatalf("%s\n%s%v", source, diagnostics.Render(diag.Plain), err)
	}
	if err := loaded.Validate(); err != nil {
		t.Fatalf("%s: %v", source, err)
	}
	return loaded.Module
}

func unitNamed(m *bytecode.Module, name string) *bytecode.Unit {
	return &m.Units[slices.IndexFunc(m.Units, func(u bytecode.Unit) bool { return u.Name == name })]
}

// operations spells the body of the procedure `subject`, which is made of one statement.
func operations(t *testing.T, statement string, portable bool) string {
	t.Helper()
	m := compile(t, `begin
		class A; virtual: procedure v; begin integer n; procedure p(i); integer i;; procedure v;; end;
		A class B;;
		ref(A) x; ref(B) y; integer i; real r; text t; Boolean q; integer array row(1:2);
		procedure outer(k, s); name k, s; integer k; text s; begin
			procedure subject; `+statement+`;
		out: end;
	end`, portable)
	var names []string
	for _, in := range unitNamed(m, "subject").Body.Instructions {
		switch in.Op {
		case bytecode.Statement, bytecode.Return:
		case bytecode.CallHost:
			names = append(names, m.Units[in.Unit].Name)
		default:
			names = append(names, in.Op.String())
		}
	}
	return strings.Join(names, " ")
}

func TestOrderOfOperations(t *testing.T) {
	for statement, want := range map[string]string{
		`x.n := i`:                              "load check-object load store",
		`row(i) := r`:                           "load load check-element load convert store-element",
		`k := i`:                                "load locate-name load store-name",
		`r := i := r`:                           "load convert store convert store",
		`y :- x`:                                "load convert store-reference",
		`x.p(i)`:                                "load check-object load call",
		`x.v(i)`:                                "load check-object call-virtual-thunks",
		`outer(k, t)`:                           "load make-name call",
		`t := s`:                                "load load-name load assign-text",
		`t.putchar('a')`:                        "constant load text_putchar_ store",
		`s.setpos(1)`:                           "load locate-text constant load-name text_setpos_ store-name",
		`(t).setpos(1)`:                         "load constant text_setpos_",
		`i := abs(i)`:                           "load abs_integer_ store",
		`r := r ** i`:                           "load load power store",
		`r := i / i`:                            "load load convert convert divide store",
		`t :- t & t & t`:                        "load load load concatenate store",
		`L: goto L`:                             "jump",
		`goto out`:                              "make-label goto",
		`while not q do`:                        "jump load jump-unless",
		`begin real z; end`:                     "",
		`if q then begin real z; end`:           "load jump-unless zero store",
		`if q or else q and then q then`:        "load jump-if load jump-unless load jump-unless",
		`for i := 1 step -1 until i do`:         "constant store jump constant negate load add store load load compare jump-if",
		`inspect x do n := 1`:                   "load zero identical jump-if store load check-object constant store zero store jump",
		`begin switch w := L; L: goto w(i) end`: "load constant compare jump-if switch-error",
	} {
		if got := operations(t, statement, false); got != want {
			t.Errorf("%s\n got %s\nwant %s", statement, got, want)
		}
	}
}

func TestPortableDialectNarrows(t *testing.T) {
	for statement, want := range map[string]string{
		`i := i + i`:    "load load add narrow store",
		`i := r`:        "load convert narrow store",
		`i := t.length`: "load text_length_ narrow store",
		`r := 1.0&&0`:   "constant convert store",
	} {
		if got := operations(t, statement, true); got != want {
			t.Errorf("%s\n got %s\nwant %s", statement, got, want)
		}
	}
}

func TestStepIsTranslatedWithOneThunkAndOneText(t *testing.T) {
	m := compile(t, `begin integer i; integer procedure f(t); name t; text t;; for i := 1 step f("a") until 2 do end`, false)
	if len(m.Thunks) != 1 || len(m.Texts) != 1 {
		t.Errorf("got %d thunks and %d texts", len(m.Thunks), len(m.Texts))
	}
}

func TestSystemOfAClass(t *testing.T) {
	m := compile(t, `begin external class Base; class Plain;;
		procedure p; begin Plain class Sub;; Base class Extended;; Infile class Reader;; end;
	end`, false)
	block, procedure := unitNamed(m, "Plain").Parent, unitNamed(m, "Sub").Parent
	for name, want := range map[string]bytecode.UnitNumber{"Plain": block, "Sub": bytecode.NoUnit, "Extended": block, "Reader": procedure} {
		if got := unitNamed(m, name).System; got != want {
			t.Errorf("the system of %s is %d, not %d", name, got, want)
		}
	}
}

func TestOutputIsDeterministic(t *testing.T) {
	const source = `Simulation begin
		class A; virtual: procedure p, q, r; label x, y;;
		A class B; begin procedure r;; procedure p;; procedure q;; y: x: end;
		Process class Car; hold(1);
		activate new Car delay 1; outtext("a")
	end`
	first := bytecode.Encode(compile(t, source, false))
	for range 10 {
		if !bytes.Equal(first, bytecode.Encode(compile(t, source, false))) {
			t.Fatal("two compilations differ")
		}
	}
}
