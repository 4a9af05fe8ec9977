// Reference writes the pages in docs/library from the standard library's sources.
//
// A page shows a class, its public declarations in the order of the source, and
// the comment that stands just before each. The sources are read by their layout:
// a declaration begins a line, and a class's attributes are indented one step
// further than its heading. A public declaration without a comment is an error.
// The example on a page is an end-to-end test, so it is known to work.
package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/tools/txtar"

	"github.com/vistula-lang/vistula/compiler"
)

//go:generate go run .

// root leads from this folder, where go generate and go test run, to the repository.
const root = "../../.."

func main() {
	if err := writePages(); err != nil {
		fmt.Fprintln(os.Stderr, "reference:", err)
		os.Exit(1)
	}
}

func writePages() error {
	all, err := pages(os.DirFS(root))
	if err != nil {
		return err
	}
	for name, text := range all {
		if err := compiler.WriteFile(filepath.Join(root, name), []byte(text), 0o666); err != nil {
			return err
		}
	}
	return nil
}

// pages returns the text of each page by its path in the repository.
func pages(repository fs.FS) (map[string]string, error) {
	all := map[string]string{}
	for name := range strings.FieldsSeq("collections texts generators modelling dataflow drawing") {
		library, err := readLibrary(repository, "stdlib/"+name+".sim")
		if err != nil {
			return nil, err
		}
		example, err := fs.ReadFile(repository, "tests/cases/library/"+name+"-example.txtar")
		if err != nil {
			return nil, err
		}
		all["docs/library/"+name+".md"] = page(library, txtar.Parse(example))
	}
	return all, nil
}
