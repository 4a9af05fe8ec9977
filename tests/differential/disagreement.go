package differential

import (
	"errors"
	"fmt"
	"strings"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/vm"
	"github.com/vistula-lang/vistula/tests/generate"
)

// A Disagreement is a run whose output or error code is not the model's, or whose report is not the other run's.
type Disagreement struct {
	Trial
	Options vm.Options
	Output  string
	Code    diag.Code
	// Cause is the runtime's own report, if it made one.
	Cause error
	// Other is the report of the first configuration, if the model agrees with both and only the reports differ.
	Other string
}

func (d *Disagreement) Error() string {
	if d.Other != "" {
		return fmt.Sprintf("%s: the reports differ\n%s\n\t%s\n%s\n\t%s\n%s", &d.Trial,
			Describe(d.Configurations[0]), brief(d.Other), Describe(d.Options), brief(report(d.Output, d.Cause)), d.Text)
	}
	return fmt.Sprintf("%s: %s\nmodel:   %q %s\nvistula: %q %v\n%s", &d.Trial, Describe(d.Options),
		brief(d.Expected.Output), d.Expected.Code, brief(d.Output), d.Cause, d.Text)
}

// Describe returns the options that trials vary.
func Describe(o vm.Options) string {
	return fmt.Sprintf("native=%t strict=%t stress=%t verify=%t track=%t counting=%t last-object-number=%d patience=%d disable=%v",
		o.Engine == vm.Native, o.Strict, o.Stress, o.Verify, o.Track, o.Counting, o.LastObjectNumber, o.Patience, o.Disable)
}

func brief(output string) string { return strings.Join(strings.Fields(output), " ") }

// Shrink returns the same kind of disagreement, on a program that is as small as can be found.
func (d *Disagreement) Shrink() *Disagreement {
	smallest := d
	generate.Shrink(d.Text, func(source string) bool {
		found := d.retry(source)
		if found == nil || (found.Code == found.Expected.Code) != (d.Code == d.Expected.Code) {
			return false
		}
		smallest = found
		return true
	})
	return smallest
}

// retry returns the disagreement, if any, on another program in the same configurations.
func (d *Disagreement) retry(text string) *Disagreement {
	trial := d.Trial
	trial.Text = text
	program, err := trial.compile(nil)
	if err != nil || trial.Substitute(text) != nil {
		return nil
	}
	found, _ := errors.AsType[*Disagreement](trial.compare(program))
	return found
}
