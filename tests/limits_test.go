package tests

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"regexp"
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
		"random bytes":   {strings.ReplaceAll(string(noise), "\x1a", ""), "50 errors"},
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

// The report of an endless recursion names the calls that repeat, however they are made.
func TestRecursionIsNamed(t *testing.T) {
	dependOnSources(t)
	const mutual = `begin
		integer procedure ping(n); integer n; ping := pong(n) + 1;
		integer procedure pong(n); integer n; pong := ping(n + 1) + 1;
		ping(0) end`
	for name, c := range map[string]struct{ flags, source, want string }{
		"mutual": {"", mutual, `(?s)out-of-memory.*in a recursion of procedure p.ng and procedure p.ng that is \d{5,} instances deep` +
			`.*operating chain:(\n +procedure p.ng +main.sim:[23] +\(\d{5,} times\)){2}\n +main block +main.sim:4\n$`},
		"json": {"--json", mutual, `in a recursion of .*\{"name":"procedure ping","repeats":\d{5,},"file":"main.sim","line":2,`},
		"names": {"", `begin integer procedure twice(x); name x; integer x; twice := x + x;
			integer procedure again; again := twice(again); again end`, `recursion of .*parameter in procedure again`},
		"objects": {"", "begin class Tree; begin ref(Tree) left; left :- new Tree end; new Tree end", "recursion of object Tree that"},
		"generators": {"", `external class Generators; Generators begin
			Generator class Nested; inspect new Nested do while next do yield(element); new Nested.next end`, "recursion of object Nested that"},
		"process, with a deep main program that is not operating": {"", `Simulation begin
			procedure think; begin hold(1); think end;
			procedure dive(n); integer n; if n > 0 then dive(n - 1) else hold(maxreal);
			Process class Thinker; think;
			activate new Thinker; dive(100) end`, "recursion of procedure think that"},
		"exact depth, at a timeout": {"--timeout 1s", `begin
			procedure dive(n); integer n; if n > 0 then dive(n - 1) else while true do; dive(777) end`, `timeout.*procedure dive that is 777 instances`},
		"no recursion": {"", "begin class Cell(next); ref(Cell) next;; ref(Cell) list; while true do list :- new Cell(list) end", `limit of 8 MB\n`},
	} {
		t.Run(name, func(t *testing.T) {
			onBothEngines(t, func(t *testing.T, engine string) {
				folder := t.TempDir()
				writeFile(t, filepath.Join(folder, "main.sim"), []byte(c.source))
				got := outcomeOf(t, command(t, folder, engine, vistula, strings.Fields("run --max-memory 8M "+c.flags+" main.sim")...))
				if got.status != 3 || !regexp.MustCompile(c.want).MatchString(got.stderr) {
					t.Errorf("want %s\n%s", c.want, got)
				}
			})
		})
	}
}
