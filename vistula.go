// Package vistula compiles and runs Simula programs inside a Go program. It is
// the only package of this module with a supported interface.
//
// [Compile] makes a [Program], which can be run any number of times, also at
// once. A run reaches nothing but what its [RunOptions] give it, and gives its
// memory back when it ends.
package vistula

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/source"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// CompileOptions says how to compile a program.
type CompileOptions struct {
	// Libraries lists the folders searched for a library, after that of the file that uses it.
	Libraries []string
	// Portable selects the dialect of Portable Simula.
	Portable bool
	// Functions holds the Go functions that the program may declare, by their identification:
	//
	//	external Go procedure twice = "twice" is integer procedure twice(n); integer n;;
	//
	// Parameters and the result are int or int64 (integer), float64 (real), bool
	// (Boolean), rune (character) or string (text). A function may also take a
	// context.Context first, and return an error last. An error or panic is the
	// runtime error "program-error". Runs that overlap call the same functions.
	Functions map[string]any
	// Cim selects the dialect of GNU Cim. It excludes Portable.
	Cim bool
	// Select sets the selectors of conditional lines. With Cim it holds the names that are defined, with commas between them.
	Select string
	// Encoding names that of the sources, such as "windows-1250". If it is empty they are UTF-8, or are guessed with a warning.
	Encoding string
}

// Program is a compiled program with its libraries.
type Program struct {
	linked   *vm.Program
	warnings diag.List
}

// Compile compiles the named source in fsys, or loads it if it is a .vbc module.
//
// Mistakes in the program are reported by an [*Error] each, joined as by
// [errors.Join]. If the file cannot be read, the error is that of fsys.
func Compile(fsys fs.FS, name string, options CompileOptions) (program *Program, err error) {
	if fsys == nil {
		return nil, errors.New("vistula: Compile needs a file system")
	}
	functions, err := goFunctions(options.Functions)
	if err != nil {
		return nil, err
	}
	config, err := options.config(fsys)
	if err != nil {
		return nil, err
	}
	defer func() {
		if fault := recover(); fault != nil {
			err = errorOf(&diag.Diagnostic{Code: diag.InternalError, Message: fmt.Sprintf("a fault in Vistula itself: %v", fault)})
		}
	}()
	loaded, diagnostics, err := compiler.Load(name, config)
	switch {
	case err != nil:
		return nil, err
	case loaded == nil:
		return nil, joinErrors(diagnostics)
	}
	linked, err := vm.Link(loaded, functions)
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return nil, errorOf(d)
	} else if err != nil {
		return nil, err
	}
	return &Program{linked, diagnostics}, nil
}

func (o CompileOptions) config(fsys fs.FS) (config compiler.Config, err error) {
	config = compiler.Config{FS: fsys, Path: o.Libraries, Select: o.Select}
	switch {
	case o.Portable && o.Cim:
		return config, errors.New("vistula: a program has one dialect, but Portable and Cim are both set")
	case o.Portable:
		config.Dialect = dialect.Portable
	case o.Cim:
		config.Dialect = dialect.Cim
	}
	config.Encoding, err = encodingNamed(o.Encoding)
	return config, err
}

func encodingNamed(name string) (source.Encoding, error) {
	encoding, err := source.Named(name)
	if err != nil {
		err = fmt.Errorf("vistula: Encoding is %q, but %w", name, err)
	}
	return encoding, err
}

// Warnings returns the compiler's warnings.
func (p *Program) Warnings() (warnings []*Error) {
	for _, d := range p.warnings {
		warnings = append(warnings, errorOf(d))
	}
	return warnings
}

// RunOptions is all that a run can reach. With the zero value it has empty
// input, no files, arguments or environment, and its output is discarded.
type RunOptions struct {
	// Stdin is read through sysin. A read that is waiting when the context ends is abandoned.
	Stdin io.Reader
	// Stdout is written through sysout.
	Stdout io.Writer
	// Files holds the files that the program may open.
	Files FileSystem
	// Args are the program's arguments, without its own name.
	Args []string
	// Getenv gives the program's environment, as os.Getenv does.
	Getenv func(name string) string
	// MaxMemory bounds the program's storage, in bytes. Zero selects a limit below the machine's memory.
	MaxMemory int64
	// Strict selects the strict discipline for coroutines and references.
	Strict bool
	// Track records more for the reports of dangling references, and warns where one passes for none.
	Track bool
	// Interpret uses the interpreter, also where native code can be generated.
	Interpret bool
	// Warn is given each warning that arises while the program runs.
	Warn func(*Error)
	// Stderr is written through syserr.
	Stderr io.Writer
	// Encoding names that of Stdin and of the image files. If it is empty they are read as sources are, and written as UTF-8.
	Encoding string
	// Drawing is given the web page of what the program has drawn, at most once. Its error is a file-error.
	Drawing func(page []byte) error
}

// Run runs the program until it ends or ctx does, and returns the exit status
// that it asked for. Output is flushed and files are closed in either case.
// An error is an [*Error], unless the options are wrong.
func (p *Program) Run(ctx context.Context, options RunOptions) (status int, err error) {
	settings := vm.Options{
		World:     host.World{Stdin: options.Stdin, Stdout: options.Stdout, Files: options.Files, Args: options.Args, Getenv: options.Getenv},
		MaxMemory: options.MaxMemory, Strict: options.Strict, Track: options.Track,
	}
	settings.World.Stderr = options.Stderr
	if settings.World.Encoding, err = encodingNamed(options.Encoding); err != nil {
		return 0, err
	}
	if options.Interpret {
		settings.Engine = vm.Interpreter
	}
	settings.World.Drawing = options.Drawing
	if options.Warn != nil {
		settings.World.Warn = func(d *diag.Diagnostic) { options.Warn(errorOf(d)) }
	}
	var lastFailure error
	result, err := p.linked.Run(context.WithValue(ctx, failureKey{}, &lastFailure), settings)
	d, ok := errors.AsType[*diag.Diagnostic](err)
	if !ok {
		return result.Status, err
	}
	failure := errorOf(d)
	switch {
	case d.Code == diag.Timeout, d.Code == diag.Interrupted:
		failure.cause = ctx.Err()
	case d.Code == diag.ProgramError && lastFailure != nil && d.Message == lastFailure.Error():
		// The messages differ if the program caught that failure and stopped for another reason.
		failure.cause = lastFailure
	}
	return result.Status, failure
}
