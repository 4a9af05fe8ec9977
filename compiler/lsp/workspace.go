package lsp

import (
	"net/url"
	"path"
	"path/filepath"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/runtime/source"
)

// workspace is what the editor has told. A file's name is its absolute path
// in the form of io/fs: with forward slashes, and none in front.
type workspace struct {
	Options
	roots     []string
	documents map[string]*document
	// closed lists the URIs whose diagnostics are yet to be withdrawn.
	closed []string
	// fileOperations lists what the editor can do to files in an edit.
	fileOperations []string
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
	w := workspace{Options: Options{Portable: options.Portable}, documents: map[string]*document{}}
	for _, folder := range options.Path {
		if absolute, err := filepath.Abs(folder); err == nil {
			w.Path = append(w.Path, nameOfPath(absolute))
		}
	}
	return w
}

// unsavedFolder holds the documents that are no files.
const unsavedFolder = "<unsaved>/"

func nameOfPath(absolute string) string {
	return path.Clean(strings.TrimPrefix(filepath.ToSlash(absolute), "/"))
}

func pathOf(name string) string {
	if filepath.IsAbs(name) {
		return filepath.FromSlash(name)
	}
	return filepath.FromSlash("/" + name)
}

func nameOf(uri string) string {
	if parsed, err := url.Parse(uri); err == nil && parsed.Scheme == "file" {
		return nameOfPath(parsed.Path)
	}
	return unsavedFolder + url.PathEscape(uri)
}

// uriOf keeps the editor's spelling for a file that is open.
func (w *workspace) uriOf(name string) string {
	if d := w.documents[name]; d != nil {
		return d.uri
	}
	return (&url.URL{Scheme: "file", Path: "/" + name}).String()
}

func (w *workspace) didOpen(params protocol.DidOpenTextDocumentParams) {
	item := params.TextDocument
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
			old := newText(source.Decode([]byte(d.text)))
			d.text = old.edited([]protocol.TextEdit{{Range: *change.Range, NewText: change.Text}})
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
