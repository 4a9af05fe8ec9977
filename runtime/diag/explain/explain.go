// Package explain says what each code of package diag means.
//
// An explanation is the txtar archive codes/CODE.txtar. Its header is a summary
// of one line and then the details. Its file "remedy" says what to do, its file
// "commands" provokes the code, and its other files are what the commands need.
// The end-to-end tests run every example.
package explain

import (
	"embed"
	"fmt"
	"strings"

	"github.com/xrash/smetrics"
	"golang.org/x/tools/txtar"

	"github.com/vistula-lang/vistula/runtime/diag"
)

//go:embed codes/*.txtar
var archives embed.FS

const folder, extension = "codes", ".txtar"

// Explanation describes one code.
type Explanation struct {
	Code                     diag.Code
	Summary, Details, Remedy string
	// Files and Commands are the example. The last command reports the code.
	Files    []txtar.File
	Commands []string
}

// Of returns the explanation of a code, if it has one.
func Of(code diag.Code) (Explanation, bool) {
	data, err := archives.ReadFile(folder + "/" + string(code) + extension)
	if err != nil {
		return Explanation{}, false
	}
	archive, e := txtar.Parse(data), Explanation{Code: code}
	e.Summary, e.Details, _ = strings.Cut(string(archive.Comment), "\n\n")
	for _, file := range archive.Files {
		switch file.Name {
		case "remedy":
			e.Remedy = string(file.Data)
		case "commands":
			e.Commands = strings.Split(strings.TrimSpace(string(file.Data)), "\n")
		default:
			e.Files = append(e.Files, file)
		}
	}
	return e, true
}

// All returns every explanation, in the alphabetical order of the codes.
func All() (all []Explanation) {
	entries, _ := archives.ReadDir(folder) // it is embedded, so it is there
	for _, entry := range entries {
		e, _ := Of(diag.Code(strings.TrimSuffix(entry.Name(), extension)))
		all = append(all, e)
	}
	return all
}

// Similar returns the codes that a word is part of or, if there are none, the one that it is a misspelling of.
func Similar(word string) []diag.Code {
	const shortestPart, mostEdits = 3, 3
	var containing, nearest []diag.Code
	least := min(mostEdits, len(word)/3) + 1
	for _, e := range All() {
		if len(word) >= shortestPart && strings.Contains(string(e.Code), word) {
			containing = append(containing, e.Code)
		}
		if edits := smetrics.WagnerFischer(word, string(e.Code), 1, 1, 1); edits < least {
			least, nearest = edits, []diag.Code{e.Code}
		}
	}
	if containing != nil {
		return containing
	}
	return nearest
}

// String returns the explanation as a page of plain text.
func (e Explanation) String() string {
	var page strings.Builder
	indented := func(margin, text string) {
		for line := range strings.Lines(text) {
			page.WriteString(margin + line)
		}
	}
	fmt.Fprintf(&page, "%s: %s\n\n%s", e.Code, e.Summary, e.Details)
	for _, file := range e.Files {
		if file.Name == e.Files[0].Name {
			fmt.Fprintf(&page, "\nFor example, with %s:\n\n", file.Name)
		} else {
			fmt.Fprintf(&page, "\nand %s:\n\n", file.Name)
		}
		indented("    ", string(file.Data))
	}
	if len(e.Commands) > 0 {
		page.WriteString("\nit is reported by:\n\n")
		indented("    ", strings.Join(e.Commands, "\n")+"\n")
	}
	fmt.Fprintf(&page, "\nWhat to do:\n%s", e.Remedy)
	return page.String()
}
