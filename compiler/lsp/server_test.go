package lsp

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/stdlib/manual"
)

const (
	shapes = `class Shapes;
begin
   class Shape;
      protected secret;
      virtual: procedure area is real procedure area;;
   begin
      ! How *big* it is,
        in metres;
      real størrelse, secret;
      procedure grow(by, note); name by; real by; text note; størrelse := størrelse + by;
   end Shape;
   Shape class Square;
   begin real procedure area; area := størrelse ** 2; end;
%INSERT parts/count
end Shapes;
`
	count   = "integer count;\nref(Shape) last;\n"
	program = `external class Shapes;
Shapes begin
   integer total;
   Square class Tile;
   begin
      real procedure area;
      begin outtext("😀"); area := størrelse + total end area;
   end;
   ref(Tile) t;
   t :- new Tile;
   t.grow(max(1, 2), "a, b");
   inspect t do count := area;
end
`
)

func project(t testing.TB) *editor {
	e := newEditor(t, "lib/shapes.sim", shapes, "lib/parts/count.sim", count, "main.sim", program,
		"other.sim", "begin real area, størrelse; class Square;; area := end")
	e.open("main.sim", program)
	e.expect(e.diagnostics("main.sim"), "")
	return e
}

func codeOf(err error) int64 {
	if failure, ok := errors.AsType[*jsonrpc2.Error](err); ok {
		return failure.Code
	}
	return 0
}

func TestLifeCycle(t *testing.T) {
	e := connect(t)
	for _, step := range []struct {
		method string
		params any
		code   int64
	}{
		{"textDocument/hover", nil, notInitialized},
		{"initialize", nil, 0},
		{"nonsense", nil, jsonrpc2.CodeMethodNotFound},
		{"textDocument/hover", []int{1}, jsonrpc2.CodeInvalidParams},
		{"textDocument/hover", nil, 0},
		{"shutdown", nil, 0},
		{"textDocument/hover", nil, jsonrpc2.CodeInvalidRequest},
	} {
		if err := e.conn.Call(t.Context(), step.method, step.params, nil); codeOf(err) != step.code {
			t.Errorf("%s: got %v, want %d", step.method, err, step.code)
		}
	}
	if e.tell("exit", nil); !<-e.left {
		t.Error("the exit was orderly")
	}
}

func TestDiagnostics(t *testing.T) {
	e := project(t)
	e.change("main.sim", strings.Replace(program, "+ total", "+ totl", 1))
	e.expect(e.diagnostics("main.sim"), "main.sim:7 totl undeclared-name")
	e.change("main.sim", strings.ReplaceAll(strings.Replace(program, "new Tile", "new then", 1), "\n", "\r\n"))
	e.expectParts(e.diagnostics("main.sim"), "main.sim:10 then")
	e.change("main.sim", program)
	e.expect(e.diagnostics("main.sim"), "")
}

func TestUnsavedLibraries(t *testing.T) {
	e := project(t)
	e.open("lib/parts/count.sim", "ref(Shape) last;")
	e.expect(e.diagnostics("main.sim"), "main.sim:12 count undeclared-name")
	e.change("lib/parts/count.sim", count+"ref(Shap) first;")
	e.expect(e.diagnostics("main.sim"), "main.sim:1 Shapes undeclared-name")
	e.tell("textDocument/didClose", object{"textDocument": object{"uri": e.uri("lib/parts/count.sim")}})
	e.expect(e.diagnostics("main.sim"), "")

	e.change("main.sim", "external procedure fresh; fresh")
	e.expect(e.diagnostics("main.sim"), "main.sim:1 fresh library-not-found")
	e.open("Fresh.sim", "procedure fresh;;")
	e.expect(e.diagnostics("main.sim"), "")
}

func TestInsertedFileIsCheckedInItsPlace(t *testing.T) {
	e := project(t)
	e.open("lib/parts/count.sim", count+"ref(Shap) first;")
	e.expect(e.diagnostics("lib/parts/count.sim"), "lib/parts/count.sim:3 Shap undeclared-name")
	e.expect(e.places("textDocument/definition", e.at("lib/parts/count.sim", "(|Shape")), "lib/shapes.sim:3 Shape")
}

func TestDefinition(t *testing.T) {
	e := project(t)
	for pattern, want := range map[string]string{
		"class |Shapes": "lib/shapes.sim:1 Shapes", ":= størrelse|": "lib/shapes.sim:9 størrelse", "+ |total": "main.sim:3 total",
		"t.|grow": "lib/shapes.sim:10 grow", "|count": "lib/parts/count.sim:1 count", ":= |area": "main.sim:6 area",
		"|outtext": "", "|inspect": "",
	} {
		e.expect(e.places("textDocument/definition", e.at("main.sim", pattern)), want)
	}
}

func TestReferences(t *testing.T) {
	e := project(t)
	e.expect(e.places("textDocument/references", e.at("lib/shapes.sim", "real |størrelse")),
		"lib/shapes.sim:10 størrelse, lib/shapes.sim:10 størrelse, lib/shapes.sim:13 størrelse, main.sim:7 størrelse")
	e.expect(e.places("textDocument/references", with(e.at("main.sim", "|count"), "context", object{"includeDeclaration": true})),
		"lib/parts/count.sim:1 count, main.sim:12 count")
}

func TestHover(t *testing.T) {
	e := project(t)
	hover := func(pattern string) string {
		return ask[struct{ Contents struct{ Value string } }](e, "textDocument/hover", e.at("main.sim", pattern)).Contents.Value
	}
	e.expect(hover(":= |størrelse"), "```simula\nreal størrelse\n```\n\nHow \\*big\\* it is,\nin metres\n\n"+
		"- Static container: class `Shape`, in shapes.sim\n"+
		"- Enclosing units: procedure `area` → class `Tile`\n"+
		"- Prefix path: class `Tile` → class `Square` → class `Shape`")
	e.expectParts(hover("t.|grow"), "procedure grow(name real by, text note)", "Prefix path: class `Tile` → class `Square` → class `Shape`")
	e.expectParts(hover(":= |area"), "Found through `inspect`, connected in line 12", "Matches the virtual of class `Shape`")
	e.expectParts(hover("|count"), "Prefix path: prefixed block in line 2 → class `Shapes`")
	e.expectParts(hover("|outtext"), "implicit `inspect sysout`", "the standard library")
}

func TestHoverShowsTheManual(t *testing.T) {
	e := project(t)
	e.change("main.sim", `external class Collections;
Simulation begin
   Process class Car; hold(1);
   ref(Car) c;
   integer u;
   ! Its own;
   procedure entier;;
   outfix(randint(1, 6, u), "a".length, maxint);
   c.into(none); kill(c); entier;
   Collections begin new Vector.add(c) end
end`)
	for pattern, name := range map[string]string{
		"|outfix": "Outfile.outfix", "|randint": "randint", ".|length": "text.length", "|maxint": "maxint", "|kill": "kill",
		"|Simulation": "Simulation", "|Process": "Process", "|hold": "hold", ".|into": "Link.into",
		"class |Collections": "Collections", "|Vector": "Vector", ".|add": "Vector.add",
	} {
		e.expectParts(ask[struct{ Contents struct{ Value string } }](e, "textDocument/hover", e.at("main.sim", pattern)).Contents.Value,
			"\n\n"+manual.Search(name)[0].Text+"\n\n")
	}
	e.expectParts(ask[struct{ Contents struct{ Value string } }](e, "textDocument/hover", e.at("main.sim", "); |entier")).Contents.Value, "Its own")
}

func TestCompletion(t *testing.T) {
	e := project(t)
	for _, test := range []struct{ typed, offered, withheld string }{
		{"t.|", "area grow størrelse", "secret total begin"},
		{"if t.gr| then", "grow", "total"},
		{"outreal(new Square.|", "størrelse", "t"},
		{"inspect t do |", "grow total count outtext while Simulation", "secret by"},
		{"inspect last when Square do begin x := 1 + st| end", "størrelse", "note"},
		{"inspect | do", "t", "grow"},
		{"t :- new |", "Tile Square", "total while"},
		{`"a".|`, "length sub", "total"},
		{"total.|", "", "total"},
		{`outtext("t.|")`, "", "grow t"},
		{"! t|;", "", "t"},
	} {
		e.change("main.sim", strings.Replace(program, "inspect t do count := area;", strings.Replace(test.typed, "|", "", 1), 1))
		var labels []string
		at := e.atOffset("main.sim", strings.Index(program, "inspect")+strings.Index(test.typed, "|"))
		for _, item := range ask[[]struct{ Label string }](e, "textDocument/completion", at) {
			labels = append(labels, item.Label)
		}
		for word := range strings.FieldsSeq(test.offered + " " + test.withheld) {
			if wanted := slices.Contains(strings.Fields(test.offered), word); wanted != slices.Contains(labels, word) {
				t.Errorf("%s: %s should be offered: %t; got %v", test.typed, word, wanted, labels)
			}
		}
	}
}

func TestSignatureHelp(t *testing.T) {
	e := project(t)
	for typed, want := range map[string]string{
		"t.grow(": "name real by", "t.grow((1 + max(1, 2)), ": "text note", `t.grow(1, "a, b" & (`: "text note",
		"if true then t.grow(1 !, ;": "name real by", "t.grow(1, 2)": "",
	} {
		e.change("main.sim", strings.Replace(program, "inspect t do count := area;", typed, 1))
		help := ask[struct {
			ActiveParameter int
			Signatures      []struct {
				Label      string
				Parameters []struct{ Label [2]int }
			}
		}](e, "textDocument/signatureHelp", e.atOffset("main.sim", strings.Index(program, "inspect")+len(typed)))
		got := ""
		for _, signature := range help.Signatures {
			active := signature.Parameters[help.ActiveParameter].Label
			got = signature.Label[active[0]:active[1]]
		}
		e.expect(got, want)
	}
}

func spell(symbols []protocol.DocumentSymbol) string {
	var names []string
	for _, symbol := range symbols {
		if names = append(names, symbol.Name); symbol.Children != nil {
			names = append(names, "("+spell(symbol.Children)+")")
		}
	}
	return strings.Join(names, " ")
}

func TestSymbols(t *testing.T) {
	e := project(t)
	e.expect(spell(ask[[]protocol.DocumentSymbol](e, "textDocument/documentSymbol", e.at("lib/shapes.sim", "|"))),
		"Shapes (Shape (area størrelse secret grow) Square (area))")
	var found []string
	for _, symbol := range ask[[]protocol.SymbolInformation](e, "workspace/symbol", object{"query": "ARE"}) {
		found = append(found, e.show(symbol.Location.URI, symbol.Location.Range))
	}
	e.expect(strings.Join(found, ", "), "lib/shapes.sim:5 area, lib/shapes.sim:12 Square, lib/shapes.sim:13 area, main.sim:6 area, other.sim:1 Square")
}

func TestTypeHierarchy(t *testing.T) {
	e := project(t)
	e.open("model.sim", "Simulation begin Process class Car;; Link class Part;; end")
	follow := func(file, pattern string, directions ...string) (names string) {
		items := ask[[]hierarchyItem](e, "textDocument/prepareTypeHierarchy", e.at(file, pattern))
		for _, direction := range directions {
			items = ask[[]hierarchyItem](e, "typeHierarchy/"+direction+"types", object{"item": items[0]})
			for _, item := range items {
				names += item.Name + " "
			}
		}
		return names
	}
	e.expect(follow("main.sim", "new |Tile", "super", "super", "sub", "sub", "sub"), "Square Shape Square Tile ")
	e.expect(follow("model.sim", "|Car", "super", "super", "sub"), "Process Link Part ")
}

func (e *editor) rename(file, pattern, name string) (map[string]string, error) {
	var edit struct {
		Changes         map[string][]protocol.TextEdit
		DocumentChanges []struct {
			TextDocument   struct{ URI string }
			Edits          []protocol.TextEdit
			OldURI, NewURI string
		}
	}
	err := e.conn.Call(context.Background(), "textDocument/rename", with(e.at(file, pattern), "newName", name), &edit)
	texts := map[string]string{}
	for uri, edits := range edit.Changes {
		texts[e.file(uri)] = newText(e.texts[e.file(uri)]).edited(edits)
	}
	for _, change := range edit.DocumentChanges {
		if file := e.file(change.TextDocument.URI); change.OldURI == "" {
			texts[file] = newText(e.texts[file]).edited(change.Edits)
		} else {
			texts[e.file(change.NewURI)], texts[e.file(change.OldURI)] = texts[e.file(change.OldURI)], ""
		}
	}
	return texts, err
}

func TestRename(t *testing.T) {
	e := project(t)
	for _, test := range []struct{ pattern, old, name, library string }{
		{":= |area", "area", "flate", "lib/shapes.sim"},
		{":= |størrelse", "størrelse", "size", "lib/shapes.sim"},
		{"|Square", "Square", "SQUARE", "lib/shapes.sim"},
		{"|Shapes", "Shapes", "Forms", "lib/forms.sim"},
	} {
		texts, err := e.rename("main.sim", test.pattern, test.name)
		e.must(err)
		e.expect(texts["main.sim"], strings.ReplaceAll(program, test.old, test.name))
		e.expect(texts[test.library], strings.ReplaceAll(shapes, test.old, test.name))
		e.expect(texts["other.sim"], "")
	}
}

func TestRenameRefusals(t *testing.T) {
	e := project(t)
	for _, test := range []struct{ file, pattern, name, reason string }{
		{"main.sim", "|total", "t", "already declared"},
		{"main.sim", "|total", "størrelse", "would clash"},
		{"main.sim", "|total", "count", "would clash"},
		{"lib/shapes.sim", "|størrelse", "total", "would clash"},
		{"main.sim", "|total", "sqrt", "standard name"},
		{"main.sim", "|outtext", "print", "standard name"},
		{"main.sim", "|total", "begin", "not an identifier"},
		{"main.sim", "|total", "a b", "not an identifier"},
		{"main.sim", "|inspect", "x", "no declared name"},
		{"other.sim", "|area", "x", "first correct other.sim, line 1"},
	} {
		_, err := e.rename(test.file, test.pattern, test.name)
		e.expectParts(fmt.Sprint(err), test.reason)
	}
}

func TestFormatting(t *testing.T) {
	e := project(t)
	for text, want := range map[string]struct {
		text  string
		edits int
	}{
		"\nbegin\n\n\nx:=\"😀\";\n   y\nend": {"begin\n\n   x := \"😀\";\n   y\nend\n", 4},
		"begin end\n\n ":                    {"begin end\n", 2},
		"begin\nx:= end":                    {"begin\nx:= end", 0},
		program:                             {program, 0},
	} {
		e.change("main.sim", text)
		edits := ask[[]protocol.TextEdit](e, "textDocument/formatting", e.at("main.sim", "|"))
		if got := newText(text).edited(edits); got != want.text || len(edits) != want.edits {
			t.Errorf("%q gives %q in %d edits", text, got, len(edits))
		}
	}
}

func TestDamagedTextIsNoFault(t *testing.T) {
	e := project(t)
	e.open("lib/shapes.sim", shapes)
	random := rand.New(rand.NewPCG(5, 6))
	junk := strings.Split("||.|(|;|\"|!| end | begin | class | is | procedure |\x00|😀|\n%INSERT main\n| inspect | virtual: |,", "|")
	for range 150 {
		file, characters := "main.sim", []rune(program)
		if random.IntN(3) == 0 {
			file, characters = "lib/shapes.sim", []rune(shapes)
		}
		from := random.IntN(len(characters))
		head := string(characters[:from]) + junk[random.IntN(len(junk))]
		e.change(file, head+string(characters[min(from+random.IntN(1<<random.IntN(8)), len(characters)):]))
		params := with(e.atOffset(file, []int{len(head), random.IntN(len(head) + 1)}[random.IntN(2)]), "newName", "fresh")
		for method := range strings.FieldsSeq("hover definition references completion signatureHelp documentSymbol prepareTypeHierarchy rename formatting") {
			if err := e.conn.Call(t.Context(), "textDocument/"+method, params, nil); err != nil && codeOf(err) != requestFailed {
				t.Fatalf("%s at %v: %v in\n%s", method, params["position"], err, e.texts[file])
			}
		}
		e.change(file, string(characters))
	}
	for len(e.published) > 0 {
		for _, d := range (<-e.published).Diagnostics {
			if d.Code == "internal-error" {
				t.Error(d.Message)
			}
		}
	}
}

// The time is from an edit to its diagnostics, through the protocol.
func BenchmarkDiagnosticsOf3000Lines(b *testing.B) {
	var classes strings.Builder
	for i := range 300 {
		fmt.Fprintf(&classes, `Square class Tile%[1]d(n); integer n;
begin
   ref(Tile%[1]d) next; integer array cells(1:n);
   real procedure area;
   begin integer i;
      for i := 1 step 1 until n do cells(i) := cells(i) + mod(i * %[1]d, 7);
      inspect next do grow(størrelse / 2, "half") otherwise count := count + 1;
      area := if next == none then størrelse ** 2 else next.area + n
   end area;
end;
`, i)
	}
	e := project(b)
	for b.Loop() {
		name := fmt.Sprint("missing", e.version)
		e.change("main.sim", "external class Shapes; Shapes begin\n"+classes.String()+name+" end")
		e.expect(e.diagnostics("main.sim"), "main.sim:3002 "+name+" undeclared-name")
	}
}
