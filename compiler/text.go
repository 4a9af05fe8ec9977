package compiler

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/source"
)

// decode returns the text of a source file, and remembers what is in doubt about it.
func (l *loader) decode(path string, data []byte) *diag.File {
	decoded := l.encoding.Decode(data)
	if len(decoded.Doubts) > 0 || decoded.LooksLikeUTF8 || decoded.IsCut() {
		l.doubtful[path] = decoded
	}
	return &diag.File{Name: path, Text: decoded.Text}
}

// withDoubts adds to the diagnostics of a parse that a file's encoding is in doubt, where that can change the
// result: as a warning at the first string or character constant that it concerns, and as a note to an error.
func (l *loader) withDoubts(tree *ast.Module, diagnostics diag.List) diag.List {
	for _, file := range tree.Files {
		decoded := l.doubtful[file.Name]
		if decoded == nil {
			continue
		}
		if decoded.IsCut() {
			noteCut(file, diagnostics)
		}
		cause := fmt.Sprintf("the file has bytes that are not valid in %s", decoded.Encoding())
		if decoded.LooksLikeUTF8 {
			cause = fmt.Sprintf("the file is read as %s, but looks like UTF-8", decoded.Encoding())
		} else if !decoded.Encoding().IsNamed() {
			cause = "the file is not UTF-8, so its other bytes are read as Windows-1252"
		}
		const remedy = "name the file's encoding with --encoding, or save it as UTF-8"
		for _, d := range diagnostics {
			line := diag.Span{Line: d.Span.Line, EndLine: d.Span.Line + 1}
			if d.Severity == diag.Error && d.Span.File == file && hasDoubt(decoded, line) {
				d.Notes = append(d.Notes, diag.Note{Message: cause + ": " + remedy})
				break
			}
		}
		if at, found := firstDoubtfulConstant(tree, file, decoded); found {
			warning := problem(diag.GuessedEncoding, at, "this may be misread: %s", cause)
			warning.Severity, warning.Notes = diag.Warning, []diag.Note{{Message: remedy}}
			diagnostics = append(diagnostics, warning)
		}
	}
	return diagnostics
}

// asDocument returns the errors of a file or, if it is a document and not plain text, one that says so.
func asDocument(path string, data []byte, failures diag.List) diag.List {
	start := strings.ToLower(string(bytes.TrimPrefix(data[:min(len(data), 32)], []byte(source.Mark))))
	for _, kind := range []struct{ start, name string }{
		{`{\rtf`, "rich text (RTF)"}, {"%pdf-", "a PDF document"}, {"<!doctype html", "a web page"}, {"<html", "a web page"},
		{"pk\x03\x04", "a word processor's document or a ZIP archive"},
	} {
		if strings.HasPrefix(start, kind.start) {
			return diag.List{problem(diag.SyntaxError, wholeFile(path), "this file is %s; save the program as plain text", kind.name)}
		}
	}
	return failures
}

// noteCut tells of the Ctrl-Z that ended a file early, in the last diagnostic that may be due to it.
func noteCut(file *diag.File, diagnostics diag.List) {
	for _, d := range slices.Backward(diagnostics) {
		if d.Span.File == file && (d.Severity == diag.Error || d.Code == diag.UnmatchedBegin) {
			d.Notes = append(d.Notes, diag.Note{Message: fmt.Sprintf(
				"line %d has a Ctrl-Z, which ends a file as in DOS, so the text behind it is not read", 1+strings.Count(file.Text, "\n"))})
			return
		}
	}
}

func firstDoubtfulConstant(tree *ast.Module, file *diag.File, decoded *source.File) (first diag.Span, found bool) {
	ast.Inspect(tree, func(node ast.Node) bool {
		var characters string
		switch constant := node.(type) {
		case *ast.TextLiteral:
			characters = constant.Value
		case *ast.CharacterLiteral:
			characters = string(constant.Value)
		default:
			return !found
		}
		beyondASCII := len(characters) > len([]rune(characters))
		if at := node.Span(); !found && at.File == file && (decoded.LooksLikeUTF8 && beyondASCII || hasDoubt(decoded, at)) {
			first, found = at, true
		}
		return false
	})
	return first, found
}

func hasDoubt(decoded *source.File, within diag.Span) bool {
	before := func(line, column int32) int {
		count, _ := slices.BinarySearchFunc(decoded.Doubts, source.Place{Line: int(line), Column: int(column)}, func(p, q source.Place) int {
			return cmp.Or(cmp.Compare(p.Line, q.Line), cmp.Compare(p.Column, q.Column))
		})
		return count
	}
	return before(within.EndLine, within.EndColumn) > before(within.Line, within.Column)
}
