package builtin

import (
	"strings"
	"unicode"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// entry defines a function. Compiled modules hold its name, so neither that
// nor its signature may ever change.
type entry struct {
	name string
	// signature has a letter for each parameter, a colon, and a letter for any
	// result: integer, real, boolean, character, text, object or array. A
	// capital marks the parameter called by name. The result of one that never returns is "!".
	signature string
	run       func(*Call) error
}

func tables() [][]entry {
	return [][]entry{
		arithmeticFunctions, textFunctions, editingFunctions, imageFunctions, randomFunctions,
		fileFunctions, sequentialFunctions, directFunctions, programFunctions, modellingFunctions, experimentFunctions,
		dialectFunctions, drawingFunctions,
	}
}

// Lookup returns the function that has the given name.
func Lookup(name string) (Function, bool) {
	for _, table := range tables() {
		for i := range table {
			if table[i].name == name {
				return table[i].function(), true
			}
		}
	}
	return Function{}, false
}

func (e *entry) function() Function {
	parameters, result, _ := strings.Cut(e.signature, ":")
	f := Function{Parameters: make([]bytecode.Kind, len(parameters)), Result: bytecode.Void, Run: e.run}
	for i, letter := range parameters {
		f.Parameters[i] = kindOf(unicode.ToLower(letter))
		if unicode.IsUpper(letter) {
			f.ByName = i + 1
		}
	}
	if f.Stops = result == "!"; result != "" && !f.Stops {
		f.Result = kindOf(rune(result[0]))
	}
	return f
}

func kindOf(letter rune) bytecode.Kind {
	kinds := [...]bytecode.Kind{
		bytecode.Integer, bytecode.Real, bytecode.Boolean, bytecode.Character, bytecode.Text, bytecode.Ref, bytecode.Array,
	}
	return kinds[strings.IndexRune("irbctoa", letter)]
}
