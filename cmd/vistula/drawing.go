package main

import (
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// pageFor names the page of a program's drawing, in the working directory.
func pageFor(program string) string {
	base := filepath.Base(program)
	return strings.TrimSuffix(base, filepath.Ext(base)) + "-drawing.html"
}

// pageWriter returns the function that saves the drawing of a program, and tells out where it is.
func (r reporter) pageWriter(name string, program *bytecode.Loaded, out io.Writer) func([]byte) error {
	return func(page []byte) error {
		if err := writeOutput(name, page, 0o666, "", program); err != nil {
			return fmt.Errorf("%s: %v; 'vistula run --drawing FILE' puts it elsewhere", name, compiler.Cause(err))
		}
		path, err := filepath.Abs(name)
		if err != nil {
			path = name
		}
		// The page is safe, and a failure to report has nowhere to be reported.
		if r.json {
			_ = json.NewEncoder(out).Encode(map[string]string{"severity": "note", "code": "drawing", "message": "the drawing is in " + path, "file": path})
		} else {
			_, _ = fmt.Fprintf(out, "The drawing is in %s; open it in a browser.\n", path)
		}
		return nil
	}
}
