package main

import (
	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/study"
	"github.com/vistula-lang/vistula/runtime/host"
)

// experimentFlags make one run the same as a replication of a study.
func experimentFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "seed", Usage: "let the seed `N` enter every Stream, as a study does"},
		&cli.StringSliceFlag{Name: "set", Usage: "give a value to a parameter of a Modelling program: `NAME=VALUE`", KeepSpace: true},
	}
}

// experiment is what those flags ask for. It has no host.Experiment if they are absent.
type experiment struct {
	*host.Experiment
	settings []study.Factor
}

func experimentOf(c *cli.Context) (x experiment, err error) {
	if !c.IsSet("seed") && !c.IsSet("set") {
		return x, nil
	}
	x.Experiment = &host.Experiment{Parameters: map[string]string{}}
	if c.IsSet("seed") {
		if x.Seed, err = study.ParseSeed(c.String("seed")); err != nil {
			return x, wrongUsage(c, "--seed: %v", err)
		}
	}
	if x.settings, err = study.ParseSettings(c.StringSlice("set")); err != nil {
		return x, wrongUsage(c, "--set: %v", err)
	}
	for _, setting := range x.settings {
		x.Parameters[setting.Name] = setting.Values[0]
	}
	return x, nil
}

// warnOfUnused follows a run that has reached its end.
func (x experiment) warnOfUnused() {
	if x.Experiment == nil {
		return
	}
	if x.Seed != 0 && !x.Seeded {
		complain("warning: the program ignores the seed, since it makes no Stream")
	}
	for _, message := range study.Unread(x.settings, x.Asked) {
		complain("warning: %s", message)
	}
}
