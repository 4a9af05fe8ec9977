package main

import (
	"bytes"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"sync"
	"time"

	"github.com/vistula-lang/vistula/tests/differential"
)

// A campaign deals seeds out to workers. They are processes, since a fault in native code may end one.
type campaign struct {
	sync.Mutex
	next, end       uint64
	theme           string
	failures, limit int
	tally           differential.Tally
}

// A result is a worker's answer to a seed.
type result struct {
	Tally   differential.Tally
	Failure string
}

const (
	// working is the action of a worker.
	working = "work"
	// hung is far beyond what it takes to shrink a program, and ends a worker that heeds no timeout.
	hung = 10 * time.Minute
)

func (c *campaign) run(jobs int) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	errs := make([]error, jobs)
	var workers sync.WaitGroup
	for i := range errs {
		workers.Go(func() {
			for more := true; more && errs[i] == nil; {
				more, errs[i] = c.employ(ctx)
			}
		})
	}
	workers.Wait()
	fmt.Printf("%s%7d failures; go on with -from %d\n", &c.tally, c.failures, c.next)
	if c.failures > 0 {
		errs = append(errs, fmt.Errorf("%d programs failed", c.failures))
	}
	return errors.Join(errs...)
}

// again returns a process of this program, under the emulator that tests/platforms/run names, if any.
func again(args ...string) *exec.Cmd {
	if emulator := os.Getenv("VISTULA_TEST_EMULATOR"); emulator != "" {
		return exec.Command(emulator, append([]string{os.Args[0]}, args...)...)
	}
	return exec.Command(os.Args[0], args...)
}

// employ starts a worker, and reports whether it crashed before the seeds ran out.
func (c *campaign) employ(ctx context.Context) (crashed bool, err error) {
	var complaint bytes.Buffer
	worker := again("-do", working, "-theme", c.theme)
	worker.Stderr, worker.Env = &complaint, append(os.Environ(), "GOMAXPROCS=1")
	in, inErr := worker.StdinPipe()
	out, outErr := worker.StdoutPipe()
	if err := errors.Join(inErr, outErr, worker.Start()); err != nil {
		return false, err
	}
	seeds, results := gob.NewEncoder(in), gob.NewDecoder(out)
	for seed, ok := c.take(ctx); ok; seed, ok = c.take(ctx) {
		var r result
		watch := time.AfterFunc(hung, func() { _ = worker.Process.Kill() }) // it fails only if the worker has ended
		err := errors.Join(seeds.Encode(seed), results.Decode(&r))
		if watch.Stop(); err != nil {
			c.record(result{Failure: fmt.Sprintf("seed %d ended its process (%v); try -do shrink-crash\n%.1500s", seed, worker.Wait(), &complaint)})
			return true, nil
		}
		c.record(r)
	}
	return false, errors.Join(in.Close(), worker.Wait())
}

func (c *campaign) take(ctx context.Context) (seed uint64, ok bool) {
	c.Lock()
	defer c.Unlock()
	if c.next == c.end || c.failures >= c.limit || ctx.Err() != nil {
		return 0, false
	}
	if c.next%1000 == 0 {
		fmt.Fprintf(os.Stderr, "at %d\r", c.next)
	}
	c.next++
	return c.next - 1, true
}

func (c *campaign) record(r result) {
	c.Lock()
	defer c.Unlock()
	c.tally.Add(r.Tally)
	if r.Failure != "" {
		c.failures++
		fmt.Println(r.Failure)
	}
}

// work tries the seeds that come on standard input. An interrupt is for the campaign to deal with.
func work(theme string) error {
	signal.Ignore(os.Interrupt)
	seeds, results := gob.NewDecoder(os.Stdin), gob.NewEncoder(os.Stdout)
	for {
		var seed uint64
		if err := seeds.Decode(&seed); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		var r result
		if err := r.Tally.Try(seed, theme); err != nil {
			r.Failure = err.Error()
		}
		if err := results.Encode(r); err != nil {
			return err
		}
	}
}
