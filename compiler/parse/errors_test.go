package parse

import (
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// errorCases gives all diagnostics of a text, and words from the first.
var errorCases = []struct{ text, want, words string }{
	{"", "1:1 syntax-error", "no program"},
	{"integer i; i := 1", "1:1 syntax-error", "outside any block"},
	{"begin end; p; q", "1:12 syntax-error", "has ended"},
	{"procedure p;; p", "1:15 syntax-error", "cannot follow"},

	{"begin x := 1\n y := 2\n L: z end", "1:13 missing-semicolon, 2:8 missing-semicolon", "before 'y'"},
	{"begin if a then x := 1 y := 2 end", "1:23 missing-semicolon", "before 'y'"},
	{"begin integer i\n real r; end", "1:16 missing-semicolon", "before 'real'"},
	{"begin procedure p(a, b) name a; integer a; real array b; begin end; end", "1:24 missing-semicolon", "before 'name'"},
	{"begin class C begin end end", "1:14 missing-semicolon", "before 'begin'"},
	{"begin x.p begin end end", "1:10 missing-semicolon", "prefix"},
	{"begin begin end\n x := 1; end", "1:13 swallowed-statement?", "missing after this 'end'"},
	{"begin begin end of it\n outimage; end", "1:13 swallowed-statement?", "comment"},
	{"begin begin end\n outint(1, 0)\nend", "1:13 swallowed-statement?", "comment"},
	{"begin begin end a(1) :- b; end", "1:13 swallowed-statement?", "comment"},
	{"begin begin end p(x); begin end\n of the loop; begin end\n ! if so; end", "", ""},

	{"begin\n  if a then begin\n    p;\n  q;\nend", "2:13 unmatched-begin", "line 2"},
	{"begin\n  begin\n  end;\n  p", "1:1 unmatched-begin", "line 1"},
	{"begin if a then begin p else q end", "1:17 unmatched-begin", "no 'end'"},
	{"begin\n  if a then\n    p;\n  end;\n  q\nend", "6:1 unmatched-end", "no 'begin'"},
	{"begin if a then begn p; q end; r end", "1:17 syntax-error", "did you mean 'begin'"},
	{"begin procedur p(a); value a; text a; begin end; end", "1:7 syntax-error", "did you mean 'procedure'"},

	{"begin integer p(a); name a; integer a; q end", "1:16 syntax-error", "found '('"},

	{"begin integer value; value := 1; outint(value + 1, 0) end", "1:15 keyword-as-name", "'value'"},
	{"begin real x, step; text := 1 end", "1:15 keyword-as-name, 1:21 keyword-as-name", "'step'"},
	{"begin class P(name); value name; text name; begin p(name) end; end", "1:15 keyword-as-name", "'name'"},
	{"begin procedure new(x); integer x;; end", "1:17 keyword-as-name", "'new'"},
	{"begin integer start, end; start := 1 end", "1:22 keyword-as-name", "'end'"},
	{"begin integer i, in; in := 1 end", "1:18 keyword-as-name", "'in'"},

	{"begin outtext(\"a);\n outimage end", "1:15 unterminated-string", "closing"},
	{"begin outtext(\"a\n b\");\n outimage end", "1:15 unterminated-string", "closing"},
	{"begin outtext(\"a) end", "1:15 unterminated-string", "closing"},
	{"begin p; ! a\nend", "1:10 unterminated-comment", "closing ';'"},
	{"begin end; comment a", "1:12 unterminated-comment?", "closing ';'"},
	{"begin outtext(“a b”); p end", "1:15 illegal-character", "curly"},
	{"begin c := ‘a’ end", "1:12 illegal-character", "curly"},
	{"begin x := a – b end", "1:14 illegal-character", "U+2013"},
	{"begin x := a % b;\n y := a ^ b end", "1:14 illegal-character, 2:9 illegal-character", "mod"},
	{"begin x += 1; \n if a && b then p end", "1:9 illegal-character, 2:7 illegal-character", "x := x + y"},
	{"begin \x01 end", "1:7 illegal-character", "U+0001"},
	{"begin\n %INSERT x\nend", "2:2 bad-directive?", "first column"},
	{"%INSERT x", "1:1 bad-directive", "cannot be inserted"},
	{"begin outtext('ab'); end", "1:15 bad-literal", "double quotes"},
	{"begin c := '!256!' end", "1:12 bad-literal", "256"},
	{"begin x := 9223372036854775808; x := 1&309; x := 2R12 end", "1:12 bad-literal, 1:38 bad-literal, 1:50 bad-literal", "largest integer"},

	{"begin x := ; y := 1 +; z := (1 end", "1:12 syntax-error, 1:22 syntax-error, 1:32 syntax-error", "expected an expression, found ';'"},
	{"begin x := 3,14 end", "1:13 syntax-error", "decimal mark"},
	{"begin for i := 1 to 9 do p end", "1:18 syntax-error", "step 1 until"},
	{"begin for i = 1 do p end", "1:13 syntax-error", "expected ':=' or ':-'"},
	{"begin for x.n := 1 do p end", "1:12 syntax-error", "single name"},
	{"begin x := 5 mod 2 end", "1:14 syntax-error", "mod(i, j)"},
	{"begin if a then p elseif b then q end", "1:19 syntax-error", "'else if'"},
	{"begin int i; end", "1:7 syntax-error", "write 'integer'"},
	{"begin class A;; A x; end", "1:17 syntax-error", "'ref(A)'"},
	{"begin procedure f; return 1; end", "1:20 syntax-error", "assigned to its name"},
	{"begin procedure p(integer n); q; end", "1:19 syntax-error", "follow the parentheses"},
	{"begin array a(10); end", "1:17 syntax-error", "both bounds"},
	{"begin integer a(1:10); end", "1:16 syntax-error", "'array' or 'procedure'"},
	{"begin x = 1 end", "1:9 syntax-error", "':='"},
	{"begin integer i := 1; end", "1:17 syntax-error", "constant"},
	{"begin x := 1.5e3 end", "1:15 syntax-error", "exponent"},
	{"begin if a != b then p; q end", "1:11 syntax-error", "'<>'"},
	{"begin if a := b then p end", "1:12 syntax-error", "comparison"},
	{"begin p(a; b);\n q) end", "1:10 syntax-error, 2:3 syntax-error", "expected ')'"},
	{"begin x := 1 + if a then b else c end", "1:16 syntax-error", "parentheses"},
	{"begin x := if a then b; end", "1:23 syntax-error", "both branches"},
	{"begin if a then p; else q; r end", "1:18 syntax-error", "'else' cannot follow"},
	{"begin while a do p else q end", "1:20 syntax-error", "no 'if'"},
	{"begin if a b then begin p( end else begin q end; r end", "1:12 syntax-error, 1:28 syntax-error", "expected 'then'"},
	{"begin inspect x when do begin end when B do begin end otherwise p end", "1:22 syntax-error", "expected a name"},
	{"begin switch (1:2) k begin when 1 do p(; when 2 do begin end; end; q end", "1:40 syntax-error", "')'"},
	{"begin procedure p; integer i; begin end end", "1:20 syntax-error", "after a 'begin'"},
	{"begin class C; virtual: procedure p; hidden p; begin end end", "1:38 syntax-error", "out of place"},
	{"begin a := b :- c end", "1:14 syntax-error", "both"},
	{"begin b := x is 1 end", "1:17 syntax-error", "name of a class"},
	{"begin external class C is procedure p; end", "1:24 syntax-error", "single procedure"},
}

func TestErrors(t *testing.T) {
	for _, c := range errorCases {
		_, list := parseText(c.text)
		if got := summary(list); got != c.want || len(list) > 0 && !strings.Contains(list[0].Message, c.words) {
			t.Errorf("%q\n got %s\nwant %s with %q\n%v", c.text, got, c.want, c.words, list)
		}
	}
}

func TestPartialTrees(t *testing.T) {
	for text, want := range map[string]string{
		"begin ref(C) x; x.; p end":          "Block{[VariableDecl{ref(C) [Variable{x}]}] [Remote{x } p]}",
		"begin p(1, ; q end":                 "Block{[Call{p [1 BadExpr{}]} q]}",
		"begin procedure p; begin a := 1 + ": "Block{[ProcedureDecl{p Block{[Assign{[a] (1 + BadExpr{})}]}}]}",
		"begin while a begin p end end":      "Block{[While{a BadStmt{}} Block{[p]}]}",
	} {
		if module, _ := parseText(text); show(module.Program) != want {
			t.Errorf("%s\n got %s\nwant %s", text, show(module.Program), want)
		}
	}
}

func TestLenient(t *testing.T) {
	for _, c := range []struct{ text, want, tree string }{
		{"C begin begin p(1)\n L: q;", "1:9 unmatched-begin?, 1:19 missing-semicolon?", "Block{C [Block{[Call{p [1]} Labeled{L q}]}]}"},
		{"begin p(1) q end", "1:11 missing-semicolon", "Block{[Call{p [1]}]}"},
	} {
		module, list := Parse(&diag.File{Text: c.text}, Options{Dialect: dialect.Portable})
		if summary(list) != c.want || show(module.Program) != c.tree {
			t.Errorf("%q gives %s and %s", c.text, summary(list), show(module.Program))
		}
	}
}
