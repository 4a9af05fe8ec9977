// Long compares Vistula with the reference model over a range of seeds.
//
// It prints each disagreement, shrunk, and then the counts by theme and error
// code. After an interrupt it prints the counts so far, and the seed to go on from.
package main

import (
	"flag"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/tests/differential"
	"github.com/vistula-lang/vistula/tests/generate"
)

func main() {
	from := flag.Uint64("from", 1, "the first `seed`")
	count := flag.Uint64("count", 200_000, "how many programs to try")
	jobs := flag.Int("jobs", runtime.NumCPU(), "how many processes to use")
	limit := flag.Int("failures", 5, "stop after this many failures")
	theme := flag.String("theme", "", "give every seed this `theme`: "+strings.Join(generate.Themes(), ", "))
	action := flag.String("do", "run", "`what` to do: run the seeds; or, with the first alone, show its program, "+
		"shrink-crash if it ends the process, or try the program on standard input in its configurations")
	flag.Parse()
	debug.SetGCPercent(differential.GCPercent)
	var err error
	switch {
	case *theme != "" && !slices.Contains(generate.Themes(), *theme):
		err = fmt.Errorf("there is no theme %q", *theme)
	case *action == "run":
		err = (&campaign{next: *from, end: *from + *count, limit: *limit, theme: *theme}).run(max(*jobs, 1))
	case *action == working:
		err = work(*theme)
	default:
		err = examine(*action, *from, *theme)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
