package differential

import (
	"errors"
	"fmt"
	"strings"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/tests/generate"
)

// GCPercent suits a run of many trials. Little is live, so by default Go would collect several times for each.
const GCPercent = 2000

// A Tally counts the programs on which all runs agreed.
type Tally struct {
	Programs, Steps int
	// Caught counts the errors that the programs went on from.
	Caught int
	// Codes counts them by their error. The empty code is a normal end.
	Codes  map[diag.Code]int
	Themes map[string]int
}

// Try checks the program of a seed, and counts it. A disagreement is returned shrunk.
func (t *Tally) Try(seed uint64, theme string) error {
	trial, err := NewTrial(seed, theme)
	if err != nil {
		return fmt.Errorf("%s: %w\n%s", trial, err, trial.Text)
	}
	err = trial.Check()
	if disagreement, ok := errors.AsType[*Disagreement](err); ok {
		return disagreement.Shrink()
	} else if err != nil {
		return err
	}
	t.Add(Tally{1, trial.Expected.Steps, trial.Expected.Caught, map[diag.Code]int{trial.Expected.Code: 1}, map[string]int{trial.Theme: 1}})
	return nil
}

// Add counts the programs of another tally too.
func (t *Tally) Add(other Tally) {
	if t.Codes == nil {
		t.Codes, t.Themes = map[diag.Code]int{}, map[string]int{}
	}
	t.Programs, t.Steps, t.Caught = t.Programs+other.Programs, t.Steps+other.Steps, t.Caught+other.Caught
	for code, count := range other.Codes {
		t.Codes[code] += count
	}
	for theme, count := range other.Themes {
		t.Themes[theme] += count
	}
}

func (t *Tally) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%7d programs agreed, of %d steps on average\n", t.Programs, t.Steps/max(t.Programs, 1))
	for _, theme := range generate.Themes() {
		fmt.Fprintf(&b, "%7d of the theme %s\n", t.Themes[theme], theme)
	}
	fmt.Fprintf(&b, "%7d errors were caught\n%7d ended normally\n", t.Caught, t.Codes[""])
	for _, code := range Codes() {
		fmt.Fprintf(&b, "%7d %s\n", t.Codes[code], code)
	}
	return b.String()
}
