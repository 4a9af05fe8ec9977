package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strconv"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/study"
)

// failuresShown is how many failed replications are reported in full. A file has them all.
const failuresShown = 3

func studyCommand() *cli.Command {
	return &cli.Command{
		Name: "study", Usage: "run replications of a Modelling program, and summarise them", ArgsUsage: "PROGRAM",
		Description: "It writes DIR/summary.csv and DIR/report.html. Given again, it does only the replications that DIR lacks.\n" +
			"The limits on time and memory are for each replication. Arguments for the program follow --.",
		Flags: executionFlags(
			&cli.StringFlag{Name: "seeds", Usage: "make a replication for each seed in `LIST`, such as 1-100"},
			&cli.StringFlag{Name: "out", Usage: "keep the results in the folder `DIR`", TakesFile: true},
			&cli.StringSliceFlag{Name: "vary", Usage: "make a scenario for each value of a parameter: `NAME=A,B,C`", KeepSpace: true},
			&cli.IntFlag{Name: "jobs", Usage: "run `N` replications at a time, or submit at most N tasks", DefaultText: "one for each core"},
			&cli.BoolFlag{Name: "slurm", Usage: "submit a job array and a merging job to Slurm", DisableDefaultText: true},
			&cli.StringFlag{Name: "plan", Hidden: true},
		),
		Action: func(c *cli.Context) error {
			ctx, cancel := execution{}.context()
			defer cancel(nil)
			if c.IsSet("plan") {
				return slurmJob(ctx, c)
			}
			return conductStudy(ctx, c)
		},
	}
}

func conductStudy(ctx context.Context, c *cli.Context) error {
	design, err := designOf(c)
	if err != nil {
		return err
	}
	loaded, err := loadProgram(c, design.Name)
	if err != nil {
		return err
	}
	s, err := study.New(design, loaded)
	if err != nil {
		return reporterOf(c).reportError(compileError, err)
	}
	pending, err := s.Prepare()
	if err != nil {
		return err
	}
	if done := s.Size() - len(pending); done > 0 {
		complain("%d of %d replications are in %s already", done, s.Size(), c.String("out"))
	}
	if c.Bool("slurm") && len(pending) > 0 {
		return submitStudy(ctx, c, s, pending)
	}
	jobs := runtime.GOMAXPROCS(0)
	if c.IsSet("jobs") {
		jobs = c.Int("jobs")
	}
	collectRarely()
	bar := newProgressBar(s.Size()-len(pending), s.Size())
	err = s.Work(ctx, pending, jobs, bar.show)
	if bar.clear(); err != nil {
		return studyStopped(err)
	}
	return summarise(s, c.String("out"))
}

func designOf(c *cli.Context) (d study.Design, err error) {
	switch {
	case c.NArg() == 0 || c.String("seeds") == "" || c.String("out") == "":
		return d, wrongUsage(c, "study takes a PROGRAM, --seeds and --out, as in: vistula study main.sim --seeds 1-100 --out results")
	case c.IsSet("jobs") && c.Int("jobs") < 1:
		return d, wrongUsage(c, "--jobs must be at least 1")
	case c.Bool("slurm") && study.FindSlurm() != nil:
		return d, study.FindSlurm()
	}
	e, err := settingsOf(c)
	if err != nil {
		return d, err
	}
	d = study.Design{Name: c.Args().First(), Args: c.Args().Tail(), Flags: flagsForRun(c),
		Encoding: c.String("encoding"), Engine: e.options.Engine, Strict: e.options.Strict, MaxMemory: e.options.MaxMemory, Timeout: e.timeout}
	if d.Seeds, err = study.ParseSeeds(c.String("seeds")); err != nil {
		return d, wrongUsage(c, "--seeds: %v", err)
	}
	if d.Factors, err = study.ParseFactors(c.StringSlice("vary")); err != nil {
		return d, wrongUsage(c, "--vary: %v", err)
	}
	if d.Home, err = os.Getwd(); err != nil {
		return d, err
	}
	if d.Out, err = filepath.Abs(c.String("out")); err != nil {
		return d, err
	}
	return d, study.CheckFolder(c.String("out"))
}

// flagsForRun returns those of the study's flags that run needs to repeat a replication.
func flagsForRun(c *cli.Context) (flags []string) {
	for _, flag := range executionFlags() {
		switch name := flag.Names()[0]; {
		case name == "L":
			for _, folder := range c.StringSlice(name) {
				flags = append(flags, "-L", folder)
			}
		case name != "json" && c.IsSet(name):
			flags = append(flags, "--"+name, c.String(name))
		}
	}
	return flags
}

func studyStopped(err error) error {
	if !errors.Is(err, context.Canceled) {
		return err
	}
	complain("the study was interrupted; the same command goes on from here")
	return runtimeError
}

func summarise(s *study.Study, out string) error {
	summary, err := s.Summarise()
	if err != nil {
		return err
	}
	if err := show(summary.Table()); err != nil {
		return err
	}
	for _, warning := range summary.Warnings {
		complain("warning: %s", warning)
	}
	for _, failure := range summary.Failures[:min(len(summary.Failures), failuresShown)] {
		fmt.Fprintln(os.Stderr, failure)
	}
	for _, mistake := range summary.Mistakes {
		complain("%s", mistake)
	}
	switch {
	case len(summary.Failures) > 0:
		complain("%d of %d replications failed, and the figures leave them out; see %s", len(summary.Failures), s.Size(), filepath.Join(out, "failures.txt"))
		return runtimeError
	case len(summary.Mistakes) > 0:
		return usageError
	}
	return nil
}

func submitStudy(ctx context.Context, c *cli.Context, s *study.Study, pending []study.Run) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	sub, err := s.Submit(ctx, pending, c.Int("jobs"), self, "study", "--plan")
	if err != nil {
		return err
	}
	tasks := "1 task"
	if sub.Tasks > 1 {
		tasks = fmt.Sprint(sub.Tasks, " tasks")
	}
	return show(fmt.Sprintf("Job %s does the replications (%d, in %s). Job %s then writes %s.\nTheir logs are in %s.\n",
		sub.Array, len(pending), tasks, sub.Merge, filepath.Join(c.String("out"), "summary.csv"), sub.Logs))
}

// slurmJob does one task of a plan or, if it is given no number, the summary.
func slurmJob(ctx context.Context, c *cli.Context) error {
	s, tasks, err := study.ReadPlan(c.String("plan"))
	if err != nil {
		return err
	}
	if c.NArg() == 0 {
		return summarise(s, s.Out)
	}
	task, err := strconv.Atoi(c.Args().First())
	if err != nil || task < 0 || task >= len(tasks) {
		return fmt.Errorf("the plan has no task %q", c.Args().First())
	}
	var progress study.Progress
	if err := s.Work(ctx, s.Unfinished(tasks[task]), 1, func(p study.Progress) { progress = p }); err != nil {
		return studyStopped(err)
	}
	if progress.Failed > 0 {
		complain("%d of this task's replications failed; the merging job reports them", progress.Failed)
		return runtimeError
	}
	return nil
}
