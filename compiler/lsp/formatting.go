package lsp

import (
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler/format"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/diag"
)

func (s *snapshot) formatting(params protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	name := nameOf(params.TextDocument.URI)
	old := s.text(name)
	formatted, failures := format.Source(&diag.File{Name: name, Text: old.whole}, parse.Options{Dialect: s.Dialect, Select: s.Select})
	for _, failure := range failures {
		if failure.Code == diag.InternalError {
			return nil, refusal("%s", failure.Message)
		}
	}
	if failures != nil {
		// The errors are marked already, and an editor that formats on every save should not nag.
		return nil, nil
	}
	return lineEdits(old, newText(formatted)), nil
}

// lineEdits replaces only the lines that differ, so that the editor's cursor and
// marks stay. The formatter drops blank lines, and otherwise keeps each line.
func lineEdits(old, formatted *text) []protocol.TextEdit {
	edits := []protocol.TextEdit{}
	last, next := len(old.starts)-1, 0
	for number := range old.starts {
		line, wanted := old.line(number), formatted.line(next)
		start := old.position(point{int32(number + 1), 0})
		whole := protocol.Range{Start: start, End: old.position(point{int32(number + 1), int32(len(line) + 1)})}
		if next >= len(formatted.starts)-1 || strings.TrimSpace(wanted) != "" && strings.TrimSpace(line) == "" {
			if wanted = ""; number < last {
				whole.End = protocol.Position{Line: start.Line + 1}
			}
		} else if next++; number == last {
			wanted += "\n"
		}
		if wanted != line || whole.End.Line != start.Line {
			edits = append(edits, protocol.TextEdit{Range: whole, NewText: wanted})
		}
	}
	if old.edited(edits) != old.mark+formatted.whole {
		end := old.position(point{int32(last + 1), int32(len(old.whole) + 1)})
		return []protocol.TextEdit{{Range: protocol.Range{Start: old.position(point{1, 0}), End: end}, NewText: formatted.whole}}
	}
	return edits
}
