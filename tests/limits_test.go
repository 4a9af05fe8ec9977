package tests

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// numbered repeats a format, which may use its number, from 1, and the one after it.
func numbered(count int, format string) string {
	var text strings.Builder
	for i := 1; i <= count; i++ {
		text.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "@", fmt.Sprint(i+1)).Replace(format))
	}
	return text.String()
}

func nest(depth int, open, inside, closing string) string {
	return strings.Repeat(open, depth) + inside + strings.Repeat(closing, depth)
}

func prefixSequence(length int) string {
	return fmt.Sprintf("begin class C1; outint(1, 0);\n%s new C%d end", numbered(length-1, "C# class C@;;\n"), length)
}

// TestPastLimits has the limits of docs/limits.md that are too large for a case. No engine takes part in them.
func TestPastLimits(t *testing.T) {
	dependOnSources(t)
	noise := make([]byte, 1<<20)
	if _, err := rand.NewChaCha8([32]byte{}).Read(noise); err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct{ source, want string }{
		"size":           {"begin" + strings.Repeat(" ", 16<<20) + "end", "16"},
		"parentheses":    {"begin outint(" + nest(100_000, "(", "1", ")") + ", 0) end", "2000"},
		"blocks":         {nest(100_000, "begin integer i; ", "", "end "), "2000"},
		"operators":      {"begin outint(1" + strings.Repeat("+1", 120_002) + ", 0) end", "120000"},
		"random bytes":   {string(noise), "50 errors"},
		"prefixes":       {prefixSequence(258), "256"},
		"specifications": {"begin procedure p(f); " + nest(120, "procedure f is procedure f(f); ", "integer f;", ";") + "; end", "98"},
		"classes":        {"begin " + numbered(65_535, "class C#;;\n") + "end", "65534"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			wantLimit(t, runSource(t, "", c.source), c.want)
		})
	}
}

func wantLimit(t *testing.T, got outcome, limit string) {
	_, report, _ := strings.Cut(got.stderr, "error[limit-exceeded]")
	if message, _, _ := strings.Cut(report, "\n"); got.status != 1 || !strings.Contains(message, limit) {
		t.Errorf("want a limit of %s\n%s", limit, got)
	}
}

func TestInsertionLimits(t *testing.T) {
	dependOnSources(t)
	// Each file but the last inserts the next, so many times.
	insert := func(depth, times int) outcome {
		s := script{T: t, folder: t.TempDir()}
		writeFile(t, s.path("main.sim"), []byte("begin\n%INSERT 1.sim\nend\n"))
		for i := 1; i < depth; i++ {
			writeFile(t, s.path(fmt.Sprint(i, ".sim")), []byte(strings.Repeat(fmt.Sprintf("%%INSERT %d.sim\n", i+1), times)))
		}
		writeFile(t, s.path(fmt.Sprint(depth, ".sim")), []byte("outint(1, 0);\n"))
		return s.run("vistula run main.sim", nil)
	}
	if got := insert(32, 1); got != (outcome{stdout: "1\n"}) {
		t.Error(got)
	}
	wantLimit(t, insert(33, 1), "32")
	wantLimit(t, insert(30, 2), "10000")
}

func TestWithinLimits(t *testing.T) {
	dependOnSources(t)
	for name, source := range map[string]string{
		"parentheses": "begin integer i; outint(" + nest(1900, "(i + ", "1", ")") + ", 0) end",
		"blocks":      "begin integer one; one := 1; " + nest(1900, "begin integer i; ", "outint(one, 0) ", "end ") + "end",
		"procedures":  "begin integer one; one := 1; " + nest(900, "procedure p; begin ", "outint(one, 0) ", "end; p ") + "end",
		"else if":     "begin integer i; i := argument_count; " + numbered(5000, "if i = # then i := 0 else\n") + "outint(1, 0) end",
		"prefixes":    prefixSequence(256),
		"long &":      "begin text t; t :- " + numbered(20000, "t & ") + "\"x\"; outint(t.length, 0) end",
	} {
		t.Run(name, func(t *testing.T) {
			onBothEngines(t, func(t *testing.T, engine string) {
				if got := runSource(t, engine, source); got != (outcome{stdout: "1\n"}) {
					t.Error(got)
				}
			})
		})
	}
}
