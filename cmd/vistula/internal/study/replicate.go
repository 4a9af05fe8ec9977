package study

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// Progress counts the runs that a call of Work has finished, and those of them that failed.
type Progress struct{ Done, Failed int }

// Work does the runs, with so many at a time, and tells of each that it has stored.
// A run that fails is stored as such. The error is the context's, or one in storing.
func (s *Study) Work(ctx context.Context, runs []Run, jobs int, tell func(Progress)) error {
	var (
		progress Progress
		telling  sync.Mutex
	)
	group, working := errgroup.WithContext(ctx)
	group.SetLimit(jobs)
	for _, r := range runs {
		if working.Err() != nil {
			break
		}
		group.Go(func() error {
			succeeded, err := s.replicate(working, r)
			if err != nil {
				return err
			}
			telling.Lock()
			defer telling.Unlock()
			if progress.Done++; !succeeded {
				progress.Failed++
			}
			tell(progress)
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return ctx.Err()
}

func (s *Study) replicate(ctx context.Context, r Run) (succeeded bool, err error) {
	w := s.newWorkspace()
	res := s.execute(ctx, r, w)
	if ctx.Err() != nil {
		w.discard()
		return false, ctx.Err()
	}
	if err := w.keep(s.stem(r)); err != nil {
		return false, err
	}
	return res.Failure == "", s.save(r, res)
}

func (s *Study) execute(ctx context.Context, r Run, w *workspace) (res result) {
	if s.Timeout > 0 {
		var release context.CancelFunc
		ctx, release = context.WithTimeout(ctx, s.Timeout)
		defer release()
	}
	experiment := &host.Experiment{Seed: s.seedOf(r), Parameters: s.parameters(s.scenarioOf(r)), Collect: true}
	world := host.World{Stdout: outlet{w, outputFile}, Stderr: outlet{w, errorFile}, Drawing: w.savePage, Encoding: s.encoding(),
		Files: w, Args: s.Args, Getenv: w.getenv, Experiment: experiment, Warn: res.warn}
	ending, err := s.program.Run(ctx, vm.Options{World: world, Engine: s.Engine, Strict: s.Strict, MaxMemory: s.MaxMemory})
	res.Asked, res.Seeded, res.Inputs = experiment.Asked, experiment.Seeded, w.read
	d, isReport := errors.AsType[*diag.Diagnostic](err)
	switch {
	case isReport:
		res.Failure = d.Render(diag.Plain)
	case err != nil:
		res.Failure = err.Error() + "\n"
	case ending.Status != 0:
		res.Failure = fmt.Sprintf("the program ended with the exit status %d\n", ending.Status)
	case experiment.Ended < experiment.Begun:
		res.Failure = "a Modelling block was left by a goto or by exit_program, so its statistics could not be collected\n"
	default:
		res.Statistics = observationsOf(experiment.Statistics)
	}
	return res
}

// warn keeps the first warning of each kind.
func (res *result) warn(d *diag.Diagnostic) {
	if !slices.ContainsFunc(res.Warnings, func(w warning) bool { return w.Code == string(d.Code) }) {
		res.Warnings = append(res.Warnings, warning{string(d.Code), d.Render(diag.Plain)})
	}
}

func observationsOf(statistics []host.Statistic) (observations []observation) {
	for _, statistic := range statistics {
		o := observation{Title: statistic.Title, Kind: statistic.Kind}
		if (statistic.Count > 0 || statistic.Kind == "level") && !math.IsNaN(statistic.Mean) && !math.IsInf(statistic.Mean, 0) {
			o.Mean = &statistic.Mean
		}
		observations = append(observations, o)
	}
	return observations
}
