package main

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/debug"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// A tool watches a run, and has written all of its file once it is closed.
type tool interface {
	Observer() vm.Observer
	io.Closer
}

func toolFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "profile", Usage: "write the time of each procedure and line to `FILE`, for pprof", TakesFile: true},
		&cli.StringFlag{Name: "trace", Usage: "write coroutine switches, process events and kills to `FILE`, for Perfetto", TakesFile: true},
		&cli.StringFlag{Name: "heap", Usage: "draw the heap at the end or at the error in `FILE`, as DOT or, for .svg, as SVG", TakesFile: true},
	}
}

// tools are those that the flags of one run ask for.
type tools struct {
	tools []tool
	files []*draft
}

// openTools creates the files before the run, so that a wrong name costs no time.
func openTools(c *cli.Context, loaded *bytecode.Loaded) (t tools, err error) {
	for _, flag := range []string{"profile", "trace", "heap"} {
		if !c.IsSet(flag) {
			continue
		}
		if err := t.open(flag, c.String(flag), append(sourcesOfProgram(loaded), c.Args().First())); err != nil {
			t.discard()
			return tools{}, err
		}
	}
	return t, nil
}

func (t *tools) open(flag, name string, sources []string) error {
	if slices.ContainsFunc(t.files, func(other *draft) bool { return filepath.Clean(other.name) == filepath.Clean(name) }) {
		return fmt.Errorf("two flags would write %s", name)
	}
	file, err := newDraft(name, sources)
	if err != nil {
		return err
	}
	t.files = append(t.files, file)
	switch flag {
	case "profile":
		t.tools = append(t.tools, debug.NewProfile(file))
	case "trace":
		t.tools = append(t.tools, debug.NewTrace(file))
	default:
		t.tools = append(t.tools, debug.NewPicture(file, formatOf(name)))
	}
	return nil
}

func (t tools) observers() (observers []vm.Observer) {
	for _, tool := range t.tools {
		observers = append(observers, tool.Observer())
	}
	return observers
}

// finish puts the files in their places, and complains of those that fail.
func (t tools) finish() (complete bool) {
	complete = true
	for i, tool := range t.tools {
		if err := t.files[i].finish(tool.Close()); err != nil {
			complain("%v", err)
			complete = false
		}
	}
	return complete
}

func (t tools) discard() {
	for _, file := range t.files {
		file.discard()
	}
}

func sourcesOfProgram(loaded *bytecode.Loaded) []string {
	return sourcesOf(loaded, map[*bytecode.Loaded]bool{})
}

func formatOf(picture string) debug.Format {
	if strings.EqualFold(filepath.Ext(picture), ".svg") {
		return debug.SVG
	}
	return debug.DOT
}

func savePicture(name string, graph *debug.Graph, sources []string) error {
	file, err := newDraft(name, sources)
	if err != nil {
		return err
	}
	return file.finish(graph.Write(file, formatOf(name)))
}
