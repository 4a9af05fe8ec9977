// Package study runs replications of a Modelling program, and summarises them.
//
// A study is a grid of runs: each scenario with each seed. A run's result depends
// only on the program, its inputs, the scenario and the seed, and is stored in a
// file of its own, in a folder that is named by a digest of the program and the
// scenario. So any number of workers can fill the grid in any order, and stop and
// start, with no lock and no journal. The summary reads the grid in a fixed
// order, and is therefore the same however it was filled.
package study

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/source"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// mostRuns keeps a slip of the finger from filling the memory or the disk.
const mostRuns = 10_000_000

// A Design says what a study is to run. It can be stored as JSON.
type Design struct {
	// Name, Flags and Args are the program, the flags of run and the program's arguments, as they were typed.
	Name        string
	Flags, Args []string
	// Home is the folder in which the program finds its files, and Out the one for the results. Both are absolute.
	Home, Out string
	Seeds     []int64
	Factors   []Factor

	// Encoding is the name of that of the image files, or empty for the usual one.
	Encoding  string
	Engine    vm.Engine
	Strict    bool
	MaxMemory int64
	// Timeout bounds each replication, unless it is zero.
	Timeout time.Duration
}

func (d Design) encoding() source.Encoding {
	encoding, _ := source.Named(d.Encoding) // the command has refused a wrong name
	return encoding
}

// A Study is a design with its program.
type Study struct {
	Design
	loaded    *bytecode.Loaded
	program   *vm.Program
	scenarios []scenario
	inputs    inputs
}

// A scenario has a value for each factor.
type scenario struct {
	values []string
	key    string
}

// A Run is the number of one replication of one scenario. The first seed of every scenario comes first.
type Run int

// New links the program. An error in doing so is a *diag.Diagnostic.
func New(design Design, loaded *bytecode.Loaded) (*Study, error) {
	modules := modulesOf(loaded)
	if !slices.ContainsFunc(modules, func(m *bytecode.Loaded) bool { return m.Standard && strings.EqualFold(m.Name, "Modelling") }) {
		return nil, fmt.Errorf("%s does not use the library Modelling, so it has no streams to seed and no statistics to collect", design.Name)
	}
	grid, err := combinations(design.Factors, len(design.Seeds))
	if err != nil {
		return nil, err
	}
	s := &Study{Design: design, loaded: loaded, inputs: inputs{home: design.Home}}
	if s.program, err = vm.Link(loaded, nil); err != nil {
		return nil, err
	}
	identity := []string{strconv.FormatBool(design.Strict), design.Encoding, fmt.Sprintf("%q", design.Args)}
	for _, m := range modules {
		identity = append(identity, digestOf(string(bytecode.Encode(m.Module))))
	}
	for _, values := range grid {
		parameters := s.parameters(scenario{values: values})
		facts := slices.Clone(identity)
		for _, name := range slices.Sorted(maps.Keys(parameters)) {
			facts = append(facts, name, parameters[name])
		}
		s.scenarios = append(s.scenarios, scenario{values, digestOf(fmt.Sprintf("%q", facts))})
	}
	return s, nil
}

func modulesOf(main *bytecode.Loaded) []*bytecode.Loaded {
	modules := []*bytecode.Loaded{main}
	for i := 0; i < len(modules); i++ {
		for _, used := range modules[i].Uses {
			if !slices.Contains(modules, used) {
				modules = append(modules, used)
			}
		}
	}
	return modules
}

func digestOf(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:12])
}

// combinations lists the scenarios' values, with the last factor changing fastest.
func combinations(factors []Factor, seeds int) ([][]string, error) {
	grid := [][]string{nil}
	for _, factor := range factors {
		if len(grid)*seeds > mostRuns/len(factor.Values) {
			return nil, fmt.Errorf("a study can have at most %d replications over all its scenarios", mostRuns)
		}
		var wider [][]string
		for _, values := range grid {
			for _, value := range factor.Values {
				wider = append(wider, append(slices.Clip(values), value))
			}
		}
		grid = wider
	}
	return grid, nil
}

// Size returns the number of runs.
func (s *Study) Size() int { return len(s.scenarios) * len(s.Seeds) }

func (s *Study) runOf(scenario, seed int) Run { return Run(seed*len(s.scenarios) + scenario) }

func (s *Study) scenarioOf(r Run) scenario { return s.scenarios[int(r)%len(s.scenarios)] }

func (s *Study) seedOf(r Run) int64 { return s.Seeds[int(r)/len(s.scenarios)] }

func (s *Study) parameters(sc scenario) map[string]string {
	parameters := map[string]string{}
	for i, factor := range s.Factors {
		parameters[factor.Name] = sc.values[i]
	}
	return parameters
}

// settings returns NAME=VALUE for each factor.
func (s *Study) settings(sc scenario) (words []string) {
	for i, factor := range s.Factors {
		words = append(words, factor.Name+"="+sc.values[i])
	}
	return words
}

// command returns the command that repeats a run, from the home folder.
func (s *Study) command(r Run) string {
	words := slices.Concat([]string{"vistula", "run"}, s.Flags, []string{"--seed", strconv.FormatInt(s.seedOf(r), 10)})
	for _, setting := range s.settings(s.scenarioOf(r)) {
		words = append(words, "--set", setting)
	}
	if words = append(words, s.Name); len(s.Args) > 0 {
		words = slices.Concat(words, []string{"--"}, s.Args)
	}
	return shellLine(words...)
}

// shellLine quotes words for a POSIX shell.
func shellLine(words ...string) string {
	const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:"
	quoted := slices.Clone(words)
	for i, word := range words {
		if word == "" || strings.Trim(word, plain) != "" {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
