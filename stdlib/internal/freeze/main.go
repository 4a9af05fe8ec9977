// Freeze adds a release to released.txt in the working directory, with the
// classes and names of the library that the file does not have yet.
package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/stdlib"
)

const (
	list         = "released.txt"
	namesPerLine = 10
)

func main() {
	if err := freeze(); err != nil {
		fmt.Fprintln(os.Stderr, "freeze:", err)
		os.Exit(1)
	}
}

func freeze() error {
	text, err := os.ReadFile(list)
	if err != nil {
		return err
	}
	modules, diagnostics, err := compiler.CompileStandard(os.DirFS("."))
	if err != nil || diagnostics.HasErrors() {
		return errors.Join(err, errors.New("the standard library does not compile"))
	}
	classes, err := compiler.VisibleNames(modules)
	if err != nil {
		return err
	}
	release := lastRelease(string(text)) + 1
	for _, class := range slices.Sorted(maps.Keys(classes)) {
		added := slices.DeleteFunc(classes[class], func(name string) bool {
			_, ofName := stdlib.Released(class, name)
			return ofName != stdlib.Unreleased
		})
		if ofClass, _ := stdlib.Released(class, ""); ofClass == stdlib.Unreleased && len(added) == 0 {
			text = fmt.Appendf(text, "%d %s:\n", release, class)
		}
		for names := range slices.Chunk(added, namesPerLine) {
			text = fmt.Appendf(text, "%d %s: %s\n", release, class, strings.Join(names, " "))
		}
	}
	return compiler.WriteFile(list, text, 0o666)
}

func lastRelease(text string) (last int) {
	for line := range strings.Lines(text) {
		var release int
		if _, err := fmt.Sscan(line, &release); err == nil {
			last = max(last, release)
		}
	}
	return last
}
