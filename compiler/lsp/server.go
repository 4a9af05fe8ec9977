// Package lsp serves editors by the Language Server Protocol.
//
// The server keeps only the texts that the editor has open. Each request takes a
// snapshot, which lays those texts over the disk and runs the compiler's own
// checker on the modules that the answer needs (snapshot.go). Nothing that was
// computed outlives its request, so nothing can be stale.
//
// A module sees a library in compiled form. A symbol of a library is therefore
// traced to its declaration by checking the library's source as well, and the
// place of that declaration identifies it across modules (symbols.go).
package lsp

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"sync"

	"github.com/sourcegraph/jsonrpc2"

	"github.com/vistula-lang/vistula/compiler"
)

// Options says how to compile. Its FS is not used, and its Encoding is that of the files that the editor has not opened.
type Options = compiler.Config

// The protocol's own error codes.
const (
	notInitialized = -32002
	requestFailed  = -32803
)

type server struct {
	// Mutex serialises messages and the publishing of diagnostics.
	sync.Mutex
	workspace
	methods map[string]method
	// edited wakes the publisher.
	edited                chan struct{}
	initialized, shutDown bool
}

// Serve answers one editor until it leaves, and reports whether it first asked for a shutdown.
func Serve(input io.Reader, output io.Writer, options Options) bool {
	s := &server{workspace: newWorkspace(options), edited: make(chan struct{}, 1)}
	s.methods = s.allMethods()
	stream := jsonrpc2.NewBufferedStream(pipes{input, output}, jsonrpc2.VSCodeObjectCodec{})
	conn := jsonrpc2.NewConn(context.Background(), stream, jsonrpc2.HandlerWithError(s.handle).SuppressErrClosed())
	s.publishUntilClosed(conn)
	s.Lock()
	defer s.Unlock()
	return s.shutDown
}

// pipes leaves closing to their owner.
type pipes struct {
	io.Reader
	io.Writer
}

func (pipes) Close() error { return nil }

type method func(params json.RawMessage) (any, error)

func decoding[P, R any](answer func(P) (R, error)) method {
	return func(raw json.RawMessage) (any, error) {
		var params P
		if err := json.Unmarshal(raw, &params); err != nil {
			return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: err.Error()}
		}
		return answer(params)
	}
}

// query is a request that a snapshot answers, if only with nothing.
func query[P, R any](s *server, answer func(*snapshot, P) R) method {
	return decoding(func(params P) (R, error) { return answer(s.snapshot(), params), nil })
}

// attempt is a request that may be refused.
func attempt[P, R any](s *server, answer func(*snapshot, P) (R, error)) method {
	return decoding(func(params P) (R, error) { return answer(s.snapshot(), params) })
}

// change is a notification after which diagnostics are due.
func change[P any](s *server, apply func(P)) method {
	return decoding(func(params P) (any, error) {
		apply(params)
		select {
		case s.edited <- struct{}{}:
		default:
		}
		return nil, nil
	})
}

func (s *server) allMethods() map[string]method {
	return map[string]method{
		"initialize":                          decoding(s.initialize),
		"textDocument/didOpen":                change(s, s.didOpen),
		"textDocument/didChange":              change(s, s.didChange),
		"textDocument/didClose":               change(s, s.didClose),
		"textDocument/didSave":                change(s, s.diskChanged),
		"workspace/didChangeWatchedFiles":     change(s, s.diskChanged),
		"workspace/didChangeWorkspaceFolders": change(s, s.foldersChanged),
		"textDocument/hover":                  query(s, (*snapshot).hover),
		"textDocument/definition":             query(s, (*snapshot).definition),
		"textDocument/references":             query(s, (*snapshot).references),
		"textDocument/completion":             query(s, (*snapshot).completion),
		"textDocument/signatureHelp":          query(s, (*snapshot).signatureHelp),
		"textDocument/documentSymbol":         query(s, (*snapshot).documentSymbols),
		"workspace/symbol":                    query(s, (*snapshot).workspaceSymbols),
		"textDocument/prepareTypeHierarchy":   query(s, (*snapshot).prepareHierarchy),
		"typeHierarchy/supertypes":            query(s, (*snapshot).supertypes),
		"typeHierarchy/subtypes":              query(s, (*snapshot).subtypes),
		"textDocument/prepareRename":          attempt(s, (*snapshot).prepareRename),
		"textDocument/rename":                 attempt(s, (*snapshot).rename),
		"textDocument/formatting":             attempt(s, (*snapshot).formatting),
	}
}

func refusal(format string, args ...any) error {
	return &jsonrpc2.Error{Code: requestFailed, Message: fmt.Sprintf(format, args...)}
}

func (s *server) handle(_ context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (result any, err error) {
	s.Lock()
	defer s.Unlock()
	defer func() {
		if fault := recover(); fault != nil {
			result, err = nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: ownFault(fault)}
		}
	}()
	answer := s.methods[request.Method]
	switch {
	case request.Method == "exit":
		return nil, conn.Close()
	case request.Method == "initialized" && s.initialized:
		return nil, s.watchFiles(conn)
	case request.Notif && (answer == nil || !s.initialized || s.shutDown):
		return nil, nil
	case !s.initialized && request.Method != "initialize":
		return nil, &jsonrpc2.Error{Code: notInitialized, Message: "the server is not initialized"}
	case s.shutDown:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidRequest, Message: "the server is shut down"}
	case request.Method == "shutdown":
		s.shutDown = true
		return nil, nil
	case answer == nil:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeMethodNotFound, Message: "there is no method " + request.Method}
	case request.Params == nil:
		return answer(json.RawMessage("{}"))
	}
	return answer(*request.Params)
}

func ownFault(fault any) string {
	return fmt.Sprintf("internal error: %v. This is a fault in Vistula, not in your program", fault)
}
