// Reference writes the pages in docs/library and docs/reference from what package manual reads.
//
// A page shows public declarations in the order of the source. The example on
// a library's page is an end-to-end test, so it is known to work.
package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/tools/txtar"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/stdlib/manual"
)

// root leads from this folder, where the generator and its test run, to the repository.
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
	sources, err := fs.Sub(repository, "stdlib")
	if err != nil {
		return nil, err
	}
	libraries, err := manual.Read(sources)
	if err != nil {
		return nil, err
	}
	all := map[string]string{}
	for _, library := range libraries {
		switch name := strings.ToLower(library.Name); name {
		case "environment":
			for _, part := range partsOfEnvironment(library) {
				all["docs/reference/"+part.name+".md"] = part.page()
			}
		case "simset", "simulation", "catchingerrors", "dec_lib":
			all["docs/reference/"+name+".md"] = page(library, nil)
		default:
			example, err := fs.ReadFile(repository, "tests/cases/library/"+name+"-example.txtar")
			if err != nil {
				return nil, err
			}
			all["docs/library/"+name+".md"] = page(library, txtar.Parse(example))
		}
	}
	return all, nil
}
