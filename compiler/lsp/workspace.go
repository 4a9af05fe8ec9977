package lsp

import (
	"path/filepath"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/runtime/source"
)

// workspace is what the editor has told.
type workspace struct {
	Options
	roots     []string
	documents map[string]*document
	// closed lists the URIs whose diagnostics are yet to be withdrawn.
	closed []string
	editor capabilities
	// keepsMarks says that the editor has sent a byte-order mark as part of a text. Most editors hide it.
	keepsMarks bool
}

// document is a file that is open in the editor.
type document struct {
	uri, text string
	version   protocol.Integer
	// due is true when the diagnostics may have changed, and read names the files that they came from.
	due  bool
	read map[string]bool
}

func newWorkspace(options Options) workspace {
	w := workspace{Options: options, documents: map[string]*document{}}
	w.Path = nil
	for _, folder := range options.Path {
		if absolute, err := filepath.Abs(folder); err == nil {
			w.Path = append(w.Path, nameOfPath(absolute))
		}
	}
	return w
}

func (w *workspace) didOpen(params protocol.DidOpenTextDocumentParams) {
	item := params.TextDocument
	w.keepsMarks = w.keepsMarks || strings.HasPrefix(item.Text, source.Mark)
	w.documents[nameOf(item.URI)] = &document{uri: item.URI, text: item.Text, version: item.Version}
	w.diskChanged(nil)
}

func (w *workspace) didChange(params protocol.DidChangeTextDocumentParams) {
	name := nameOf(params.TextDocument.URI)
	d := w.documents[name]
	if d == nil {
		return
	}
	d.version, d.due = params.TextDocument.Version, true
	for _, change := range params.ContentChanges {
		switch change := change.(type) {
		case protocol.TextDocumentContentChangeEventWhole:
			d.text = change.Text
		case protocol.TextDocumentContentChangeEvent:
			d.text = editorText(d.text).edited([]protocol.TextEdit{{Range: *change.Range, NewText: change.Text}})
		}
	}
	for _, user := range w.documents {
		user.due = user.due || user.read[name]
	}
}

func (w *workspace) didClose(params protocol.DidCloseTextDocumentParams) {
	delete(w.documents, nameOf(params.TextDocument.URI))
	w.closed = append(w.closed, params.TextDocument.URI)
	w.diskChanged(nil)
}

// diskChanged makes all diagnostics due, since a new file can change any search for a library.
func (w *workspace) diskChanged(any) {
	for _, d := range w.documents {
		d.due = true
	}
}

func (w *workspace) foldersChanged(params protocol.DidChangeWorkspaceFoldersParams) {
	for _, folder := range params.Event.Removed {
		w.roots = slices.DeleteFunc(w.roots, func(root string) bool { return root == nameOf(folder.URI) })
	}
	for _, folder := range params.Event.Added {
		w.roots = append(w.roots, nameOf(folder.URI))
	}
}
