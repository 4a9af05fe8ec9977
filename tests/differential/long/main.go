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
	every := flag.Uint64("progress", 5000, "print every `n`th seed before it is tried; 1 finds a seed that crashes")
	show := flag.Bool("show", false, "print the program of the first seed, and run nothing")
	flag.Parse()
	if *show {
		trial, err := differential.NewTrial(*from)
		fmt.Print(trial.Source)
		if err != nil {
			fmt.Fprintln(os.Stderr, err)
			os.Exit(1)
		}
		return
	}
	if run(*from, *from+*count, *limit, max(*every, 1)) > 0 {
		os.Exit(1)
	}
}

func run(from, end uint64, limit int, every uint64) (failures int) {
	debug.SetGCPercent(differential.GCPercent)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	var tally differential.Tally
	seed := from
	for ; seed < end && failures < limit && ctx.Err() == nil; seed++ {
		if seed%every == 0 {
			fmt.Fprintln(os.Stderr, "at seed", seed)
		}
		if err := tally.Try(seed); err != nil {
			failures++
			fmt.Println(err)
		}
	}
	fmt.Printf("%s%7d failures; go on with -from %d\n", &tally, failures, seed)
	return failures
}
