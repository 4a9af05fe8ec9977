package lsp

import (
	"context"
	"encoding/json"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/runtime/source"
)

func TestSpellingsOfAFile(t *testing.T) {
	for _, test := range []struct {
		windows bool
		path    string
		// uris starts with the server's own spelling.
		uris []string
	}{
		{false, "/a b/c#.sim", []string{"file:///a%20b/c%23.sim", "FILE:/a%20b/c%23.sim", "file://localhost/a%20b/x/../c%23.sim"}},
		{false, "/c:/100%.sim", []string{"file:///c:/100%25.sim", "file:///c:/100%.sim"}},
		{true, `C:\å\b.sim`, []string{"file:///C:/%C3%A5/b.sim", "file:///c%3A/å/b.sim", "file://c:/å/b.sim", "file://localhost/c:/å/b.sim", "file:///C:%5Cå%5Cb.sim"}},
		{true, `D:\`, []string{"file:///D:", "file:///d%3A/"}},
		{true, `\\server\share\b.sim`, []string{"file://server/share/b.sim", "file://SERVER/share/b.sim", "file:////server/share/b.sim"}},
		{true, `\\wsl$\Ubuntu\b.sim`, []string{"file://wsl$/Ubuntu/b.sim", "file://wsl%24/Ubuntu/b.sim"}},
		{true, `\\localhost\c$\b.sim`, []string{"file://localhost/c$/b.sim"}},
	} {
		n := naming{test.windows}
		name := n.nameOfPath(test.path)
		if path, uri := n.pathOf(name), new(workspace).uriOf(name); path != test.path || uri != test.uris[0] {
			t.Errorf("%s became %s and %s", test.path, path, uri)
		}
		for _, uri := range test.uris {
			if got := n.nameOf(uri); got != name {
				t.Errorf("%s is named %s, and not %s", uri, got, name)
			}
		}
	}
}

func TestByteOrderMark(t *testing.T) {
	const library, user = "\ufeffprocedure p; begin integer old; old := 1 end;\r\n", "\ufeffbegin external procedure p; p end\r\n"
	e := newEditor(t, "p.sim", library, "main.sim", user)
	e.open("p.sim", library)
	edit := ask[protocol.WorkspaceEdit](e, "textDocument/rename", with(e.at("p.sim", "|old"), "newName", "fresh"))
	var shown []string
	for _, change := range edit.Changes[e.uri("p.sim")] {
		shown = append(shown, e.show(e.uri("p.sim"), change.Range))
	}
	e.expect(strings.Join(shown, ", "), "p.sim:1 old, p.sim:1 old")
	// This editor has shown that it keeps marks, so it will count the one in a file that it has yet to open.
	e.expectParts(e.places("textDocument/references", e.at("p.sim", "|p;")), "main.sim:1 p, main.sim:1 p")

	e.open("short.sim", "\ufeffbegin  end")
	edits := ask[[]protocol.TextEdit](e, "textDocument/formatting", e.at("short.sim", "|begin"))
	if len(edits) != 1 || edits[0].Range.Start.Character != 1 || edits[0].Range.End.Character != 11 {
		t.Errorf("formatting gave %+v", edits)
	}

	other := newEditor(t, "p.sim", library, "main.sim", user)
	other.texts["main.sim"] = user[len(source.Mark):]
	other.open("p.sim", library[len(source.Mark):])
	other.expectParts(other.places("textDocument/references", other.at("p.sim", "|p;")), "main.sim:1 p, main.sim:1 p")
}

func TestAnEditorWithoutCapabilities(t *testing.T) {
	e := connect(t)
	answer := func(method string, params object) string { return string(ask[json.RawMessage](e, method, params)) }
	e.expectParts(answer("initialize", object{"capabilities": object{}}), `"renameProvider":true`)
	if e.conn.Call(context.Background(), "initialize", object{}, nil) == nil {
		t.Error("it was initialized twice")
	}
	e.open("main.sim", "begin integer k = 1, twice, twice;\n! 2*x;\nprocedure p(x); real x; begin l: end;\np(k) end")
	at := e.at("main.sim", "p(|k)")
	e.expectParts(answer("textDocument/hover", e.at("main.sim", "|p(k)")), `"plaintext"`, `"value":"procedure p(`, "2*x")
	e.expectParts(answer("textDocument/signatureHelp", at), `"parameters":[{"label":"real x"}]`)
	e.expectParts(answer("textDocument/completion", at), `"label":"k","kind":6`)
	e.expectParts(answer("textDocument/documentSymbol", at), `{"name":"l","kind":13,"location":`, `"containerName":"p"`)
	e.expectParts((<-e.published).Diagnostics[0].Message, "\nmain.sim, line 1: ")
}

func TestAnEditorWithVersionsAndWatchers(t *testing.T) {
	e := connect(t)
	workspace := object{"workspaceEdit": object{"documentChanges": true}, "didChangeWatchedFiles": object{"dynamicRegistration": true}}
	ask[any](e, "initialize", object{"capabilities": object{"workspace": workspace}})
	e.tell("initialized", object{})
	e.open("main.sim", "")
	e.change("main.sim", "begin integer i; end")
	e.expect((<-e.published).Registrations[0].Method, "workspace/didChangeWatchedFiles")
	edit := ask[json.RawMessage](e, "textDocument/rename", with(e.at("main.sim", "|i;"), "newName", "j"))
	e.expectParts(string(edit), `"documentChanges"`, `"version":1`)
}
