package study

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler"
)

// A Summary is all that a study has found.
type Summary struct {
	study      *Study
	statistics []*statistic
	// failed counts the failures in each scenario.
	failed []int

	// Failures has the runs without a result, in order.
	Failures []Failure
	// Mistakes say why the study does not show what was asked for, and Warnings what else its user should know.
	Mistakes, Warnings []string
}

// A Failure is a run that has no result.
type Failure struct {
	// Run names it, Command repeats it, and Report, which ends with a line end, says what went wrong.
	Run, Command, Report string
}

func (f Failure) String() string {
	return fmt.Sprintf("The replication with %s failed:\n%sTo repeat it: %s\n", f.Run, f.Report, f.Command)
}

// A statistic is known by its title, and by how many before it in a run have the same.
type identity struct {
	title   string
	earlier int
}

type statistic struct {
	title, kind string
	// means has the mean in each scenario and for each seed, or NaN. It is nil for a scenario that lacks the statistic.
	means [][]float64
}

// A row is a statistic in a scenario.
type row struct {
	*statistic
	scenario int
	estimate
	// difference is from the first scenario, seed by seed.
	difference estimate
}

// tally gathers what the results say besides their statistics.
type tally struct {
	succeeded, seeded int
	asked             []string
	warnings          []*repeatedWarning
}

type repeatedWarning struct {
	warning
	first Run
	count int
}

// Summarise reads the results, and writes the summary, the report and any failures to the study's folder.
func (s *Study) Summarise() (*Summary, error) {
	summary := s.gather()
	files := map[string]func() ([]byte, error){summaryFile: summary.csv, reportFile: summary.html}
	if len(summary.Failures) > 0 {
		files[failuresFile] = summary.failureList
	} else {
		// What is left here is of no more use, and does no harm if it stays.
		_ = os.RemoveAll(filepath.Join(s.Out, unfinishedFolder))
		_ = os.Remove(filepath.Join(s.Out, failuresFile))
	}
	// The summary comes last, so whoever waits for it finds the others too.
	for _, name := range []string{failuresFile, reportFile, summaryFile} {
		if files[name] == nil {
			continue
		}
		data, err := files[name]()
		if err == nil {
			err = compiler.WriteFile(filepath.Join(s.Out, name), data, 0o666)
		}
		if err != nil {
			return nil, err
		}
	}
	return summary, nil
}

func (s *Study) gather() *Summary {
	summary := &Summary{study: s, failed: make([]int, len(s.scenarios))}
	known := map[identity]*statistic{}
	var t tally
	for sc := range s.scenarios {
		for seed := range s.Seeds {
			r := s.runOf(sc, seed)
			res := s.load(r)
			if res.Failure != "" {
				summary.failed[sc]++
				summary.Failures = append(summary.Failures, Failure{s.describe(r), s.command(r), res.Failure})
				continue
			}
			t.add(r, res)
			summary.enter(known, res.Statistics, sc, seed)
		}
	}
	summary.judge(t)
	return summary
}

func (s *Study) describe(r Run) string {
	return strings.Join(append([]string{fmt.Sprint("seed ", s.seedOf(r))}, s.settings(s.scenarioOf(r))...), ", ")
}

func (t *tally) add(r Run, res result) {
	if t.succeeded++; res.Seeded {
		t.seeded++
	}
	for _, name := range res.Asked {
		if at, known := slices.BinarySearch(t.asked, name); !known {
			t.asked = slices.Insert(t.asked, at, name)
		}
	}
	for _, w := range res.Warnings {
		if at := slices.IndexFunc(t.warnings, func(seen *repeatedWarning) bool { return seen.Code == w.Code }); at >= 0 {
			t.warnings[at].count++
		} else {
			t.warnings = append(t.warnings, &repeatedWarning{w, r, 1})
		}
	}
}

func (m *Summary) enter(known map[identity]*statistic, observations []observation, scenario, seed int) {
	seen := map[string]int{}
	for _, o := range observations {
		id := identity{o.Title, seen[o.Title]}
		seen[o.Title]++
		st := known[id]
		if st == nil {
			st = &statistic{o.Title, o.Kind, make([][]float64, len(m.study.scenarios))}
			if id.earlier > 0 {
				st.title += fmt.Sprintf(" #%d", id.earlier+1)
			}
			known[id], m.statistics = st, append(m.statistics, st)
		}
		if st.means[scenario] == nil {
			st.means[scenario] = slices.Repeat([]float64{math.NaN()}, len(m.study.Seeds))
		}
		if o.Mean != nil {
			st.means[scenario][seed] = *o.Mean
		}
	}
}

// judge looks for what would make the figures misleading.
func (m *Summary) judge(t tally) {
	for _, w := range t.warnings {
		m.Warnings = append(m.Warnings, fmt.Sprintf("%d of %d replications gave a warning like this one:\n%sTo repeat it: %s",
			w.count, t.succeeded, w.Report, m.study.command(w.first)))
	}
	if t.succeeded == 0 {
		return
	}
	m.Mistakes = Unread(m.study.Factors, t.asked)
	varies, comparable, partial := false, false, []string(nil)
	for _, st := range m.statistics {
		for _, r := range m.rowsOf(st) {
			varies, comparable = varies || r.minimum < r.maximum, comparable || r.count > 1
			if r.count > 0 && r.count+m.failed[r.scenario] < len(m.study.Seeds) && !slices.Contains(partial, st.title) {
				partial = append(partial, st.title)
			}
		}
	}
	switch {
	case len(m.statistics) == 0:
		m.Mistakes = append(m.Mistakes, "the program has no statistic with a title, so there is nothing to summarise")
	case t.seeded == 0:
		m.Warnings = append(m.Warnings, "the program ignores the seed, since it makes no Stream, so the intervals mean nothing")
	case comparable && !varies:
		m.Warnings = append(m.Warnings, "the program's statistics ignore the seed: every replication of a scenario gave the same figures")
	}
	if len(partial) > 0 {
		m.Warnings = append(m.Warnings, "some replications have no mean for '"+strings.Join(partial, "', '")+
			"', so those figures rest on fewer replications than were made")
	}
}

// rowsOf leaves out a scenario that lacks the statistic, unless a failure may be the reason.
func (m *Summary) rowsOf(st *statistic) (rows []row) {
	for sc, means := range st.means {
		if means == nil && m.failed[sc] == 0 {
			continue
		}
		var differences []float64
		for seed := 0; sc > 0 && seed < min(len(means), len(st.means[0])); seed++ {
			differences = append(differences, means[seed]-st.means[0][seed])
		}
		rows = append(rows, row{st, sc, estimateOf(means), estimateOf(differences)})
	}
	return rows
}

// rows are in the order of the scenarios, and then of the statistics.
func (m *Summary) rows() (rows []row) {
	for _, st := range m.statistics {
		rows = append(rows, m.rowsOf(st)...)
	}
	slices.SortStableFunc(rows, func(a, b row) int { return a.scenario - b.scenario })
	return rows
}
