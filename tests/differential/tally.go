package differential

import (
	"errors"
	"fmt"
	"strings"

	"github.com/vistula-lang/vistula/runtime/diag"
)

// GCPercent suits a run of many trials. Little is live, so by default Go would collect several times for each.
const GCPercent = 1000

// A Tally counts the programs on which all runs agreed.
type Tally struct {
	Programs, Steps int
	// Codes counts them by their error. The empty code is a normal end.
	Codes map[diag.Code]int
}

// Try checks the program of a seed, and counts it. A disagreement is returned shrunk.
func (t *Tally) Try(seed uint64) error {
	trial, err := NewTrial(seed)
	if err != nil {
		return fmt.Errorf("seed %d: %w\n%s", seed, err, trial.Source)
	}
	err = trial.Check()
	if disagreement, ok := errors.AsType[*Disagreement](err); ok {
		return disagreement.Shrink()
	} else if err != nil {
		return err
	}
	if t.Codes == nil {
		t.Codes = map[diag.Code]int{}
	}
	t.Programs++
	t.Steps += trial.Expected.Steps
	t.Codes[trial.Expected.Code]++
	return nil
}

func (t *Tally) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%7d programs agreed, of %d steps on average\n%7d ended normally\n", t.Programs, t.Steps/max(t.Programs, 1), t.Codes[""])
	for _, code := range Codes() {
		fmt.Fprintf(&b, "%7d %s\n", t.Codes[code], code)
	}
	return b.String()
}
