package lsp

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// editor is a client of a server, in a folder of its own.
type editor struct {
	testing.TB
	conn      *jsonrpc2.Conn
	folder    string
	texts     map[string]string
	version   int
	published chan published
	// left gets the result of Serve.
	left chan bool
}

type published struct {
	URI           string
	Version       int
	Registrations []struct{ Method string }
	Diagnostics   []struct {
		Range         protocol.Range
		Code, Message string
	}
}

func connect(t testing.TB) *editor {
	e := &editor{TB: t, folder: filepath.Join(t.TempDir(), "a projekt å"), texts: map[string]string{}, published: make(chan published, 10_000), left: make(chan bool, 1)}
	// These pipes have buffers, as an editor's have, so both sides may write at once.
	serverIn, clientOut, err := os.Pipe()
	e.must(err)
	clientIn, serverOut, err := os.Pipe()
	e.must(err)
	go func() { e.left <- Serve(serverIn, serverOut, Options{Path: []string{filepath.Join(e.folder, "lib")}}) }()
	handler := jsonrpc2.HandlerWithError(func(_ context.Context, _ *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error) {
		var p published
		err := json.Unmarshal(*request.Params, &p)
		e.published <- p
		return nil, err
	})
	e.conn = jsonrpc2.NewConn(context.Background(), jsonrpc2.NewBufferedStream(pipes{clientIn, clientOut}, jsonrpc2.VSCodeObjectCodec{}), handler)
	t.Cleanup(func() { _, _ = clientOut.Close(), serverOut.Close() })
	return e
}

// newEditor writes files, given as names and texts, and initializes a server.
func newEditor(t testing.TB, files ...string) *editor {
	e := connect(t)
	for file := range slices.Chunk(files, 2) {
		path := filepath.Join(e.folder, file[0])
		e.must(os.MkdirAll(filepath.Dir(path), 0o777))
		e.must(os.WriteFile(path, []byte(file[1]), 0o666))
		e.texts[file[0]] = file[1]
	}
	capabilities := object{"workspace": object{"workspaceEdit": object{"resourceOperations": []string{"rename"}}}, "textDocument": object{
		"hover":              object{"contentFormat": []string{"markdown", "plaintext"}},
		"documentSymbol":     object{"hierarchicalDocumentSymbolSupport": true, "symbolKind": object{"valueSet": []int{20}}},
		"signatureHelp":      object{"signatureInformation": object{"parameterInformation": object{"labelOffsetSupport": true}}},
		"publishDiagnostics": object{"relatedInformation": true},
	}}
	ask[any](e, "initialize", object{"rootUri": e.uri(""), "capabilities": capabilities})
	return e
}

func (e *editor) must(err error) {
	if e.Helper(); err != nil {
		e.Fatal(err)
	}
}

func (e *editor) uri(file string) string {
	return new(workspace).uriOf(nameOfPath(filepath.Join(e.folder, file)))
}

func (e *editor) file(uri string) string { return strings.TrimPrefix(uri, e.uri("")+"/") }

func ask[R any](e *editor, method string, params any) (result R) {
	e.Helper()
	e.must(e.conn.Call(context.Background(), method, params, &result))
	return result
}

func (e *editor) tell(method string, params any) {
	e.must(e.conn.Notify(context.Background(), method, params))
}

func (e *editor) open(file, text string) {
	e.texts[file] = text
	e.tell("textDocument/didOpen", object{"textDocument": object{"uri": e.uri(file), "text": text}})
}

func (e *editor) change(file, text string) {
	e.texts[file] = text
	e.version++
	e.tell("textDocument/didChange", object{"textDocument": object{"uri": e.uri(file), "version": e.version}, "contentChanges": []object{{"text": text}}})
}

// at is the place of the "|" in the first match of a pattern.
func (e *editor) at(file, pattern string) object {
	e.Helper()
	index := strings.Index(e.texts[file], strings.Replace(pattern, "|", "", 1))
	if index < 0 {
		e.Fatalf("%s lacks %q", file, pattern)
	}
	return e.atOffset(file, index+strings.Index(pattern, "|"))
}

func (e *editor) atOffset(file string, offset int) object {
	lines := strings.Split(e.texts[file][:offset], "\n")
	position := object{"line": len(lines) - 1, "character": len(utf16.Encode([]rune(lines[len(lines)-1])))}
	return object{"textDocument": object{"uri": e.uri(file)}, "position": position}
}

func with(params object, key string, value any) object {
	params[key] = value
	return params
}

// show writes a place as its file, line and text.
func (e *editor) show(uri string, at protocol.Range) string {
	line := utf16.Encode([]rune(strings.Split(e.texts[e.file(uri)], "\n")[at.Start.Line]))
	return fmt.Sprintf("%s:%d %s", e.file(uri), at.Start.Line+1, string(utf16.Decode(line[at.Start.Character:at.End.Character])))
}

func (e *editor) places(method string, params object) string {
	e.Helper()
	var shown []string
	for _, location := range ask[[]protocol.Location](e, method, params) {
		shown = append(shown, e.show(location.URI, location.Range))
	}
	return strings.Join(shown, ", ")
}

// diagnostics waits for the next ones of a file.
func (e *editor) diagnostics(file string) string {
	for {
		select {
		case p := <-e.published:
			if e.file(p.URI) != file {
				continue
			}
			var shown []string
			for _, d := range p.Diagnostics {
				shown = append(shown, e.show(p.URI, d.Range)+" "+d.Code)
			}
			return strings.Join(shown, ", ")
		case <-time.After(time.Minute):
			e.Fatalf("no diagnostics for %s", file)
		}
	}
}

func (e *editor) expect(got, want string) {
	if e.Helper(); got != want {
		e.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func (e *editor) expectParts(got string, parts ...string) {
	for _, part := range parts {
		if e.Helper(); !strings.Contains(got, part) {
			e.Errorf("%q is not in\n%s", part, got)
		}
	}
}
