package study

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode"
)

// columns follow those of the factors in summary.csv.
var columns = []string{
	"title", "kind", "replications", "mean", "half_width", "deviation", "minimum", "maximum", "difference", "difference_half_width", "failed",
}

func (m *Summary) csv() ([]byte, error) {
	var heading []string
	for _, factor := range m.study.Factors {
		name := factor.Name
		for slices.Contains(columns, name) || slices.Contains(heading, name) {
			name = "parameter " + name
		}
		heading = append(heading, cell(name))
	}
	records := [][]string{append(heading, columns...)}
	for _, r := range m.rows() {
		var record []string
		for _, value := range m.study.scenarios[r.scenario].values {
			record = append(record, cell(value))
		}
		record = append(record, cell(r.title), r.kind, strconv.Itoa(r.count))
		for _, x := range []float64{r.mean, r.halfWidth, r.deviation, r.minimum, r.maximum, r.difference.mean, r.difference.halfWidth} {
			record = append(record, exact(x))
		}
		records = append(records, append(record, strconv.Itoa(m.failed[r.scenario])))
	}
	var out bytes.Buffer
	err := csv.NewWriter(&out).WriteAll(records)
	return out.Bytes(), err
}

// cell puts an apostrophe before a text that a spreadsheet would run as a formula.
func cell(text string) string {
	_, err := strconv.ParseFloat(text, 64)
	isNumber := err == nil && strings.Trim(text, "+-.0123456789eE") == ""
	if !isNumber && strings.IndexAny(text, "=+-@\t\r") == 0 {
		return "'" + text
	}
	return text
}

func exact(x float64) string {
	if math.IsNaN(x) {
		return ""
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

// rounded shows the half width to two digits, and the mean to the same place.
func (e estimate) rounded() (mean, halfWidth string) {
	switch {
	case e.count == 0:
		return "-", "-"
	case e.count == 1:
		return fmt.Sprintf("%.6g", e.mean), "-"
	case e.halfWidth < 1e-8 || !(max(math.Abs(e.mean), e.halfWidth) < 1e12):
		return fmt.Sprintf("%.6g", e.mean), fmt.Sprintf("%.2g", e.halfWidth)
	}
	decimals := max(1-int(math.Floor(math.Log10(e.halfWidth))), 0)
	return fmt.Sprintf("%.*f", decimals, e.mean), fmt.Sprintf("%.*f", decimals, e.halfWidth)
}

// Table returns the means and their intervals, for a terminal.
func (m *Summary) Table() string {
	if len(m.statistics) == 0 {
		return ""
	}
	var out strings.Builder
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	line := func(cells ...string) {
		for i, text := range cells {
			cells[i] = strings.Map(blankIfControl, text)
		}
		_, _ = fmt.Fprintln(table, strings.Join(cells, "\t")) // a Builder cannot fail
	}
	var heading []string
	for _, factor := range m.study.Factors {
		heading = append(heading, factor.Name)
	}
	line(slices.Concat([]string{"statistic"}, heading, []string{"replications", "mean", "+- (95%)"})...)
	for _, st := range m.statistics {
		for _, r := range m.rowsOf(st) {
			mean, halfWidth := r.rounded()
			line(slices.Concat([]string{r.title}, m.study.scenarios[r.scenario].values, []string{strconv.Itoa(r.count), mean, halfWidth})...)
		}
	}
	_ = table.Flush()
	return out.String()
}

func blankIfControl(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

func (m *Summary) failureList() ([]byte, error) {
	var out []byte
	for _, failure := range m.Failures {
		out = fmt.Appendln(out, failure)
	}
	return out, nil
}
