package tools

import (
	"encoding/csv"
	"fmt"
	"html"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

func gated(t *testing.T) string {
	data, err := os.ReadFile("testdata/gated.sim")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// gatedStudy has 24 replications.
func gatedStudy(out string, more ...string) []string {
	return append([]string{"study", "main.sim", "--seeds", "1-12", "--vary", "desks=1,2", "--out", out}, more...)
}

// model returns a program that makes one observation.
func model(statements, observation string) string {
	return `external class Modelling; Modelling begin ref(Stream) s; real x; s :- new Stream("s", 1);` + "\n" +
		statements + ";\n" + `new Tally("x").observe(` + observation + `) end`
}

// A summaryRow has its cells by the names of their columns.
type summaryRow map[string]string

func (r summaryRow) number(column string) float64 {
	x, err := strconv.ParseFloat(r[column], 64)
	if err != nil {
		return math.NaN()
	}
	return x
}

// rows returns those of a study's summary that have the title.
func (p place) rows(out, title string) (rows []summaryRow) {
	p.Helper()
	records, err := csv.NewReader(strings.NewReader(p.read(out + "/summary.csv"))).ReadAll()
	p.must(err)
	for _, record := range records[1:] {
		row := summaryRow{}
		for i, column := range records[0] {
			row[column] = record[i]
		}
		if row["title"] == title {
			rows = append(rows, row)
		}
	}
	if len(rows) == 0 {
		p.Fatalf("no row has the title %q:\n%q", title, records)
	}
	return rows
}

// stored returns the paths of the files under a study's scenarios that match a pattern.
func (p place) stored(out, pattern string) []string {
	paths, err := filepath.Glob(filepath.Join(p.folder, out, "replications", "*", pattern))
	p.must(err)
	return paths
}

func (p place) exists(name string) bool {
	_, err := os.Stat(filepath.Join(p.folder, name))
	return err == nil
}

func (p place) remove(name string) { p.must(os.Remove(filepath.Join(p.folder, name))) }

func (p place) waitFor(what string, isSo func() bool) {
	p.Helper()
	for deadline := time.Now().Add(3 * time.Minute); !isSo(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.Fatalf("gave up waiting for %s", what)
		}
	}
}

func (p place) expectSameStudy(want, got string) {
	p.Helper()
	for _, name := range []string{"/summary.csv", "/report.html"} {
		if p.read(got+name) != p.read(want+name) {
			p.Errorf("%s is\n%s\nbut %s is\n%s", got+name, p.read(got+name), want+name, p.read(want+name))
		}
	}
}

func TestStudyOfOneServerContainsTheFormula(t *testing.T) {
	onBothEngines(t, example(t, "queue"), func(p place) {
		p.run(0, "study", "main.sim", "--seeds", "1-20", "--out", "out", "--vary", "servers=1", "--vary", "load=0.3,0.5", "--vary", "length=4000")
		rows := p.rows("out", "counter wait")
		for i, load := range []float64{0.3, 0.5} {
			r, wait := rows[i], load/(1-load)
			if r.number("load") != load || r["replications"] != "20" ||
				!(math.Abs(r.number("mean")-wait) < r.number("half_width") && r.number("half_width") < wait/10) {
				p.Errorf("want a narrow interval around %v, got %v", wait, r)
			}
		}
	})
}

func TestStudyIsTheSameHoweverItIsSpread(t *testing.T) {
	onBothEngines(t, gated(t), func(p place) {
		p.run(0, gatedStudy("one", "--jobs", "1")...)
		p.run(0, gatedStudy("five", "--jobs", "5")...)
		p.expectSameStudy("one", "five")

		p.run(0, "study", "main.sim", "--seeds", "9,2-4,30", "--vary", "desks=3,2", "--out", "grown")
		p.expect(p.run(0, gatedStudy("grown")...), "4 of 24 replications are in grown already")
		p.expectSameStudy("one", "grown")

		results := p.stored("five", "7.json")
		p.must(os.Truncate(results[0], 20))
		p.must(os.Rename(p.stored("five", "8.json")[1], results[1]))
		p.expect(p.run(0, gatedStudy("five")...), "21 of 24")
		p.expectSameStudy("one", "five")
	})
}

func TestStudyGoesOnAfterItWasStopped(t *testing.T) {
	onBothEngines(t, gated(t), func(p place) {
		p.run(0, gatedStudy("whole")...)
		for out, signal := range map[string]os.Signal{"killed": os.Kill, "interrupted": os.Interrupt} {
			if signal == os.Interrupt && runtime.GOOS == "windows" {
				continue
			}
			p.write("gate", "")
			cmd := p.command(gatedStudy(out, "--jobs", "2")...)
			p.must(cmd.Start())
			p.waitFor("a result", func() bool { return len(p.stored(out, "*.json")) > 0 })
			p.must(cmd.Process.Signal(signal))
			if cmd.Wait() == nil || p.exists(out+"/summary.csv") {
				p.Errorf("the study that was %s passes for complete", out)
			}
			p.remove("gate")
			done := len(p.stored(out, "*.json"))
			p.expect(p.run(0, gatedStudy(out)...), fmt.Sprint("vistula: ", done, " of 24 replications are in"))
			p.expectSameStudy("whole", out)
		}
	})
}

func TestStudyScenariosShareRandomNumbers(t *testing.T) {
	onBothEngines(t, model("", `s.uniform(0, 1) + integer_parameter("a", 0) + real_parameter("mean", 0)`), func(p place) {
		p.run(0, "study", "main.sim", "--seeds", "1-5", "--vary", "a=0,10", "--vary", "mean=0,-2", "--out", "out")
		rows := p.rows("out", "x")
		for i, want := range []float64{-2, 10, 8} {
			r := rows[i+1]
			if r.number("a")+r.number("parameter mean") != want ||
				!(math.Abs(r.number("difference")-want) < 1e-12 && r.number("difference_half_width") < 1e-12 && r.number("half_width") > 0.1) {
				p.Errorf("want a difference of exactly %v, got %v", want, r)
			}
		}
	})
}

func TestStudyMixesNothingIn(t *testing.T) {
	const reads = `inspect new Infile("data") do begin open(blanks(9)); x := inreal; close end`
	onBothEngines(t, model(reads, "x + s.uniform(0, 0.1) + argument_count"), func(p place) {
		expectMean := func(want float64, more ...string) {
			p.Helper()
			p.run(0, append([]string{"study", "main.sim", "--seeds", "1-3", "--out", "out"}, more...)...)
			if r := p.rows("out", "x")[0]; math.Floor(r.number("minimum")) != want || math.Floor(r.number("maximum")) != want {
				p.Errorf("want every value near %v, got %v", want, r)
			}
		}
		p.write("data", "10")
		expectMean(10)
		p.write("data", "20")
		expectMean(20)
		expectMean(21, "--", "word")
		p.write("main.sim", model(reads, "2 * x + s.uniform(0, 0.1)"))
		expectMean(40)

		p.write("main.sim", "external real procedure size;"+model("", "size + s.uniform(0, 0.1)"))
		for _, size := range []float64{5, 6} {
			p.write("size.sim", fmt.Sprint("real procedure size; size := ", size, ";"))
			expectMean(size)
		}
	})
}

func TestStudyKeepsEachReplicationsFilesApart(t *testing.T) {
	const appends = `inspect new Outfile("log") do begin setaccess("append"); open(blanks(9)); outtext("more"); close end;
		outtext("said"); syserr.outtext("moaned"); syserr.outimage`
	onBothEngines(t, model(appends, "s.uniform(0, 1)"), func(p place) {
		p.write("log", "first\n")
		p.run(0, "study", "main.sim", "--seeds", "1-3", "--out", "out")
		for name, want := range map[string]string{"log": "first more", "sysout.txt": "said", "syserr.txt": "moaned"} {
			var got []string
			for _, path := range p.stored("out", filepath.Join("*", name)) {
				data, err := os.ReadFile(path)
				p.must(err)
				got = append(got, strings.Join(strings.Fields(string(data)), " "))
			}
			if !slices.Equal(got, []string{want, want, want}) || p.read("log") != "first\n" {
				p.Errorf("the copies of %s have %q, and the real log %q", name, got, p.read("log"))
			}
		}
	})
}

func TestStudyReportsFailuresWithTheirCommands(t *testing.T) {
	onBothEngines(t, gated(t), func(p place) {
		p.run(0, gatedStudy("whole")...)
		p.write("trap", "")
		output := p.run(3, gatedStudy("out")...)
		commands := regexp.MustCompile(`(?m)^To repeat it: vistula (.*)$`).FindAllStringSubmatch(p.read("out/failures.txt"), -1)
		r := p.rows("out", "desk wait")[1]
		if len(commands) == 0 || 2*r.number("failed") != float64(len(commands)) || r.number("failed")+r.number("replications") != 12 {
			p.Fatalf("%d commands are given for %v", len(commands), r)
		}
		count := fmt.Sprint(len(commands), " of 24 replications failed")
		p.expect(output, count, "trapped", commands[0][0])
		p.expect(p.read("out/report.html"), count, commands[0][0])
		for _, command := range commands {
			p.expect(p.run(3, strings.Fields(command[1])...), "trapped")
		}

		p.remove("trap")
		p.run(0, gatedStudy("out")...)
		if p.expectSameStudy("whole", "out"); p.exists("out/failures.txt") {
			p.Error("the failures are still listed")
		}
	})
}

func TestStudyReplicationCanBeRunAlone(t *testing.T) {
	onBothEngines(t, example(t, "study"), func(p place) {
		p.run(0, "study", "main.sim", "--seeds", "7", "--vary", "repairers=3", "--out", "out")
		kept, err := os.ReadFile(p.stored("out", "7/sysout.txt")[0])
		p.must(err)
		if alone := p.run(0, "run", "--seed", "7", "--set", "repairers=3", "main.sim"); alone != string(kept) {
			p.Errorf("the run gives\n%s\nbut the study kept\n%s", alone, kept)
		}
		if p.run(0, "run", "--seed", "0", "main.sim") != p.run(0, "run", "main.sim") {
			p.Error("the seed 0 is not that of a plain run")
		}
	})
}

func TestStudyKeepsTitlesAsText(t *testing.T) {
	const formula = "=1+2,\"x\""
	statements := fmt.Sprintf(`new Tally(%s).observe(1); new Tally("=1+2,""x""").observe(1); text_parameter("<i>", "")`, markupLiteral)
	onBothEngines(t, model(statements, "s.uniform(0, 1)"), func(p place) {
		p.run(0, "study", "main.sim", "--seeds", "1-2", "--vary", "<i>=@a,<u>", "--out", "out")
		if value := p.rows("out", markup)[0]["<i>"]; value != "'@a" || len(p.rows("out", "'"+formula)) != 2 {
			p.Errorf("the value is %q in\n%s", value, p.read("out/summary.csv"))
		}
		page := p.read("out/report.html")
		p.expect(html.UnescapeString(page), markup, formula, "<i>", "<u>")
		if found := regexp.MustCompile(`<[biu]>|<script|src=|href="[^#]`).FindString(page); found != "" {
			p.Errorf("the page has %s", found)
		}
	})
}

func TestStudySaysWhatIsAmiss(t *testing.T) {
	const drawn = "s.uniform(0, 1)"
	cases := []struct {
		program, flags string
		status         int
		message        string
	}{
		{`external class Modelling; Modelling begin integer u; new Tally("x").observe(uniform(0, 1, u)) end`, "", 0, "ignores the seed, since it makes no Stream"},
		{model("s.draw(0.5)", "1"), "", 0, "every replication of a scenario gave the same figures"},
		{model(`if s.draw(0.5) then new Tally("rare").observe(1)`, drawn), "", 0, "some replications have no mean for 'rare'"},
		{model(`real_parameter("rate", 1)`, drawn), "--vary rat=1,2", 2, "never read the parameter 'rat'; it reads 'rate'"},
		{model(`integer_parameter("n", 1)`, drawn), "--vary n=1,1.5", 3, "the parameter 'n' must be an integer, but is '1.5'"},
		{`external class Modelling; Modelling begin end`, "", 2, "no statistic with a title"},
		{`begin end`, "", 2, "does not use the library Modelling"},
		{model("undeclared", drawn), "", 1, "undeclared"},
		{model("while true do x := 1", drawn), "--timeout 50ms", 3, "vistula run --timeout 50ms --seed 1 main.sim"},
		{model("exit_program(5)", drawn), "--encoding windows-1250 --select A -L .", 3, "vistula run -L . --select A --encoding windows-1250 --seed 1"},
		{model("exit_program(5)", drawn), "", 3, "exit status 5"},
		{model("exit_program(0)", drawn), "", 3, "its statistics could not be collected"},
		{model(`new Tally("early").observe(`+drawn+`); terminate_program`, drawn), "", 0, "early"},
		{model(`new Tally("x").observe(1)`, drawn), "", 0, "x #2"},
		{model("", drawn), "--seeds 5-1", 2, "runs backwards"},
		{model("", drawn), "--seeds -3", 2, `"-3" is not a seed`},
		{model("", drawn), "--seeds 1-99999999999", 2, "at most 10000000 replications"},
		{model("", drawn), "--vary a", 2, "not of the form NAME=VALUE"},
		{model("", drawn), "--vary a=1,,2", 2, "an empty value"},
		{model("", drawn), "--vary a=1 --vary a=2", 2, "given twice"},
		{model("", drawn), "--jobs 0", 2, "at least 1"},
		{model("", drawn), "--out .", 2, "report.html is not from a study"},
	}
	onBothEngines(t, "", func(p place) {
		p.write("report.html", "mine")
		for _, c := range cases {
			p.write("main.sim", c.program)
			p.expect(p.run(c.status, strings.Fields("study main.sim --seeds 1-6 --out out "+c.flags)...), c.message)
		}
	})
}
