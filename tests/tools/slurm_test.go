//go:build slurm

// These tests need the one-node Slurm of tests/slurm/cluster: run them with `make test-slurm`.

package tools

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"time"
)

// onSlurm keeps the tests off any real cluster that this machine can submit to.
func onSlurm(t *testing.T, test func(p place)) {
	if os.Getenv("VISTULA_TEST_CLUSTER") == "" {
		t.Fatal("run this test under tests/slurm/cluster")
	}
	onBothEngines(t, gated(t), func(p place) {
		p.run(0, gatedStudy("local")...)
		test(p)
	})
}

func (p place) slurm(command string, args ...string) string {
	p.Helper()
	return strings.TrimSpace(p.finish(0, exec.CommandContext(p.Context(), command, args...)))
}

// submit returns the number of the job array.
func (p place) submit(out, tasks string, more ...string) string {
	p.Helper()
	output := p.run(0, gatedStudy(out, append(more, "--slurm")...)...)
	p.expect(output, tasks)
	return regexp.MustCompile(`Job (\d+)`).FindStringSubmatch(output)[1]
}

func (p place) waitForSummary(out string) {
	p.Helper()
	p.waitFor("the merging job", func() bool { return p.exists(out + "/summary.csv") })
}

func TestSlurmGivesTheSameSummaryWithinTheArrayLimit(t *testing.T) {
	onSlurm(t, func(p place) {
		folders := []string{"it's 100%j", `a\b %A`}
		for _, out := range folders {
			p.submit(out, "24, in 4 tasks")
		}
		p.write("main.sim", "the jobs do not read this")
		for _, out := range folders {
			p.waitForSummary(out)
			p.expectSameStudy("local", out)
		}
	})
}

func TestSlurmMergesAfterFailures(t *testing.T) {
	onSlurm(t, func(p place) {
		p.write("trap", "")
		p.run(3, gatedStudy("trapped")...)
		p.submit("out", "in 2 tasks", "--jobs", "2")
		p.waitForSummary("out")
		p.expectSameStudy("trapped", "out")
		p.expect(p.read("out/failures.txt"), "trapped", "To repeat it: vistula run --seed")
	})
}

func TestSlurmTaskGoesOnWhenRequeued(t *testing.T) {
	onSlurm(t, func(p place) {
		p.write("gate", "")
		task := p.submit("out", "in 1 task", "--jobs", "1") + "_0"
		p.waitFor("a result", func() bool { return len(p.stored("out", "*.json")) > 0 })
		first := p.stored("out", "*.json")[0]
		before, err := os.Stat(first)
		p.must(err)

		p.slurm("scontrol", "requeue", task)
		p.waitFor("the task to be pending", func() bool { return p.slurm("squeue", "--noheader", "--format=%T", "--jobs", task) == "PENDING" })
		p.remove("gate")
		// Slurm would let two minutes pass. It counts whole seconds, and a launch too soon after the cancellation can be lost.
		time.Sleep(2 * time.Second)
		p.slurm("scontrol", "update", "JobId="+task, "StartTime=now")
		p.waitForSummary("out")
		p.expectSameStudy("local", "out")
		if after, err := os.Stat(first); err != nil || !os.SameFile(before, after) {
			p.Errorf("%s was made again (%v)", first, err)
		}
	})
}

func TestSlurmMergesAfterACancelledTask(t *testing.T) {
	onSlurm(t, func(p place) {
		p.write("gate", "")
		array := p.submit("out", "in 1 task", "--jobs", "1")
		p.waitFor("a result", func() bool { return len(p.stored("out", "*.json")) > 0 })
		p.slurm("scancel", array)
		p.waitForSummary("out")
		p.expect(p.read("out/failures.txt"), "seed 12, desks=2", "its job was cancelled")

		p.remove("gate")
		p.submit("out", "already", "--jobs", "1")
		p.waitForSummary("out")
		p.expectSameStudy("local", "out")
	})
}
