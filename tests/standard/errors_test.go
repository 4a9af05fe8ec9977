package standard_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula"
)

const (
	classes    = "class A;; A class B;; "
	openDirect = `inspect new Directfile("data") do begin `
)

// runtimeErrors lists by code the statements of a program, with a '@' where the
// report must point, and words of its message. The input is the line "12".
var runtimeErrors = map[string][][2]string{
	"index-out-of-bounds": {
		{`integer array v(1:2); @v(3) := 1`, "1:2"},
		{`integer array v(1:0); outint(@v(1), 0)`, "1:0"},
		{`array v(1:2); procedure p(w); array w; @w(1, 1) := 0; p(v)`, "2 subscripts"},
		{`switch s := l; goto @s(2); l:`, "entry 2"},
	},
	"none-reference": {
		{`class A(n); real n;; ref(A) x; @x.n := 1`, "'x'"},
		{`class A; begin procedure p;; end; ref(A) x; @x.p`, "'x'"},
		{classes + `ref(A) x; x :- @x qua A`, "'x'"},
	},
	"wrong-qualification": {
		{classes + `ref(B) x; x :- @new A`, "B"},
		{classes + `ref(A) x; x :- @new A qua B`, "B"},
		{classes + `ref(B) x; for x :- @new A do`, "B"},
		{classes + `procedure p(x); ref(B) x;; p(@new A)`, "B"},
		{classes + `ref(B) y; procedure p(x); name x; ref(A) x; @x :- new A; p(y)`, "B"},
		{classes + `procedure p(x); name x; ref(B) x; inspect @x do ; p(new A)`, "B"},
	},
	"division-by-zero": {
		{`integer i; outint(@1 // i, 0)`, "zero"},
		{`real x; x := @1 / x`, "zero"},
		{`@mod(1, 0)`, "mod"},
		{`@rem(1, 0)`, "rem"},
	},
	"integer-overflow": {
		{`outint(@maxint + 1, 0)`, "integer"},
		{`outint(@2 ** 64, 0)`, "integer"},
		{`@abs(minint)`, "integer"},
		{`integer i; i := @1&30`, "integer"},
		{`@entier(1&30)`, "integer"},
	},
	"not-a-variable": {
		{`procedure p(n); name n; integer n; @n := 1; p(2)`, "not a variable"},
		{`integer c = 1; procedure p(n); name n; integer n; @n := 2; p(c)`, "not a variable"},
		{`uniform(0, 1, @5)`, "not a variable"},
	},
	"parameter-mismatch": {
		{`procedure p(f); procedure f; @f(1, 2); p(outchar)`, "outchar"},
		{`procedure p(f); procedure f; @f("a"); p(outchar)`, "outchar"},
		{`class A; virtual: procedure go_on; begin procedure go_on(n); real n;; end; @new A.go_on`, "go_on"},
	},
	"unmatched-virtual": {
		{`class A; virtual: procedure p;; @new A.p`, "'p'"},
		{`class A; virtual: label l; @goto l; new A`, "no match"},
		{`class A; virtual: switch s; goto @s(1); new A`, "'s'"},
	},
	"text-out-of-bounds": {
		{`@blanks(1) := "ab"`, "2 characters"},
		{`text t; @t := "a"`, "1 character"},
		{`text t; t :- blanks(1); t.setpos(2); @t.putchar('b')`, "position 2"},
		{`@notext.getchar`, "notext"},
		{`@"abc".sub(2, 3)`, "sub(2, 3)"},
		{`@"abc".sub(-1, 1)`, "sub(-1, 1)"},
		{`@"abc".sub(1, -1)`, "sub(1, -1)"},
		{`@outint(1, 200)`, "132"},
	},
	"constant-text": {
		{`text t; t :- "a"; @t := "b"`, "copy"},
		{`@"a".putchar('b')`, "copy"},
		{`@"abc".putint(1)`, "copy"},
		{`@notext.putint(1)`, "notext"},
		{`@upcase("a")`, "copy"},
	},
	"not-a-number": {
		{`@"x".getint`, `"x"`},
		{`@"-".getreal`, `"-"`},
		{`@notext.getfrac`, "empty"},
		{`@"99999999999999999999".getint`, "too large"},
		{`@"1&999".getreal`, "too large"},
	},
	"illegal-argument": {
		{`outint(@0 ** 0, 0)`, "undefined"},
		{`outint(@2 ** (-1), 0)`, "undefined"},
		{`outint(@0.0 ** 0, 0)`, "undefined"},
		{`outint(@0 ** 0.0, 0)`, "undefined"},
		{`outint(@(-1) ** 0.5, 0)`, "undefined"},
		{`array v(1:2); @lowerbound(v, 2)`, "dimension 2"},
		{`array v(1:2); @upperbound(v, 0)`, "dimension 0"},
		{`@blanks(-1)`, "negative"},
		{`@blanks(9).putfix(1, -1)`, "-1 digits"},
		{`@blanks(9).putreal(1, -1)`, "-1 digits"},
		{`@char(maxrank + 1)`, "char"},
		{`@isochar(256)`, "255"},
		{`@lowten('1')`, "exponent"},
		{`@lowten(' ')`, "exponent"},
		{`@decimalmark(';')`, "decimal mark"},
		{`@sqrt(-1)`, "sqrt"},
		{`@ln(0)`, "ln"},
		{`@arcsin(2)`, "arcsin"},
		{`@arctan2(0, 0)`, "arctan2"},
		{`integer u; @randint(2, 1, u)`, "randint"},
		{`integer u; @uniform(2, 1, u)`, "uniform"},
		{`integer u; @negexp(0, u)`, "negexp"},
		{`integer u; @Erlang(1, 0, u)`, "Erlang"},
		{`array v, w(1:2); @histo(v, w, 1, 1)`, "one more"},
		{`inspect new Outbytefile("data") do begin open; @outbyte(256) end`, "255"},
		{`inspect new Directbytefile("data") do begin open; @outbyte(-1) end`, "255"},
	},
	"program-error": {{`@error("told to stop")`, "told to stop"}},
	"illegal-call": {
		{`@call(none)`, "none"},
		{`class A;; @call(new A)`, "terminated"},
		{`class A; @call(this A); new A`, "attached"},
		{`class A; begin detach; @call(this A) end; resume(new A)`, "resumed"},
	},
	"illegal-resume": {
		{`@resume(none)`, "none"},
		{`class A;; @resume(new A)`, "terminated"},
		{`class A; @resume(this A); new A`, "attached"},
		{`class A; begin class B; detach; @resume(new B) end; new A`, "local to"},
	},
	"illegal-detach": {
		{`class A; begin procedure p; @detach; end; new A.p`, "terminated"},
		{`class A; begin procedure p; @detach; detach end; new A.p`, "detached"},
	},
	"illegal-goto": {
		{`class A; begin procedure p; @goto l; detach; l: end; new A.p`, "detached"},
		{`class A; begin procedure p; @goto l; l: end; new A.p`, "terminated"},
	},
	"file-error": {
		{`@new Infile(notext)`, "needs a name"},
		{`inspect new Infile("absent") do begin open(blanks(9)); @inint end`, "open failed"},
		{`inimage; inimage; @inimage`, "no more lines"},
		{`inimage; inimage; @inrecord`, "no more lines"},
		{`inint; @inint`, "has ended"},
		{`inint; @inreal`, "has ended"},
		{`inint; @infrac`, "has ended"},
		{`sysin.image :- blanks(1); @inimage`, "holds only 1"},
		{`sysin.image :- notext; @inimage`, "no image"},
		{`@spacing(-1)`, "spacing -1"},
		{`linesperpage(2); @spacing(3)`, "spacing 3"},
		{`@eject(0)`, "line 0"},
		{openDirect + `open(blanks(2)); @locate(0) end`, "location 0"},
		{openDirect + `open(blanks(2)); image :- blanks(3); @outimage end`, "had 2"},
		{openDirect + `setaccess("readonly"); open(blanks(2)); @outimage end`, "readonly"},
		{openDirect + `setaccess("writeonly"); open(blanks(2)); @inimage end`, "writeonly"},
		{openDirect + `open(blanks(2)); outimage; close; setaccess("append"); open(blanks(2)); @outimage end`, "append"},
		{`inspect new Inbytefile("data") do begin open; inbyte; @inbyte end`, "no more bytes"},
	},
	"simulation-error": {
		{`Simulation begin @passivate end`, "no process"},
		{`Simulation begin @cancel(main) end`, "no process"},
		{`Simulation begin Process class P;; @reactivate main after new P end`, "no process"},
		{`Simulation begin Process class P;; @new P.evtime end`, "idle"},
		{`Simulation begin Process class P;; ref(P) x; x :- new P; activate x; @resume(x) end`, "terminated"},
	},
}

func TestRuntimeErrors(t *testing.T) {
	for code, cases := range runtimeErrors {
		for _, c := range cases {
			expectError(t, c[0], "12\n", code, c[1])
		}
	}
}

func TestClosedFiles(t *testing.T) {
	for class, uses := range map[string][]string{
		"Infile":         {"inimage", "inrecord", "inchar", "inint"},
		"Outfile":        {"outimage", "outrecord", "breakoutimage", "outchar('a')", `outtext("a")`, "outint(1, 2)"},
		"Printfile":      {"eject(1)"},
		"Directfile":     {"lastloc", "maxloc", "locate(1)", "inimage", "outimage"},
		"Inbytefile":     {"inbyte"},
		"Outbytefile":    {"outbyte(1)"},
		"Directbytefile": {"lastloc", "locate(1)", "inbyte", "outbyte(1)"},
	} {
		for _, use := range uses {
			expectError(t, "inspect new "+class+`("data") do @`+use, "", "file-error", "'data' is not open")
		}
	}
}

func TestMisreadNumbersNameTheirCause(t *testing.T) {
	for input, cause := range map[string]string{"3,14 2": "decimalmark(',')", "1.5e3 2": "lowten('e')", "1 –2": "dash"} {
		expectError(t, "inreal; @inreal", input, "not-a-number", cause)
	}
}

func expectError(t *testing.T, statements, input, code, words string) {
	t.Helper()
	before, after, _ := strings.Cut("begin "+statements+" end", "@")
	setting{source: before + after, input: input}.run(t, func(_ string, err error) {
		got, ok := errors.AsType[*vistula.Error](err)
		if !ok || got.Code != code || got.File != "main.sim" || got.Column != len(before)+1 || !strings.Contains(got.Message, words) {
			t.Errorf("%s\nwant %s at column %d with %q, got %v", statements, code, len(before)+1, words, err)
		}
	})
}
