package engine

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func answer(source string, run bool) (Outcome, string) {
	var output strings.Builder
	outcome := Answer(Request{Main: "own/main.sim", Input: "20 22\n", Run: run, Files: map[string]string{
		"own/main.sim":    source,
		"own/data.txt":    "7\n",
		"other/twice.sim": "integer procedure twice(n); integer n; twice := 2 * n;",
	}}, &output)
	return outcome, output.String()
}

func TestAnswer(t *testing.T) {
	for _, c := range []struct{ name, source, end, output, report string }{
		{"input", `begin outint(inint + inint, 0) end`, "finished", "42\n", ""},
		{"library", `external integer procedure twice = "../other/twice.sim"; begin outint(twice(4), 0) end`, "finished", "8\n", ""},
		{"compile error", `begin x := 1 end`, "rejected", "", "own/main.sim:1:7: error["},
		{"not a program", `class C;;`, "rejected", "", "is a library"},
		{"runtime error", `begin integer i; outtext("a"); i := 1 // i end`, "failed", "a\n", "operating chain:"},
		{"tracked", `begin class C(n); integer n;; ref(C) array a(1:1); a(1) :- new C(7); kill(a(1)); inspect a(1) do n := 0 end`, "finished", "", "    n = 7\n"},
		{"memory", `begin integer array a(1:100000000); end`, "failed", "", "out-of-memory"},
		{"missing file", `begin inspect new InFile("none.txt") do if not open(blanks(9)) then sysout.outtext("no") end`, "finished", "no\n", ""},
		{"append and read", `begin
			inspect new OutFile("data.txt") do begin setaccess("append"); open(blanks(9)); outint(5, 0); close end;
			inspect new InFile("../own/data.txt") do begin open(blanks(9)); outint(inint * inint, 0); close end
			end`, "finished", "35\n", ""},
		{"direct file", `begin inspect new DirectByteFile("new") do begin
			setaccess("anycreate"); open; locate(5); outbyte(9); locate(5); outint(inbyte, 0); outint(lastloc, 2); close end
			end`, "finished", "9 5\n", ""},
		{"full disk", `begin inspect new OutFile("big") do begin
			open(blanks(1000)); while true do begin setpos(1000); outchar('x'); outimage end end
			end`, "failed", "", "no more room"},
	} {
		t.Run(c.name, func(t *testing.T) {
			outcome, output := answer(c.source, true)
			reports := strings.Join(outcome.Reports, "")
			if outcome.End != c.end || output != c.output || !strings.Contains(reports, c.report) {
				t.Errorf("got %s, output %q, reports:\n%s", outcome.End, output, reports)
			}
		})
	}
}

func TestDrawingAndWarningsOfTheRun(t *testing.T) {
	outcome, _ := answer(`Drawing("Quay", 9, 9) begin drawText("berth", 0, 9); Simulation begin Process class Ship; hold(1); activate new Ship end end`, true)
	if !strings.Contains(outcome.Drawing, `"berth"`) || len(outcome.Reports) != 1 || !strings.Contains(outcome.Reports[0], "unfinished-simulation") {
		t.Errorf("got %+v", outcome)
	}
}

func TestCheckingDoesNotRun(t *testing.T) {
	if outcome, output := answer(`begin outtext("ran") end`, false); outcome.End != "checked" || output != "" {
		t.Errorf("got %+v and %q", outcome, output)
	}
}

func TestOutputIsBounded(t *testing.T) {
	outcome, output := answer(`begin while true do outimage end`, true)
	if outcome.End != "flooded" || output != strings.Repeat("\n", maxOutputLines) {
		t.Errorf("short lines: got %+v and %d bytes", outcome, len(output))
	}
	outcome, output = answer(`begin while true do outchar('€') end`, true)
	if excess := len(output) - maxOutputBytes; outcome.End != "flooded" || excess < 0 || excess >= utf8.UTFMax || !utf8.ValidString(output) {
		t.Errorf("long lines: got %+v and %d bytes", outcome, len(output))
	}
}
