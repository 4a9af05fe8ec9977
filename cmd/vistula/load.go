package main

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/source"
)

// compilerFlags returns the flags of every command that compiles, then the given ones.
func compilerFlags(more ...cli.Flag) []cli.Flag {
	return slices.Concat([]cli.Flag{
		&cli.StringSliceFlag{Name: "L", Usage: "look for libraries in `DIR`, before the folders of $VISTULA_PATH", TakesFile: true, KeepSpace: true},
	}, sourceFlags(), []cli.Flag{
		&cli.BoolFlag{Name: "json", Usage: "write diagnostics as JSON, one to a line", DisableDefaultText: true},
	}, more)
}

// sourceFlags returns the flags that say how a source is read.
func sourceFlags() []cli.Flag {
	return []cli.Flag{
		choiceFlag("dialect", "the system that the program was written for", dialect.Names()...),
		&cli.StringFlag{Name: "select", Usage: "set the `LETTERS` that %+ and %- lines test, or in the cim dialect define NAME,NAME for %ifdef"},
		&cli.GenericFlag{Name: "encoding", Usage: "the encoding of sources and image files, such as `windows-1250`", Value: &encodingValue{}, DefaultText: "UTF-8"},
	}
}

// encodingOf returns the encoding that the command line names, if it does.
func encodingOf(c *cli.Context) source.Encoding {
	encoding, _ := source.Named(c.String("encoding")) // the flag has refused a wrong name
	return encoding
}

func compilerConfig(c *cli.Context) compiler.Config {
	path := slices.Concat(c.StringSlice("L"), filepath.SplitList(os.Getenv("VISTULA_PATH")))
	chosen, _ := dialect.Named(c.String("dialect")) // the flag has refused a wrong name
	return compiler.Config{
		Path:    slices.DeleteFunc(path, func(folder string) bool { return folder == "" }),
		Dialect: chosen, Select: c.String("select"), Encoding: encodingOf(c),
	}
}

// load compiles or decodes a file, and reports the diagnostics.
func load(c *cli.Context, name string) (*bytecode.Loaded, error) {
	loaded, diagnostics, err := compiler.Load(name, compilerConfig(c))
	if err != nil {
		return nil, err
	}
	return loaded, reporterOf(c).report(compileError, diagnostics...)
}

// loadProgram is load for a file that is to be run.
func loadProgram(c *cli.Context, name string) (*bytecode.Loaded, error) {
	loaded, err := load(c, name)
	if err == nil && !compiler.IsProgram(loaded.Module) {
		return nil, reporterOf(c).report(usageError, &diag.Diagnostic{Code: diag.NotAProgram,
			Message: name + " is a library, not a program: use it from a program with an external declaration"})
	}
	return loaded, err
}

// reporter writes diagnostics to standard error.
type reporter struct{ json bool }

func reporterOf(c *cli.Context) reporter { return reporter{json: c.Bool("json")} }

// report writes diagnostics. If any is an error, it returns the exit status:
// the given one, unless the fault is Vistula's.
func (r reporter) report(onError status, diagnostics ...*diag.Diagnostic) error {
	list := diag.List(diagnostics)
	switch {
	case len(list) == 0:
	case r.json:
		// A failure to report has nowhere to be reported.
		_ = list.WriteJSON(os.Stderr)
	default:
		fmt.Fprint(os.Stderr, list.Render(errorStyle()))
	}
	switch {
	case slices.ContainsFunc(list, func(d *diag.Diagnostic) bool { return d.Code == diag.InternalError }):
		return ownFault
	case list.HasErrors():
		return onError
	}
	return nil
}

// reportError is report for an error from the runtime, which may be nil.
func (r reporter) reportError(onError status, err error) error {
	if d, ok := err.(*diag.Diagnostic); ok {
		return r.report(onError, d)
	}
	return err
}

func errorStyle() diag.Style {
	// The old Windows console shows escapes as text.
	oldConsole := runtime.GOOS == "windows" && os.Getenv("WT_SESSION") == ""
	if oldConsole || os.Getenv("NO_COLOR") != "" || os.Getenv("TERM") == "dumb" || !term.IsTerminal(int(os.Stderr.Fd())) {
		return diag.Plain
	}
	return diag.Coloured
}

// writeOutput writes a command's product, but never over a source that went into it.
func writeOutput(name string, data []byte, mode os.FileMode, input string, from *bytecode.Loaded) error {
	if target, err := os.Stat(name); err == nil {
		for _, path := range append(sourcesOf(from, map[*bytecode.Loaded]bool{}), input) {
			if source, err := os.Stat(path); err == nil && os.SameFile(source, target) {
				return fmt.Errorf("the output would overwrite %s", path)
			}
		}
	}
	return compiler.WriteFile(name, data, mode)
}

func sourcesOf(m *bytecode.Loaded, seen map[*bytecode.Loaded]bool) (paths []string) {
	if seen[m] {
		return nil
	}
	seen[m] = true
	for _, file := range m.Files {
		paths = append(paths, file.Name)
	}
	for _, used := range m.Uses {
		paths = append(paths, sourcesOf(used, seen)...)
	}
	return paths
}
