package parse

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/compiler/ast"
)

type treeCase struct{ text, want string }

func checkTrees(t *testing.T, before, after string, pick func(*ast.Module) any, cases []treeCase) {
	t.Helper()
	for _, c := range cases {
		module, list := parseText(before + c.text + after)
		if len(list) > 0 {
			t.Errorf("%s: %v", c.text, list)
		} else if got := show(pick(module)); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

var expressionCases = []treeCase{
	{"a + b * c ** d", "(a + (b * (c ** d)))"},
	{"a - b - c // d / e", "((a - b) - ((c // d) / e))"},
	{"a ** b ** c", "((a ** b) ** c)"},
	{"-a * b + c", "((- (a * b)) + c)"},
	{"-a ** 2", "(- (a ** 2))"},
	{"a / -b * c", "((a / (- b)) * c)"},
	{"a ** -b * c", "((a ** (- b)) * c)"},
	{"a - -b * c", "(a - (- (b * c)))"},
	{"not a = b and c", "((not (a = b)) and c)"},
	{"a or else b and then c eqv d imp e or f and g", "(a or else (b and then (c eqv (d imp (e or (f and g))))))"},
	{"a lt b or a LE b or a eq b", "(((a < b) or (a <= b)) or (a = b))"},
	{"a ne b or a gt b or a ge b", "(((a <> b) or (a > b)) or (a >= b))"},
	{"a == b and a =/= none", "((a == b) and (a =/= None{}))"},
	{"a & b = notext", "((a & b) = Notext{})"},
	{"x is C and not y in D", "(ClassTest{x C} and (not ClassTest{y In D}))"},
	{"(a).b(1, 2) qua C.d", "Remote{Qua{Call{Remote{Paren{a} b} [1 2]} C} d}"},
	{"new C(1).a[2] + this C.f()", "(Call{Remote{New{C [1]} a} [2]} + Call{Remote{This{C} f}})"},
	{"if a then b else if true then c else d + 1", "Conditional{a b Conditional{BooleanLiteral{Value} c (d + 1)}}"},
	{"f(1_000, 2R101, 16rFf, 8R1_7, 9223372036854775807)", "Call{f [1000 5 255 15 9223372036854775807]}"},
	{"f(2&1, .5, &-2, 2.5&&+1, &&1, 1.0_1)", "Call{f [real(20 false) real(0.5 false) real(0.01 false) real(25 true) real(10 true) real(1.01 false)]}"},
	{`a&b&"1"`, `((a & b) & "1")`},
	{`"a""b" ! c; "!65!!200!" -- d` + "\n" + `"!2" "!" "!256!!0065!"`, `"a\"bAÈ!2!!256!!0065!"`},
	{`f("", """", "-- ! comment", "ł“")`, `Call{f ["" "\"" "-- ! comment" "ł“"]}`},
	{`f('a', ''', '"', '!', '!10!', ';', 'ł', ' ', '’')`, `Call{f ['a' '\'' '"' '!' '\n' ';' 'ł' ' ' '’']}`},
	{"Łódź + blåbær_2 + commentary + ending", "(((Łódź + blåbær_2) + commentary) + ending)"},
	{"a\u00a0+\f\tb\x00c", "(a + bc)"},
}

func TestExpressions(t *testing.T) {
	checkTrees(t, "x := ", "", func(m *ast.Module) any { return m.Program.(*ast.Assign).Value }, expressionCases)
}

var statementCases = []treeCase{
	{"a := b.c := 1", "Assign{[a Remote{b c}] 1}"},
	{"a(1) :- b", "Assign{[Call{a [1]}] Reference b}"},
	{"a & b := c", "Assign{[(a & b)] c}"},
	{"L: M: GO TO L", "Labeled{L Labeled{M Goto{L}}}"},
	{"if a then if b then c else d", "If{a If{b c d}}"},
	{"if a then else L: inner", "If{a Empty{} Labeled{L Inner{}}}"},
	{"if a and then b then while c do else d", "If{(a and then b) While{c Empty{}} d}"},
	{"for i := 1, 2 step 3 until 4, 5 while b do p", "For{i [ForElement{1} ForElement{2 3 4} ForElement{5 b}] p}"},
	{"for r :- x do goto s(1)", "For{r Reference [ForElement{x}] Goto{Call{s [1]}}}"},
	{"inspect x do p otherwise q", "Connection{x p q}"},
	{"inspect x when A do inspect y when B do p when C do otherwise q", "Connection{x [When{A Connection{y [When{B p} When{C Empty{}}] q}}]}"},
	{"activate x", "Activate{x}"},
	{"reactivate x delay 1 prior", "Activate{Reactivate x Scheduling=2 1 Prior}"},
	{"activate x after y", "Activate{x Scheduling=4 y}"},
	{"C(1) begin p; integer i;; L: end", "Block{C [1] [VariableDecl{integer [Variable{i}]}] [p Labeled{L Empty{}}]}"},
	{"switch (-1:-n) k begin when a, b:-1 do p; when none do q; end",
		"Switch{(- 1) (- n) k [Case{[CaseKey{a} CaseKey{b (- 1)}] p} Case{None q}]}"},
	{"if a then begin end of \"it', ! weekend else begin begin end x end y;", "If{a Block{} Block{[Block{}]}}"},
	{"inspect x when A do begin end a when B do begin end b otherwise p", "Connection{x [When{A Block{}} When{B Block{}}] p}"},
	{"begin COMMENT end; comment; p !;; begin end -- q; r end", "Block{[p Block{} r]}"},
}

func TestStatements(t *testing.T) {
	checkTrees(t, "", "", func(m *ast.Module) any { return m.Program }, statementCases)
}

var declarationCases = []treeCase{
	{"short integer a, b = 2; long real c; ref(C) d",
		"[VariableDecl{short integer [Variable{a} Variable{b 2}]} VariableDecl{long real [Variable{c}]} VariableDecl{ref(C) [Variable{d}]}]"},
	{"text array a, b(1:-n+1, 2:3), c[0:1]",
		"[ArrayDecl{text [ArraySegment{[a b] [BoundPair{1 ((- n) + 1)} BoundPair{2 3}]} ArraySegment{[c] [BoundPair{0 1}]}]}]"},
	{"array a(if b then c else d:e)", "[ArrayDecl{[ArraySegment{[a] [BoundPair{Conditional{b c d} e}]}]}]"},
	{"switch s := L, t(1)", "[SwitchDecl{s [L Call{t [1]}]}]"},
	{"procedure p;; Boolean procedure q; r", "[ProcedureDecl{p Empty{}} ProcedureDecl{Boolean q r}]"},
	{"procedure p(a, b); name a; value b; character a; real array b; procedure c; label d; switch e; q",
		"[ProcedureDecl{p Formals{[a b] [ModePart{Mode=1 [a]} ModePart{[b]}] " +
			"[Spec{character [a]} Spec{Kind=1 real [b]} Spec{Kind=2 [c]} Spec{Kind=3 [d]} Spec{Kind=4 [e]}]} q}]"},
	{"procedure p(a); procedure a is text procedure a;; q", "[ProcedureDecl{p Formals{[a] [Spec{Kind=2 [a] ProcedureDecl{text a Empty{}}}]} q}]"},
	{"A class B; protected hidden x; hidden y; virtual: procedure p is procedure p(i); integer i;; label L; begin end",
		"[ClassDecl{A B [Protection{Hidden Protected [x]} Protection{Hidden [y]}] " +
			"[Spec{Kind=2 [p] ProcedureDecl{p Formals{[i] [Spec{integer [i]}]} Empty{}}} Spec{Kind=3 [L]}] Block{}}]"},
	{`external class A, B = "b"; external Fortran real procedure f`,
		`[ExternalDecl{Class [ExternalItem{A} ExternalItem{B "b"}]} ExternalDecl{Fortran real [ExternalItem{f}]}]`},
	{"external Go procedure f is procedure g;", "[ExternalDecl{Go [ExternalItem{f}] ProcedureDecl{g Empty{}}}]"},
}

func TestDeclarations(t *testing.T) {
	checkTrees(t, "begin ", " end", func(m *ast.Module) any { return m.Program.(*ast.Block).Decls }, declarationCases)
}

func TestModules(t *testing.T) {
	checkTrees(t, "", "", func(m *ast.Module) any { return m }, []treeCase{
		{"external class A; A begin end;;", "Module{[ExternalDecl{Class [ExternalItem{A}]}] Block{A}}"},
		{"A class B;; procedure p; q;", "Module{[ClassDecl{A B Empty{}} ProcedureDecl{p q}]}"},
		{"#!/usr/bin/env vistula\nbegin end.", "Module{Block{}}"},
	})
}

func TestSpans(t *testing.T) {
	module, _ := parseText("begin\n\tå := -f(\"ł\"\n  \"b\").g or else (c)\nend tail")
	var got []string
	ast.Inspect(module.Program, func(node ast.Node) bool {
		s := node.Span()
		got = append(got, fmt.Sprintf("%s %d:%d-%d:%d", strings.TrimPrefix(fmt.Sprintf("%T", node), "*ast."), s.Line, s.Column, s.EndLine, s.EndColumn))
		return true
	})
	want := []string{
		"Block 1:1-4:4", "Assign 2:2-3:21", "Ident 2:2-2:3", "Binary 2:7-3:21", "Unary 2:7-3:9", "Remote 2:8-3:9",
		"Call 2:8-3:7", "Ident 2:8-2:9", "TextLiteral 2:10-3:6", "Ident 3:8-3:9", "Paren 3:18-3:21", "Ident 3:19-3:20",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestKeysIgnoreCase(t *testing.T) {
	module, _ := parseText("ŁÓDŹς := łódźΣ")
	assign := module.Program.(*ast.Assign)
	if left, right := assign.Targets[0].(*ast.Ident), assign.Value.(*ast.Ident); left.Key != "łódźσ" || right.Key != left.Key {
		t.Errorf("the keys are %q and %q", left.Key, right.Key)
	}
}
