package parse

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/source"
)

func nested(depth int, before, middle, after string) string {
	return strings.Repeat(before, depth) + middle + strings.Repeat(after, depth)
}

// deepShapes makes programs that nest to a given depth.
var deepShapes = map[string]func(int) string{
	"parentheses": func(n int) string { return "x := " + nested(n, "(", "1", ")") },
	"calls":       func(n int) string { return nested(n, "f(", "1", ")") },
	"blocks":      func(n int) string { return nested(n, "begin ", "", "end ") },
	"loops":       func(n int) string { return nested(n, "while a do ", "p", "") },
	"labels":      func(n int) string { return nested(n, "L: ", "p", "") },
	"bindings":    func(n int) string { return nested(n, "procedure p(q); procedure q is ", "procedure r;", ";") },
}

// longShapes makes programs with chains of a given length.
var longShapes = map[string]func(int) string{
	"else if":     func(n int) string { return nested(n, "if a then p else\n", "q", "") },
	"conditional": func(n int) string { return "x := " + nested(n, "if a then 1 else\n", "2", "") },
	"sum":         func(n int) string { return "x := " + nested(n, "1 +\n", "2", "") },
	"not":         func(n int) string { return "x := " + nested(n, "not\n", "b", "") },
	"dots":        func(n int) string { return nested(n, "a.\n", "b", "") },
}

func checkLimit(t *testing.T, shapes map[string]func(int) string, within, beyond int) {
	t.Helper()
	for name, shape := range shapes {
		if _, list := parseText(shape(within)); len(list) > 0 {
			t.Errorf("%s, %d times: %v", name, within, list)
		}
		module, list := parseText(shape(beyond))
		if len(list) != 1 || list[0].Code != diag.LimitExceeded || show(module) != "Module{}" {
			t.Errorf("%s, %d times: %v", name, beyond, list)
		}
	}
}

func TestNestingLimit(t *testing.T) { checkLimit(t, deepShapes, maxNesting-10, 10*maxNesting) }

func TestChainLimit(t *testing.T) { checkLimit(t, longShapes, 2*maxNesting, maxChain+2) }

func TestSizeLimit(t *testing.T) {
	if _, list := parseText(strings.Repeat(" ", MaxSourceBytes+1)); summary(list) != "0:0 limit-exceeded" {
		t.Errorf("got %v", list)
	}
}

func TestErrorLimit(t *testing.T) {
	noise := make([]byte, 1<<20)
	if _, err := rand.NewChaCha8([32]byte{}).Read(noise); err != nil {
		t.Fatal(err)
	}
	noise = bytes.ReplaceAll(noise, []byte("\x1a"), nil) // it would end the text
	for _, text := range []string{source.Encoding{}.Decode(noise).Text, "begin " + strings.Repeat("x := ;\n", 1000) + "end"} {
		_, list := parseText(text)
		if !list.HasErrors() || len(list) > 2*maxReports+1 || list[len(list)-1].Code != diag.LimitExceeded {
			t.Errorf("got %s", summary(list))
		}
	}
}

// checkTree fails if a tree has a node without a place, or has holes that no error explains.
func checkTree(t *testing.T, text string, in dialect.Dialect) {
	t.Helper()
	module, list := Parse(&diag.File{Text: text}, Options{Dialect: in})
	ast.Inspect(module, func(node ast.Node) bool {
		s := node.Span()
		if s.File == nil || s.Line < 1 || s.EndLine < s.Line || s.EndLine == s.Line && s.EndColumn < s.Column {
			t.Fatalf("%q: %T is at %v", text, node, s)
		}
		hole := false
		switch n := node.(type) {
		case *ast.BadExpr, *ast.BadStmt:
			hole = true
		case *ast.Ident:
			hole = n.Name == ""
		}
		if hole && !list.HasErrors() {
			t.Fatalf("%q: %T without an error", text, node)
		}
		return true
	})
}

func samplePrograms() []string {
	var programs []string
	for _, c := range expressionCases {
		programs = append(programs, "x := "+c.text)
	}
	for _, c := range append(statementCases[:len(statementCases):len(statementCases)], declarationCases...) {
		programs = append(programs, "begin "+c.text+" end")
	}
	for _, c := range errorCases {
		programs = append(programs, c.text)
	}
	return programs
}

// An editor sees every prefix of a program, and every word missing from it.
func TestDamagedPrograms(t *testing.T) {
	for _, text := range samplePrograms() {
		for i := range text {
			_, rest, _ := strings.Cut(text[i:], " ")
			checkTree(t, text[:i], dialect.Dialect(i%3))
			checkTree(t, text[:i]+" "+rest, dialect.Dialect(i%3))
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, text := range samplePrograms() {
		f.Add([]byte(text), uint8(0))
	}
	f.Fuzz(func(t *testing.T, data []byte, in uint8) {
		checkTree(t, source.Encoding{}.Decode(data).Text, dialect.Dialect(int(in)%len(dialect.Names())))
	})
}

// BenchmarkScaling shows linear time as equal speeds at both sizes.
func BenchmarkScaling(b *testing.B) {
	shapes := map[string]func(int) string{
		"statements": func(n int) string { return "begin " + nested(n, "a(i) := x.f(1, y) + 2;\n", "end", "") },
		"else if":    longShapes["else if"],
		"sum":        longShapes["sum"],
	}
	for name, shape := range shapes {
		for _, lines := range []int{10_000, 100_000} {
			b.Run(fmt.Sprint(name, "/", lines), func(b *testing.B) {
				text := shape(lines)
				b.SetBytes(int64(len(text)))
				b.ReportAllocs()
				for b.Loop() {
					parseText(text)
				}
			})
		}
	}
}
