package study

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/vistula-lang/vistula/compiler"
)

// usualTasks is within Slurm's default MaxArraySize, and a fair number of jobs to ask of a shared cluster.
const usualTasks = 1000

// A plan is all that a job needs. It holds the compiled program, so the sources may change while the jobs wait.
type plan struct {
	Design
	Bundle []byte
	// Key is that of the first scenario, which another version of Vistula might not arrive at.
	Key string
	// Tasks has the runs of each task of the array.
	Tasks [][]Run
}

// A Submission is a job array that does a study's runs, and the job that then summarises them.
type Submission struct {
	Array, Merge string
	Tasks        int
	// Logs is the folder for the jobs' output.
	Logs string
}

// FindSlurm reports an error if jobs cannot be submitted from here.
func FindSlurm() error {
	if _, err := exec.LookPath("sbatch"); err != nil {
		return errors.New("--slurm needs Slurm's command sbatch, which is not on the PATH")
	}
	return nil
}

// Submit gives the runs to Slurm, in an array of at most so many tasks, or of a number that suits if that is zero.
// A job runs the given command, followed by the plan and, for a task, by its number.
func (s *Study) Submit(ctx context.Context, runs []Run, tasks int, command ...string) (sub Submission, err error) {
	if tasks == 0 {
		tasks = usualTasks
	}
	// Without the configuration, sbatch itself will say what is wrong.
	configuration, _ := exec.CommandContext(ctx, "scontrol", "show", "config").Output()
	limit := arrayLimit(string(configuration), tasks)
	sub = Submission{Tasks: max(min(limit, len(runs)), 1), Logs: filepath.Join(s.Out, slurmFolder)}
	name, err := s.writePlan(sub.Logs, runs, sub.Tasks)
	if err != nil {
		return sub, err
	}
	line := shellLine(append(command, name)...)
	// A task skips the runs that have succeeded, so it loses little by being requeued.
	options, task := []string{"--job-name=vistula-study", logOption(sub.Logs, "%j.log")}, "0"
	if limit > 0 {
		options, task = []string{options[0], logOption(sub.Logs, "%A_%a.log"), fmt.Sprintf("--array=0-%d", sub.Tasks-1)}, `"$SLURM_ARRAY_TASK_ID"`
	}
	if sub.Array, err = sbatch(ctx, sub.Logs, line+" "+task, options...); err != nil {
		return sub, fmt.Errorf("%w\nIf the cluster limits your number of jobs, ask for fewer with --jobs", err)
	}
	// With afterok, one failed task would leave this job pending for ever.
	sub.Merge, err = sbatch(ctx, sub.Logs, line, "--job-name=vistula-merge", logOption(sub.Logs, "merge-%j.log"), "--dependency=afterany:"+sub.Array)
	if err != nil {
		return sub, fmt.Errorf("%w\nThe replications are job %s. When it has ended, give the same command again to summarise them", err, sub.Array)
	}
	return sub, nil
}

// logOption names a job's log. Slurm takes the whole path as a pattern, even the part that --chdir
// gives, and a job whose log cannot be opened fails unseen. After a backslash it replaces no symbol.
func logOption(folder, pattern string) string {
	if strings.Contains(folder, `\`) {
		return "--output=" + strings.ReplaceAll(folder, `\`, `\\`) + "/jobs.log"
	}
	return "--output=" + strings.ReplaceAll(folder, "%", "%%") + "/" + pattern
}

// arrayLimit lowers a number of tasks to what slurm.conf(5) allows. It is zero if job arrays are disabled.
func arrayLimit(configuration string, tasks int) int {
	setting := func(pattern string) (int, bool) {
		match := regexp.MustCompile(pattern).FindStringSubmatch(configuration)
		if match == nil {
			return 0, false
		}
		n, err := strconv.Atoi(match[1])
		return n, err == nil
	}
	for _, pattern := range []string{`(?m)^MaxArraySize\s*= (\d+)`, `(?im)^SchedulerParameters\s*=.*\bmax_array_tasks=(\d+)`} {
		if n, found := setting(pattern); found {
			tasks = min(tasks, n)
		}
	}
	// Each task counts as a job, and the merging job and other people's need room too.
	if n, found := setting(`(?m)^MaxJobCount\s*= (\d+)`); found {
		tasks = min(tasks, max(n/2, 1))
	}
	return tasks
}

func (s *Study) writePlan(folder string, runs []Run, tasks int) (name string, err error) {
	p := plan{Design: s.Design, Key: s.scenarios[0].key, Tasks: make([][]Run, tasks)}
	// Neighbouring runs are of different scenarios, so each task gets its share of the slow ones.
	for i := range tasks {
		p.Tasks[i] = runs[i*len(runs)/tasks : (i+1)*len(runs)/tasks]
	}
	if p.Bundle, err = compiler.Bundle(s.loaded, s.encoding()); err != nil {
		return "", err
	}
	data, err := json.Marshal(p)
	if err == nil {
		err = os.MkdirAll(folder, 0o777)
	}
	if err != nil {
		return "", err
	}
	name = filepath.Join(folder, "plan-"+digestOf(string(data))+".json")
	return name, compiler.WriteFile(name, data, 0o666)
}

// sbatch submits a command, and returns the number of its job.
func sbatch(ctx context.Context, folder, line string, options ...string) (string, error) {
	var complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, "sbatch", append(options, "--parsable", "--requeue", "--open-mode=append", "--chdir="+folder)...)
	cmd.Stdin, cmd.Stderr = strings.NewReader("#!/bin/sh\nexec "+line+"\n"), &complaints
	// The user's other SBATCH_ variables choose the partition, the account and the limits.
	cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool {
		return strings.HasPrefix(v, "SBATCH_ARRAY_INX=") || strings.HasPrefix(v, "SBATCH_WAIT=")
	})
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("sbatch failed (%v): %s", err, strings.TrimSpace(complaints.String()))
	}
	// A site's wrapper may say more, and the name of the cluster may follow.
	match := regexp.MustCompile(`(?m)^(\d+)(;.*)?$`).FindSubmatch(output)
	if match == nil {
		return "", fmt.Errorf("sbatch gave no job number, but said %q", output)
	}
	return string(match[1]), nil
}

// ReadPlan returns the study that Submit gave to its jobs, and the runs of each task.
func ReadPlan(name string) (*Study, [][]Run, error) {
	data, err := os.ReadFile(name)
	if err != nil {
		return nil, nil, err
	}
	var p plan
	if json.Unmarshal(data, &p) != nil || name != filepath.Join(filepath.Dir(name), "plan-"+digestOf(string(data))+".json") {
		return nil, nil, fmt.Errorf("%s is not the plan of a study, or is damaged", name)
	}
	loaded, _, err := compiler.Unbundle(p.Bundle)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", name, err)
	}
	s, err := New(p.Design, loaded)
	if err == nil && s.scenarios[0].key != p.Key {
		err = errors.New("the study was submitted by another version of Vistula: submit it again")
	}
	return s, p.Tasks, err
}

// Unfinished returns those of the runs that have not succeeded.
func (s *Study) Unfinished(runs []Run) []Run {
	return slices.DeleteFunc(runs, func(r Run) bool { return s.load(r).Failure == "" })
}
