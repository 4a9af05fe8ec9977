package main

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/compiler/format"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/diag"
)

const standardInput = "<stdin>"

func fmtCommand() *cli.Command {
	return &cli.Command{
		Name: "fmt", Usage: "lay out source files in one style", ArgsUsage: "[FILE or FOLDER...]",
		Description: "Without a file, or for -, fmt reads standard input. A folder stands for the .sim files under it.",
		Flags: append([]cli.Flag{
			&cli.BoolFlag{Name: "w", Usage: "rewrite the files instead of showing the result", DisableDefaultText: true},
			&cli.BoolFlag{Name: "check", Usage: "list the files that would change, and fail if there are any", DisableDefaultText: true},
		}, sourceFlags()...),
		Action: func(c *cli.Context) error {
			if c.Bool("w") && c.Bool("check") {
				return wrongUsage(c, "give either -w or --check")
			}
			names := c.Args().Slice()
			if len(names) == 0 {
				names = []string{"-"}
			}
			f := &formatting{Context: c}
			for _, name := range names {
				f.try(func() error { return f.operand(name) })
			}
			return f.worst
		},
	}
}

// formatting is one run of fmt, which goes on after a file that fails.
type formatting struct {
	*cli.Context
	worst status
}

func (f *formatting) try(action func() error) {
	result := statusOf(action)
	f.worst = max(f.worst, result)
}

func (f *formatting) operand(name string) error {
	if name == "-" {
		if f.Bool("w") {
			return wrongUsage(f.Context, "-w needs a file or a folder")
		}
		return f.stream(standardInput, os.Stdin)
	}
	if info, err := os.Stat(name); err != nil || !info.IsDir() {
		return f.file(name)
	}
	return fs.WalkDir(os.DirFS(name), ".", func(path string, entry fs.DirEntry, err error) error {
		switch full := filepath.Join(name, path); {
		case err != nil:
			f.try(func() error { return &fs.PathError{Path: full, Err: err} })
		case entry.IsDir() && path != "." && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case entry.Type().IsRegular() && strings.EqualFold(filepath.Ext(path), ".sim"):
			f.try(func() error { return f.file(full) })
		}
		return nil
	})
}

func (f *formatting) file(name string) error {
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	return f.stream(name, file)
}

// stream closes its input before it writes, since Windows replaces no open file.
func (f *formatting) stream(name string, input io.ReadCloser) error {
	data, err := io.ReadAll(io.LimitReader(input, compiler.MaxFileSize))
	_ = input.Close()
	if err != nil {
		return err
	}
	config := compilerConfig(f.Context)
	decoded := config.Encoding.Decode(data)
	if decoded.Lossy() {
		return fmt.Errorf("%s has bytes that are not valid in its encoding, and formatting would lose them", name)
	}
	file := &diag.File{Name: name, Text: decoded.Text}
	text, failures := format.Source(file, parse.Options{Dialect: config.Dialect, Select: config.Select})
	if failures != nil {
		return reporter{}.report(compileError, failures...)
	}
	switch {
	case !f.Bool("check") && !f.Bool("w"):
		if len(decoded.Doubts) > 0 {
			_ = reporter{}.report(compileError, guessed(file, int32(decoded.Doubts[0].Line), int32(decoded.Doubts[0].Column)))
		}
		return show(decoded.WithLineEnds(text))
	case text == file.Text:
		return nil
	case f.Bool("w"):
		if data, err = decoded.Encode(text); err != nil {
			return fmt.Errorf("%s: %v", name, err)
		}
		return rewrite(name, data)
	}
	f.worst = max(f.worst, compileError)
	return show(name + "\n")
}

func guessed(file *diag.File, line, column int32) *diag.Diagnostic {
	return &diag.Diagnostic{
		Severity: diag.Warning, Code: diag.GuessedEncoding,
		Span:    diag.Span{File: file, Line: line, Column: column, EndLine: line, EndColumn: column + 1},
		Message: "the file is not UTF-8, so its other bytes are shown as Windows-1252; name its encoding with --encoding",
	}
}

// rewrite replaces a file that may be written, and keeps its permissions.
func rewrite(name string, data []byte) error {
	info, err := os.Stat(name)
	if err != nil {
		return err
	}
	permissions := info.Mode().Perm()
	if permissions&0o222 == 0 {
		return &fs.PathError{Op: "write", Path: name, Err: fs.ErrPermission}
	}
	if err := compiler.WriteFile(name, data, permissions); err != nil {
		return err
	}
	// The umask has had its say in the new file's permissions.
	return os.Chmod(name, permissions)
}
