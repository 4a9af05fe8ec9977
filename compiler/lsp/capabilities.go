package lsp

import (
	"context"
	"slices"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// initializeParams is the little that the server needs, so that no later version of the rest can upset it.
type initializeParams struct {
	RootURI, RootPath string
	WorkspaceFolders  []protocol.WorkspaceFolder
	Capabilities      capabilities
}

// capabilities is what the editor understands beyond the protocol's first version.
type capabilities struct {
	Workspace struct {
		WorkspaceEdit struct {
			DocumentChanges    bool
			ResourceOperations []string
		}
		DidChangeWatchedFiles struct{ DynamicRegistration bool }
	}
	TextDocument struct {
		Completion     struct{ CompletionItemKind kinds }
		Hover          struct{ ContentFormat []protocol.MarkupKind }
		DocumentSymbol struct {
			SymbolKind                        kinds
			HierarchicalDocumentSymbolSupport bool
		}
		SignatureHelp struct {
			SignatureInformation struct {
				ParameterInformation struct{ LabelOffsetSupport bool }
			}
		}
		Rename             struct{ PrepareSupport bool }
		PublishDiagnostics struct{ RelatedInformation bool }
	}
}

// An editor that lists the kinds it knows copes with any other. One that does not knows only the first 18.
type kinds struct{ ValueSet []int }

func (k kinds) understands(kind int) bool { return k.ValueSet != nil || kind <= 18 }

// wantsMarkdown goes by the editor's order of preference.
func (c *capabilities) wantsMarkdown() bool {
	formats := c.TextDocument.Hover.ContentFormat
	markdown := slices.Index(formats, protocol.MarkupKindMarkdown)
	return markdown >= 0 && !slices.Contains(formats[:markdown], protocol.MarkupKindPlainText)
}

type object = map[string]any

func (s *server) initialize(params initializeParams) (object, error) {
	if s.initialized {
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidRequest, Message: "the server is initialized already"}
	}
	s.initialized, s.editor = true, params.Capabilities
	switch {
	case len(params.WorkspaceFolders) > 0:
		s.foldersChanged(protocol.DidChangeWorkspaceFoldersParams{Event: protocol.WorkspaceFoldersChangeEvent{Added: params.WorkspaceFolders}})
	case params.RootURI != "":
		s.roots = []string{nameOf(params.RootURI)}
	case params.RootPath != "":
		s.roots = []string{nameOfPath(params.RootPath)}
	}
	var rename any = true
	if s.editor.TextDocument.Rename.PrepareSupport {
		rename = object{"prepareProvider": true}
	}
	return object{
		"serverInfo": object{"name": "vistula"},
		"capabilities": object{
			"textDocumentSync":           object{"openClose": true, "change": protocol.TextDocumentSyncKindFull, "save": true},
			"workspace":                  object{"workspaceFolders": object{"supported": true, "changeNotifications": true}},
			"completionProvider":         object{"triggerCharacters": []string{"."}},
			"signatureHelpProvider":      object{"triggerCharacters": []string{"(", ","}},
			"renameProvider":             rename,
			"hoverProvider":              true,
			"definitionProvider":         true,
			"referencesProvider":         true,
			"documentSymbolProvider":     true,
			"workspaceSymbolProvider":    true,
			"typeHierarchyProvider":      true,
			"documentFormattingProvider": true,
		},
	}, nil
}

// watchFiles asks to hear of libraries that change outside the editor, which otherwise tells nothing.
// It cannot wait for the answer, since it runs where messages are read.
func (s *server) watchFiles(conn *jsonrpc2.Conn) error {
	if !s.editor.Workspace.DidChangeWatchedFiles.DynamicRegistration {
		return nil
	}
	watchers := []object{{"globPattern": "**/*.{sim,SIM,Sim,vbc}"}}
	_, err := conn.DispatchCall(context.Background(), "client/registerCapability", object{"registrations": []object{
		{"id": "sources", "method": "workspace/didChangeWatchedFiles", "registerOptions": object{"watchers": watchers}}}})
	return err
}
