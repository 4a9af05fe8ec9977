package study

import (
	"bytes"
	_ "embed"
	"fmt"
	"html/template"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
)

//go:embed report.html
var reportTemplate string

// These keep the page of a large study small enough to open.
const (
	mostDots          = 200
	mostFailuresShown = 20
)

type page struct {
	Program, Seeds     string
	Factors            []string
	Scenarios          []scenarioLine
	Runs, Failed       int
	Failures           []Failure
	Mistakes, Warnings []string
	MostDots           int
	Panels             []panel
}

type scenarioLine struct{ Settings, Folder string }

// A panel is a table of one statistic, with a strip of one plot in each line. Places in the plot are percentages of its width.
type panel struct {
	Title, Kind string
	Lines       []panelLine
	Ticks       []tick
}

type panelLine struct {
	Values                      []string
	Count                       int
	Mean, HalfWidth, Difference string
	Low, Centre, High           string
	Dots                        []dot
}

type dot struct {
	At     string
	Height int
}

type tick struct{ At, Label string }

func (m *Summary) html() ([]byte, error) {
	s := m.study
	p := page{Program: s.Name, Seeds: seedRanges(s.Seeds), Runs: s.Size(), Failed: len(m.Failures), MostDots: mostDots,
		Failures: m.Failures[:min(len(m.Failures), mostFailuresShown)], Mistakes: m.Mistakes, Warnings: m.Warnings}
	for _, factor := range s.Factors {
		p.Factors = append(p.Factors, factor.Name)
	}
	for _, sc := range s.scenarios {
		p.Scenarios = append(p.Scenarios, scenarioLine{strings.Join(s.settings(sc), ", "), path.Join(replicationsFolder, sc.key)})
	}
	for _, st := range m.statistics {
		p.Panels = append(p.Panels, m.panelOf(st))
	}
	layout, err := template.New(reportFile).Parse(reportTemplate)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = layout.Execute(&out, p)
	return out.Bytes(), err
}

func seedRanges(seeds []int64) string {
	var ranges []string
	for len(seeds) > 0 {
		n := 1
		for n < len(seeds) && seeds[n] == seeds[n-1]+1 {
			n++
		}
		text := strconv.FormatInt(seeds[0], 10)
		if n > 1 {
			text += "–" + strconv.FormatInt(seeds[n-1], 10)
		}
		ranges, seeds = append(ranges, text), seeds[n:]
	}
	return strings.Join(ranges, ", ")
}

func (m *Summary) panelOf(st *statistic) panel {
	rows := m.rowsOf(st)
	var shown []float64
	for _, r := range rows {
		shown = append(shown, r.minimum, r.maximum, r.mean-r.halfWidth, r.mean+r.halfWidth)
	}
	scale := axisFor(shown)
	p := panel{Title: st.title, Kind: st.kind, Ticks: scale.ticks()}
	for _, r := range rows {
		line := panelLine{Values: m.study.scenarios[r.scenario].values, Count: r.count,
			Low: scale.place(r.mean - r.halfWidth), Centre: scale.place(r.mean), High: scale.place(r.mean + r.halfWidth)}
		line.Mean, line.HalfWidth = r.rounded()
		if mean, halfWidth := r.difference.rounded(); r.difference.count > 1 {
			line.Difference = mean + " ± " + halfWidth
		}
		for i, x := range st.means[r.scenario] {
			if !math.IsNaN(x) && len(line.Dots) < mostDots {
				// Dots are spread over the strip's height, so that equal ones can be told apart.
				line.Dots = append(line.Dots, dot{scale.place(x), 7 + i*7%19})
			}
		}
		p.Lines = append(p.Lines, line)
	}
	return p
}

// An axis runs from one multiple of its step to another. The step is zero if there is nothing to show.
type axis struct{ first, last, step float64 }

func axisFor(values []float64) axis {
	values = slices.DeleteFunc(values, func(x float64) bool { return !(math.Abs(x) < 1e300) })
	if len(values) == 0 {
		return axis{}
	}
	low, high := slices.Min(values), slices.Max(values)
	if size := max(-low, high); high-low <= size*1e-9 {
		margin := size / 10
		if size < 1e-290 {
			margin = 1
		}
		low, high = low-margin, high+margin
	}
	const mostSteps = 5
	rough := max((high-low)/mostSteps, 1e-300)
	step := math.Pow10(int(math.Floor(math.Log10(rough))))
	for _, factor := range []float64{2, 2.5, 2} {
		if step < rough {
			step *= factor
		}
	}
	return axis{math.Floor(low / step), math.Ceil(high / step), step}
}

// place is empty for a value that is not on the axis.
func (a axis) place(x float64) string {
	share := (x/a.step - a.first) / (a.last - a.first)
	if !(share > -0.01 && share < 1.01) {
		return ""
	}
	const margin = 6
	return fmt.Sprintf("%.2f%%", margin+float64((100-2*margin)*share))
}

func (a axis) ticks() (ticks []tick) {
	for i := a.first; a.step > 0 && i <= a.last; i++ {
		// Adding zero turns a negative zero into a plain one.
		ticks = append(ticks, tick{a.place(i * a.step), strconv.FormatFloat(float64(i*a.step)+0, 'g', 12, 64)})
	}
	return ticks
}
