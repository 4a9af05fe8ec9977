package check_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

func config(source string, portable bool) compiler.Config {
	files := fstest.MapFS{}
	for name, text := range map[string]string{
		"main.sim":  source,
		"base.sim":  "class Base; protected secret; begin integer secret, open; class Part;; ref(Part) first; end",
		"grown.sim": "external class Base; Base class Grown; hidden secret; begin external integer procedure twice; end",
		"twice.sim": "integer procedure twice(n); integer n; twice := 2 * n",
	} {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	if portable {
		return compiler.Config{FS: files, Dialect: dialect.Portable}
	}
	return compiler.Config{FS: files}
}

func diagnose(t *testing.T, source string, portable bool) diag.List {
	t.Helper()
	module, diagnostics, err := compiler.Load("main.sim", config(source, portable))
	if err != nil {
		t.Fatal(err)
	}
	if module != nil {
		if err := module.Validate(); err != nil {
			t.Errorf("%s: %v", source, err)
		}
	}
	return diagnostics
}

// expectOne demands exactly one diagnostic, which starts where source has a '@'.
func expectOne(t *testing.T, code diag.Code, source, message string, portable bool) {
	t.Helper()
	found := diagnose(t, strings.Replace(source, "@", "", 1), portable)
	column := int32(strings.Index(source, "@") + 1)
	if len(found) != 1 || found[0].Code != code || found[0].Span.Column != column || !strings.Contains(found[0].Message, message) {
		t.Errorf("%s\nwant only %s at column %d with %q, got:\n%s", source, code, column, message, found.Render(diag.Plain))
	}
}

func TestOneMistakeGivesOneError(t *testing.T) {
	for code, cases := range map[diag.Code][][2]string{
		diag.UndeclaredName: {
			{`@outtxet("a"); outtxet("b")`, "did you mean 'outtext'"},
			{`integer total; total := abs(@totl) + 1`, "did you mean 'total'"},
			{`text t; t.@lenght`, "did you mean 'length'"},
			{`class A;; A class B(n); integer n;; ref(A) x; x.@n := 1`, "qua B"},
			{`@Missing class A; begin inherited := 1 end; new A(1).other`, "'Missing'"},
			{`ref(@Missing) x; inspect x do begin a := b; detach end`, "'Missing'"},
			{`ref(@Head) h;`, "Simset begin"},
			{`@activate none`, "Simulation"},
			{`integer i; goto @L; for i := 1 do L: ;`, "'L'"},
			{`class A;; ref(A) x; x :- @null`, "'none'"},
			{`@undump("a")`, "not supported"},
			{`@print("a")`, "'outtext'"},
			{`text t; @text_more_(t)`, "not declared"},
		},
		diag.DuplicateName: {
			{`class Car;; ref(Car) @car; car :- new Car`, "case does not matter"},
			{`integer L; if true then @L: ;`, "already declared"},
			{`procedure p(@p); integer p;;`, "name of its procedure"},
			{`class A(n); integer n; begin real @n; end;`, "already declared"},
			{`class A; virtual: procedure p;; A class B; virtual: procedure @p;;`, "already virtual"},
		},
		diag.WrongKind: {
			{`integer i; ref(@i) x;`, "not a class"},
			{`class Car;; begin integer car; ref(@Car) x; ref(Car) y; end`, "the variable 'car', which hides the class 'Car': case"},
			{`external class Base; class Open;; Base begin ref(@Open) x; end`, "'open' of class 'Base', which hides"},
			{`procedure spawn;; begin class Spawn;; @spawn; spawn end`, "hides the procedure 'spawn'"},
			{`class A;; @A`, "new A"},
			{`integer i; @i(1) := 2`, "not a procedure or an array"},
			{`integer i; @i`, "cannot stand as a statement"},
			{`integer i; i := @outimage`, "yields no value"},
			{`array a(1:2); real r; r := @a`, "needs a subscript"},
			{`class A; begin L: end; ref(A) x; inspect x do goto @L`, "only inside its class"},
		},
		diag.TypeMismatch: {
			{`character c; c := @"a"`, "single quotes"},
			{`if @1 then outimage`, "must be a Boolean"},
			{`class A;; class B;; ref(A) x; x :- @new B`, "neither class"},
			{`class A;; class B;; ref(A) x; x :- if true then new A else @new B`, "no common type"},
			{`procedure p(a); array a;; integer array v(1:2); p(@v)`, "a real array, not an integer array"},
			{`procedure p(f); real procedure f;; p(@inint)`, "real procedure"},
			{`procedure p(f); procedure f is procedure f(t); text t;;; p(@outchar)`, "must have the parameters (text)"},
			{`character c; for @c := 'a' step 1 until 'z' do ;`, "arithmetic"},
			{`outint(1 @+ true, 1)`, "two numbers"},
			{`outtext("n = " & @sourceline)`, "'edit'"},
			{`kill(@1)`, "object reference"},
			{`class A;; ref(A) @x = none;`, "constant"},
		},
		diag.WrongOperator: {
			{`class A;; ref(A) x, y; x @:= y := none`, "':-'"},
			{`integer i; i @:- 1`, "':='"},
			{`class A;; ref(A) x; if x @= none then ;`, "'=='"},
			{`if 1 @=/= 2 then ;`, "'<>'"},
			{`if true @= false then ;`, "'eqv'"},
			{`outtext("a" @+ "b")`, "'&'"},
			{`outint(1.0 @// 2, 1)`, "only integers"},
		},
		diag.ArgumentCount: {
			{`@outint(1)`, "2 arguments, not 1"},
			{`array a(1:2, 1:2); @a(1) := 0`, "2 subscripts"},
			{`class A(m); real m;; A class B(n); real n;; new @B(1)`, "2 arguments"},
			{`@rotate(none)`, "2 arguments"},
		},
		diag.NotAVariable: {
			{`integer c = 1; @c := 2`, "constant"},
			{`text t = "a"; @t := "b"`, "constant"},
			{`integer procedure f;; @f := 1`, "its own body"},
			{`procedure p(f); real procedure f; @f := 1;`, "its own body"},
			{`procedure p(i); name i; integer i; for @i := 1 do ;`, "called by name"},
			{`@sysout :- none`, "standard procedure"},
			{`text t; @t.sub(1, 1) :- t`, "a call"},
		},
		diag.UsedTooEarly: {
			{`integer n; array a(1:@n);`, "same block head"},
			{`integer a = @b, b = 1;`, "before the declaration"},
			{`class A; begin integer n; end; A class B; begin array a(1:@n); end;`, "have not run"},
		},
		diag.IllegalSpecification: {
			{`procedure p(a, @b); real a; a := b;`, "needs a specification"},
			{`procedure p(a); real @b;;`, "not a parameter"},
			{`class A(x); name @x; real x;;`, "by name"},
			{`class A(f); @procedure f;;`, "use a virtual"},
			{`class A;; procedure p(x); value @x; ref(A) x;;`, "by value"},
			{`procedure p(x); value x; name @x; real x;;`, "twice"},
		},
		diag.IllegalPrefix: {
			{`class A; begin class B;; end; inspect new A do @B begin end`, "only through 'inspect'"},
			{`class A; begin ref(A) x; x :- this A end; A class B;; @B begin end`, "'this'"},
		},
		diag.PrefixCycle: {
			{`@A class A;; new A(1)`, "A is prefixed by A"},
			{`A class C;; @B class A;; A class B;;`, "A is prefixed by B is prefixed by A"},
		},
		diag.VirtualMismatch: {
			{`class A; virtual: procedure p;; A class B; begin integer @p; end;`, "must be a procedure"},
			{`class A; virtual: label p;; A begin procedure @p;; end`, "must be a label"},
			{`class A; virtual: procedure p; begin real procedure p;; end; A class B; begin text procedure @p;; end;`, "real procedure"},
			{`class A; virtual: procedure p is procedure p(n); real n;; begin procedure @p;; end;`, "(real)"},
			{`class A; virtual: procedure p is ref(A) procedure p;;; A class B; begin ref(B) procedure @p;; end;`, "exactly"},
		},
		diag.IllegalProtection: {
			{`class A(n); real n;; A class B; protected @n;;`, "cannot be protected"},
			{`class A(n); real n; hidden @n;;`, "cannot be hidden"},
		},
		diag.ProtectedAttribute: {
			{`class A(n); real n; protected n;; new A(1).@n := 2`, "protected"},
			{`class A(n); real n; hidden protected n;; A class B; @n := 2;`, "hidden"},
			{`external class Grown; Grown begin @secret := 1 end`, "hidden"},
		},
		diag.IllegalThis: {
			{`class A;; ref(A) x; x :- @this A`, "enclosing class"},
			{`class A;; ref(A) x; A begin x :- @this A end`, "prefixed block"},
		},
		diag.IllegalInner:       {{`@inner`, "only once"}, {`class A; begin inner; @inner end;`, "only once"}},
		diag.IllegalDetach:      {{`@detach`, "no object"}},
		diag.WrongQualification: {{`class A;; class B;; kill(@new A qua B)`, "never"}, {`class A;; class B;; inspect new A when @B do ;`, "never taken"}},
		diag.ExternalMismatch: {
			{`external class @twice; twice(1)`, "procedure twice"},
			{`external text procedure @twice;`, "integer procedure"},
			{`external procedure twice is integer procedure @twice(t); text t;;`, "(integer)"},
		},
		diag.Unsupported: {
			{`external @C procedure f is procedure f;; f(1)`, "not supported"},
			{`procedure p(f); procedure f;; p(@call)`, "declare one that calls it"},
			{`procedure p(f); procedure f;; text t; p(@t.putchar)`, "declare one that calls it"},
			{`external Go procedure f = "f" is procedure f(@a); array a;;`, "Go procedure"},
		},
	} {
		for _, c := range cases {
			expectOne(t, code, "begin "+c[0]+" end", c[1], false)
		}
	}
}

func TestPortableDialectHasNarrowerTypes(t *testing.T) {
	for source, code := range map[string]diag.Code{
		`outint(@2147483648, 0)`: diag.IntegerOverflow,
		`outreal(@1.0&60, 1, 1)`: diag.LimitExceeded,
		`begin procedure p(a); array a;; long real array v(1:1); p(@v) end`: diag.TypeMismatch,
	} {
		expectOne(t, code, source, "", true)
		if found := diagnose(t, strings.Replace(source, "@", "", 1), false); len(found) > 0 {
			t.Errorf("%s: %v", source, found[0])
		}
	}
}

func TestPrefixDepthIsLimited(t *testing.T) {
	chain := func(prefixes int) string {
		var b strings.Builder
		for i := prefixes; i > 0; i-- {
			fmt.Fprintf(&b, "C%d class C%d;;\n", i-1, i)
		}
		return "begin " + b.String() + "class C0;; end"
	}
	if found := diagnose(t, chain(units.MaxPrefixLevel), false); len(found) > 0 {
		t.Error(found[0])
	}
	if found := diagnose(t, chain(4*units.MaxPrefixLevel), false); len(found) != 1 || found[0].Code != diag.LimitExceeded {
		t.Errorf("got:\n%s", found.Render(diag.Plain))
	}
}

func TestSeveralErrorsComeInSourceOrder(t *testing.T) {
	found := diagnose(t, "begin procedure p; a := 1;\nref(B) x;\nc end", false)
	if len(found) != 3 {
		t.Fatalf("got:\n%s", found.Render(diag.Plain))
	}
	for i, d := range found {
		if d.Span.Line != int32(i+1) {
			t.Errorf("error %d is %v", i, d)
		}
	}
}

func TestAccepted(t *testing.T) {
	for _, source := range []string{
		`integer kill, rotate, call, resume, detach; kill := rotate + call + resume + detach`,
		`text detach; class A; begin detach; this A.detach end;`,
		`class A; begin detach(this A); inspect this A do detach end;`,
		`class A; begin A class B;; procedure p; begin B class C;; new C end end;`,
		`class A; begin class Part;; end; ref(A) x; inspect x do begin ref(Part) p; p :- new Part end`,
		`class A; begin text n; end; A class B; begin integer n; this A.n :- notext end; B begin this A.n :- notext end`,
		`Boolean n; class A(n); real n; hidden protected n;; A class B; n := true; inspect new A(1) do n := false`,
		`class A(n); real n; protected n;; A class B; hidden n; begin text n; end; B class C; n :- notext;`,
		`class A(n); real n; protected n;; A class B(x); ref(A) x; x.n := 1;`,
		`class A; hidden protected p; virtual: procedure p;; A class B; begin integer p; end;`,
		`class A; virtual: procedure p; begin integer procedure p;; end; outint(new A.p(1, 2), 0)`,
		`Simset class A(h); ref(Head) h;; class B(x); ref(A) x; begin integer A; end;`,
		`integer a = 2, b = a * a; array v(a:b); procedure p(n); integer n; begin array w(1:n); end;`,
		`external class Grown; ref(Base) x; x :- new Grown; inspect new Grown do begin first :- new Part; open := twice(1) end`,
		`external class Base; ref(Base) x; begin external class Grown; x :- new Grown end`,
		`text procedure f; begin f :- blanks(2); f := "ab" end; f.sub(1, 1) := "c"`,
		`external Go procedure f = "f" is text procedure g(n, t); integer n; text t;; outtext(g(1, "a"))`,
	} {
		if found := diagnose(t, "begin "+source+" end", false); len(found) > 0 {
			t.Errorf("%s\n%s", source, found.Render(diag.Plain))
		}
	}
}

func TestListingShowsStaticContainers(t *testing.T) {
	const source = `begin integer x, y;
	class A; begin integer x; end;
	class B; begin
		A class C; begin real z; z := x + y end;
	end;
end`
	const want = `unit 1: program, line 1
    unit 2: block, line 1
        offset 0: integer x
        offset 1: integer y
        unit 3: class A, line 2
            offset 0: integer x
        unit 4: class B, line 3
            unit 5: class C, line 4, prefix sequence (3, 5)
                offset 1: real z
                uses A: static container block (unit 2)
                uses x: static container class A (unit 3), offset 0, as a prefix of class C (unit 5)
                uses y: static container block (unit 2), offset 1
`
	got, diagnostics, err := compiler.Units("main.sim", config(source, false))
	if got != want {
		t.Errorf("got:\n%s%v %v", got, diagnostics, err)
	}
}

// A goto out of a connection leaves its reference set, so a debugger needs to know where it applies.
func TestConnectedReferenceHasItsBlock(t *testing.T) {
	const source = "begin class A;; inspect new A do goto L; L: end"
	module, diagnostics, err := compiler.Load("main.sim", config(source, false))
	if err != nil || module == nil {
		t.Fatal(err, diagnostics)
	}
	var blocks []string
	for _, unit := range module.Units {
		for _, attribute := range unit.Attributes {
			if at := attribute.Scope; at.Line > 0 {
				blocks = append(blocks, source[at.Column-1:at.EndColumn-1])
			}
		}
	}
	if got := strings.Join(blocks, "|"); got != "goto L" {
		t.Errorf("got the scopes %q", got)
	}
}
