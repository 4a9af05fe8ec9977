// Package stdlib embeds the standard library in compiled form. Its sources are
// the Simula files in this folder; see README.md.
package stdlib

import (
	"embed"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

//go:generate go run ./internal/generate
//go:generate go run -C internal/reference .

// The whole folder is named, so that the generator builds when no module is in it.
//
//go:embed compiled
var compiled embed.FS

// Modules returns the names of the modules, in lower case.
func Modules() (names []string) {
	files, _ := compiled.ReadDir("compiled") // the folder is embedded, so it is there
	for _, file := range files {
		if name, found := strings.CutSuffix(file.Name(), bytecode.Extension); found {
			names = append(names, name)
		}
	}
	return names
}

// Compiled returns the encoded module with the given name, which is in lower case.
func Compiled(name string) (data []byte, found bool) {
	data, err := compiled.ReadFile("compiled/" + name + bytecode.Extension)
	return data, err == nil
}
