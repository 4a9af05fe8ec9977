package study

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"

	"github.com/vistula-lang/vistula/compiler"
)

// The names in a study's folder.
const (
	summaryFile        = "summary.csv"
	reportFile         = "report.html"
	failuresFile       = "failures.txt"
	replicationsFolder = "replications"
	unfinishedFolder   = "unfinished"
	slurmFolder        = "slurm"
)

// A result is what is stored of one run.
type result struct {
	Scenario string
	Seed     int64
	// Failure is the report of the error that ended the run, if one did.
	Failure    string    `json:",omitempty"`
	Warnings   []warning `json:",omitempty"`
	Statistics []observation
	Asked      []string `json:",omitempty"`
	Seeded     bool
	// Inputs has a digest of each file and environment variable that the run read.
	Inputs map[string]string `json:",omitempty"`
}

type warning struct{ Code, Report string }

// An observation is the mean of a statistic in one run. That is nil if the statistic has no finite one.
type observation struct {
	Title, Kind string
	Mean        *float64
}

// stem is the folder for the files that a run writes. With ".json" it is the file of its result.
func (s *Study) stem(r Run) string {
	return filepath.Join(s.Out, replicationsFolder, s.scenarioOf(r).key, strconv.FormatInt(s.seedOf(r), 10))
}

func (s *Study) save(r Run, res result) error {
	res.Scenario, res.Seed = s.scenarioOf(r).key, s.seedOf(r)
	data, err := json.Marshal(res)
	if err != nil {
		return err
	}
	return compiler.WriteFile(s.stem(r)+".json", append(data, '\n'), 0o666)
}

// load returns the result of a run. If there is none that can be used, its Failure says why.
func (s *Study) load(r Run) (res result) {
	data, err := os.ReadFile(s.stem(r) + ".json")
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return result{Failure: "it has no result: its job was cancelled, killed or ran out of time\n"}
	case err != nil:
		return result{Failure: fmt.Sprintf("its result cannot be read: %v\n", compiler.Cause(err))}
	case json.Unmarshal(data, &res) != nil || res.Scenario != s.scenarioOf(r).key || res.Seed != s.seedOf(r):
		return result{Failure: "its stored result is damaged\n"}
	}
	if input, changed := s.inputs.changed(res.Inputs); changed {
		return result{Failure: fmt.Sprintf("it read the %s, which has changed since\n", input)}
	}
	return res
}

// Prepare makes the folders, removes what would be out of date, and returns the runs that have not yet succeeded.
func (s *Study) Prepare() (pending []Run, err error) {
	for _, sc := range s.scenarios {
		if err := os.MkdirAll(filepath.Join(s.Out, replicationsFolder, sc.key), 0o777); err != nil {
			return nil, err
		}
	}
	outdated := []string{filepath.Join(s.Out, summaryFile), filepath.Join(s.Out, reportFile), filepath.Join(s.Out, failuresFile)}
	for r := range Run(s.Size()) {
		if s.load(r).Failure != "" {
			pending, outdated = append(pending, r), append(outdated, s.stem(r)+".json")
		}
	}
	for _, name := range outdated {
		if err := os.Remove(name); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	return pending, nil
}

// CheckFolder refuses a folder in which the study would replace files that no study wrote.
func CheckFolder(out string) error {
	if _, err := os.Stat(filepath.Join(out, replicationsFolder)); err == nil {
		return nil
	}
	for _, name := range []string{summaryFile, reportFile, failuresFile, unfinishedFolder} {
		if _, err := os.Lstat(filepath.Join(out, name)); err == nil {
			return fmt.Errorf("%s is not from a study, and would be replaced: choose another folder", filepath.Join(out, name))
		}
	}
	return nil
}
