// Package engine is the Go half of the playground. It answers a request from
// the page by compiling, and perhaps running, a program that lives in memory.
//
// Everything that a program can use up is bounded: its storage, its output and
// its files. Time is not: the page ends the worker that the engine runs in.
package engine

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
	"testing/fstest"

	"github.com/vistula-lang/vistula"
)

// WebAssembly has no virtual memory, so a run takes all of maxMemory at its start.
const maxMemory = 128 << 20

const maxWarnings = 100

// Request is a program and what to do with it. Its twin is in src/protocol.ts.
type Request struct {
	// Main names the program among Files. It runs in the folder of that file.
	Main  string            `json:"main"`
	Files map[string]string `json:"files"`
	Input string            `json:"input"`
	// Run is false if only the compiler's diagnostics are wanted.
	Run bool `json:"run"`
}

// Outcome is how a request ended.
type Outcome struct {
	// End is "checked", "rejected", "finished", "failed" or "flooded".
	End    string `json:"end"`
	Status int    `json:"status"`
	// Reports holds each error and warning as the vistula command shows it.
	Reports []string `json:"reports,omitempty"`
	// Drawing is the page of what the program drew.
	Drawing string `json:"drawing,omitempty"`
}

// Answer carries out a request, and writes the program's output as it appears.
func Answer(request Request, output io.Writer) Outcome {
	sources := fstest.MapFS{}
	for name, text := range request.Files {
		sources[name] = &fstest.MapFile{Data: []byte(text)}
	}
	program, err := vistula.Compile(sources, request.Main, vistula.CompileOptions{})
	if err != nil {
		return Outcome{End: "rejected", Reports: reportsOf(err)}
	}
	outcome := Outcome{End: "checked"}
	if request.Run {
		outcome = run(program, request, output)
	}
	for _, warning := range program.Warnings() {
		outcome.Reports = append(outcome.Reports, warning.Report())
	}
	return outcome
}

func run(program *vistula.Program, request Request, output io.Writer) (outcome Outcome) {
	bounded := &boundedWriter{to: output}
	status, err := program.Run(context.Background(), vistula.RunOptions{
		Stdin: strings.NewReader(request.Input), Stdout: bounded,
		Files: newDisk(request.Files, path.Dir(request.Main)), MaxMemory: maxMemory, Track: true,
		Warn: func(warning *vistula.Error) {
			if len(outcome.Reports) < maxWarnings {
				outcome.Reports = append(outcome.Reports, warning.Report())
			}
		},
		Drawing: func(page []byte) error { outcome.Drawing = string(page); return nil },
	})
	switch {
	case bounded.full:
		outcome.End = "flooded"
	case err != nil:
		outcome.End, outcome.Reports = "failed", append(reportsOf(err), outcome.Reports...)
	default:
		outcome.End, outcome.Status = "finished", status
	}
	return outcome
}

func reportsOf(err error) (reports []string) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range joined.Unwrap() {
			reports = append(reports, reportsOf(each)...)
		}
		return reports
	}
	if failure, ok := errors.AsType[*vistula.Error](err); ok {
		return []string{failure.Report()}
	}
	return []string{fmt.Sprintln(err)}
}
