package generate

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"golang.org/x/tools/txtar"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// An edit replaces the bytes from start to end. Sources are ASCII, so columns count bytes.
type edit struct {
	start, end  int
	replacement string
}

// MainFile is the name of the program's file.
const MainFile = "main.sim"

func fileMark(name string) string { return "-- " + name + " --\n" }

// A Source is a program's text and the syntax trees of its modules.
type Source struct {
	Text      string
	Module    *ast.Module
	Libraries []*ast.Module
	// lines has the offset in Text of each line of each file.
	lines map[*diag.File][]int
}

// Files splits the text of a program.
func Files(text string) []txtar.File {
	if files := txtar.Parse([]byte(text)).Files; len(files) > 0 {
		return files
	}
	return []txtar.File{{Name: MainFile, Data: []byte(text)}}
}

// Parse reads a program. The error is its first syntax error.
func Parse(text string) (*Source, error) {
	s := &Source{Text: text, lines: map[*diag.File][]int{}}
	for _, f := range Files(text) {
		file, offset := &diag.File{Name: f.Name, Text: string(f.Data)}, 0
		module, diagnostics := parse.Parse(file, parse.Options{})
		if diagnostics.HasErrors() {
			return nil, diagnostics[0]
		}
		if mark := strings.Index(text, fileMark(f.Name)); mark >= 0 {
			offset = mark + len(fileMark(f.Name))
		}
		for line := range strings.SplitSeq(file.Text, "\n") {
			s.lines[file], offset = append(s.lines[file], offset), offset+len(line)+1
		}
		if f.Name == MainFile {
			s.Module = module
		} else {
			s.Libraries = append(s.Libraries, module)
		}
	}
	if s.Module == nil {
		return nil, errors.New("there is no " + MainFile)
	}
	return s, nil
}

func (s *Source) replace(node ast.Node, replacement string) edit {
	at := node.Span()
	lines := s.lines[at.File]
	return edit{lines[at.Line-1] + int(at.Column) - 1, lines[at.EndLine-1] + int(at.EndColumn) - 1, replacement}
}

func (s *Source) textOf(node ast.Node) string {
	e := s.replace(node, "")
	return s.Text[e.start:e.end]
}

// Without returns the text with dummy statements in place of the given ones.
func (s *Source) Without(statements map[ast.Stmt]bool) string {
	var edits []edit
	for statement := range statements {
		edits = append(edits, s.replace(statement, "begin end"))
	}
	slices.SortFunc(edits, func(a, b edit) int { return cmp.Or(a.start-b.start, b.end-a.end) })
	var out strings.Builder
	done := 0
	for _, e := range edits {
		if e.start >= done {
			out.WriteString(s.Text[done:e.start] + e.replacement)
			done = e.end
		}
	}
	return out.String() + s.Text[done:]
}

// Shrink returns a program, made from a correct one by cutting parts out, that
// is still interesting and of which no single part can go. It tries programs
// that are not correct too, which must not count as interesting.
func Shrink(text string, interesting func(string) bool) string {
	for before := ""; before != text; {
		before = text
		for _, expressions := range []bool{false, true} {
			text = shrinkOnce(text, expressions, interesting)
		}
	}
	return text
}

// shrinkOnce tries each edit in turn, outermost first.
func shrinkOnce(text string, expressions bool, interesting func(string) bool) string {
	edits := simplifications(text, expressions)
	for i := 0; i < len(edits); i++ {
		e := edits[i]
		if len(e.replacement) >= e.end-e.start {
			continue
		}
		if candidate := indent(text[:e.start] + e.replacement + text[e.end:]); len(candidate) < len(text) && interesting(candidate) {
			text, edits = candidate, simplifications(candidate, expressions)
			i--
		}
	}
	return text
}

func simplifications(text string, expressions bool) (edits []edit) {
	s, err := Parse(text)
	if err != nil {
		return nil
	}
	visit := func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.Ident:
		case ast.Expr:
			if expressions {
				edits = append(edits, s.replace(n, "1"), s.replace(n, "true"), s.replace(n, "none"))
				edits = append(edits, s.byParts(n, isA[ast.Expr])...)
			}
		case ast.Stmt, ast.Decl:
			if !expressions {
				edits = append(append(edits, s.removal(n)), s.byParts(n, isA[ast.Stmt])...)
			}
		}
		return true
	}
	ast.Inspect(s.Module, visit)
	for _, library := range s.Libraries {
		file := library.Span().File
		start := s.lines[file][0]
		edits = append(edits, edit{start - len(fileMark(file.Name)), start + len(file.Text), ""})
		ast.Inspect(library, visit)
	}
	return edits
}

func isA[T ast.Node](node ast.Node) bool {
	_, ok := node.(T)
	return ok
}

// removal takes the semicolon too, if the node has its line to itself.
func (s *Source) removal(node ast.Node) edit {
	e := s.replace(node, "")
	if strings.HasSuffix(strings.TrimRight(s.Text[:e.start], " "), "\n") && strings.HasPrefix(s.Text[e.end:], ";") {
		e.end++
	}
	return e
}

// byParts returns the edits that put one of a node's children in its place.
func (s *Source) byParts(node ast.Node, fits func(ast.Node) bool) (edits []edit) {
	ast.Inspect(node, func(child ast.Node) bool {
		if child != node && fits(child) {
			edits = append(edits, s.replace(node, s.textOf(child)))
			return false
		}
		return true
	})
	return edits
}
