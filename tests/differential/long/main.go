// Long compares Vistula with the reference model over a range of seeds.
//
// It prints each disagreement, shrunk, and then the counts by error code. After
// an interrupt it prints the counts so far, and the seed to go on from.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"

	"github.com/vistula-lang/vistula/tests/differential"
)

func main() {
	from := flag.Uint64("from", 1, "the first `seed`")
	count := flag.Uint64("count", 100_000, "how many programs to try")
	limit := flag.Int("failures", 5, "stop after this many failures")
	action := flag.String("do", "run", "`what` to do: run the seeds; or, with the first alone, show its program, "+
		"shrink-crash if it ends the process, or try the program on standard input in its configurations")
	flag.Parse()
	var err error
	if *action != "run" {
		err = examine(*action, *from)
	} else if failures := run(*from, *from+*count, *limit); failures > 0 {
		err = fmt.Errorf("%d programs failed", failures)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(from, end uint64, limit int) (failures int) {
	debug.SetGCPercent(differential.GCPercent)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	var tally differential.Tally
	seed := from
	for ; seed < end && failures < limit && ctx.Err() == nil; seed++ {
		// A fault in native code ends the process, and then this is all that names the seed.
		fmt.Fprintf(os.Stderr, "at %d\r", seed)
		if err := tally.Try(seed); err != nil {
			failures++
			fmt.Println(err)
		}
	}
	fmt.Printf("%s%7d failures; go on with -from %d\n", &tally, failures, seed)
	return failures
}
