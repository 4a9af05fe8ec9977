package lsp

import (
	"context"
	"fmt"
	"path"
	"slices"
	"time"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// pause lets a burst of edits in, so that only the last is checked.
const pause = 20 * time.Millisecond

func (s *server) publishUntilClosed(conn *jsonrpc2.Conn) {
	for {
		select {
		case <-conn.DisconnectNotify():
			return
		case <-s.edited:
		}
		time.Sleep(pause)
		for _, params := range s.dueDiagnostics() {
			// A broken connection ends the loop by itself.
			_ = conn.Notify(context.Background(), "textDocument/publishDiagnostics", params)
		}
	}
}

func (s *server) dueDiagnostics() (due []protocol.PublishDiagnosticsParams) {
	s.Lock()
	defer s.Unlock()
	for _, uri := range s.closed {
		due = append(due, protocol.PublishDiagnosticsParams{URI: uri, Diagnostics: []protocol.Diagnostic{}})
	}
	s.closed = nil
	now := s.snapshot()
	for name, d := range s.documents {
		if d.due {
			d.due = false
			due = append(due, protocol.PublishDiagnosticsParams{URI: d.uri, Version: new(protocol.UInteger(d.version)), Diagnostics: now.diagnostics(name)})
		}
	}
	return due
}

// diagnostics returns those of an open file, and one for each other file whose errors stop it from running.
func (s *snapshot) diagnostics(name string) (list []protocol.Diagnostic) {
	top := diag.Span{File: &diag.File{Name: name}}
	defer func() {
		if fault := recover(); fault != nil {
			list = []protocol.Diagnostic{s.diagnostic(&diag.Diagnostic{Code: diag.InternalError, Span: top, Message: ownFault(fault)})}
		}
	}()
	m := s.owner(name)
	if m == nil {
		return []protocol.Diagnostic{s.diagnostic(&diag.Diagnostic{Code: diag.LimitExceeded, Span: top, Message: "the file is too large to check"})}
	}
	s.documents[name].read = m.read
	list = []protocol.Diagnostic{}
	told := map[string]bool{}
	for _, d := range m.Diagnostics {
		shown := *d
		switch file := d.Span.File; {
		case file == nil:
			shown.Span = top
		case file.Name == name:
		case d.Severity == diag.Error && m.name() == name && !told[file.Name]:
			told[file.Name] = true
			shown.Span, shown.Message = s.mention(m, file.Name), fmt.Sprintf("in %s: %s", path.Base(file.Name), d.Message)
			shown.Notes = slices.Concat([]diag.Note{{Span: d.Span, Message: "the error is here"}}, d.Notes)
		default:
			continue
		}
		list = append(list, s.diagnostic(&shown))
	}
	return list
}

// mention returns where a module's main file names another file or, failing that, any library.
func (s *snapshot) mention(m *module, other string) diag.Span {
	at := diag.Span{File: m.Module.Files[0]}
	whole := s.text(m.name())
	for number := range whole.starts {
		if match := insertion().FindStringSubmatch(whole.line(number)); match != nil && stemOf(match[1]) == stemOf(other) {
			at.Line, at.EndLine, at.Column, at.EndColumn = int32(number+1), int32(number+1), 1, int32(1+len(whole.line(number)))
			return at
		}
	}
	ast.Inspect(m.Module, func(node ast.Node) bool {
		if item, ok := node.(*ast.ExternalItem); ok && item.At.File == at.File && (at.Line == 0 || item.Name.Key == stemOf(other)) {
			at = item.At
		}
		return true
	})
	return at
}

func (s *snapshot) diagnostic(d *diag.Diagnostic) protocol.Diagnostic {
	severity := protocol.DiagnosticSeverityError
	if d.Severity == diag.Warning {
		severity = protocol.DiagnosticSeverityWarning
	}
	result := protocol.Diagnostic{
		Range: s.location(d.Span).Range, Severity: &severity, Source: new("vistula"),
		Code: &protocol.IntegerOrString{Value: string(d.Code)}, Message: d.Message,
	}
	for _, note := range d.Notes {
		switch {
		case note.Span.File == nil:
			result.Message += "\n" + note.Message
		case !s.editor.TextDocument.PublishDiagnostics.RelatedInformation:
			result.Message += "\n" + placeText(note.Span) + ": " + note.Message
		default:
			related := protocol.DiagnosticRelatedInformation{Location: s.location(note.Span), Message: note.Message}
			result.RelatedInformation = append(result.RelatedInformation, related)
		}
	}
	return result
}
