package parse

import (
	"io/fs"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

func parseFiles(files map[string]string) (*ast.Module, diag.List) {
	return Parse(&diag.File{Name: "main", Text: files["main"]}, Options{
		Insert: func(_ *diag.File, name string) (*diag.File, error) {
			if text, ok := files[name]; ok {
				return &diag.File{Name: name, Text: text}, nil
			}
			return nil, fs.ErrNotExist
		},
	})
}

func TestDirectives(t *testing.T) {
	checkTrees(t, "begin\n", "\nend", func(m *ast.Module) any { return m.Program.(*ast.Block).Stmts }, []treeCase{
		{"% a;\n%title b;\n%-----\n%+\n\t% c;\nd", "[d]"},
		{"! a\n% b;\nc; d", "[d]"},
		{"! a\n  % b; c", "[c]"},
		{"%+A a;\n%-A b;\n%SELECT AB\n%+AB-c c;\n%+a d;\n%+A-B e;\n%+A %select C\n%+C f;\n%+A g;", "[b c f]"},
	})
}

func TestInsert(t *testing.T) {
	module, list := parseFiles(map[string]string{
		"main": "begin\n%insert one\n%COPY \"two\"\n%-X   c\nend",
		"one":  "a;\n%INSERT two",
		"two":  "\n b;\n%EOF\n)",
	})
	if len(list) > 0 || len(module.Files) != 3 || module.Files[0].Name != "main" {
		t.Fatalf("%d files, %v", len(module.Files), list)
	}
	want := []struct {
		file         string
		line, column int32
	}{{"one", 1, 1}, {"two", 2, 2}, {"two", 2, 2}, {"main", 4, 7}}
	statements := module.Program.(*ast.Block).Stmts
	if got := show(statements); got != "[a b b c]" {
		t.Fatalf("got %s", got)
	}
	for i, w := range want {
		if s := statements[i].Span(); s.File.Name != w.file || s.Line != w.line || s.Column != w.column {
			t.Errorf("statement %d is at %s:%d:%d, want %v", i, s.File.Name, s.Line, s.Column, w)
		}
	}
}

func TestBadInserts(t *testing.T) {
	deep, wide := map[string]string{"main": "%INSERT x"}, map[string]string{"main": "%INSERT x"}
	for n := 1; n < 40; n++ {
		next := "%INSERT " + strings.Repeat("x", n+1) + "\n"
		deep[strings.Repeat("x", n)] = next
		wide[strings.Repeat("x", n)] = next + next
	}
	wide[strings.Repeat("x", 30)] = ""
	for want, files := range map[string]map[string]string{
		`main:2:1: error[bad-directive]: cannot insert "gone"`:              {"main": "begin\n%INSERT gone\nend"},
		"main:1:1: error[bad-directive]: the name":                          {"main": "%INSERT"},
		"b:1:1: error[bad-directive]: a file inserts itself: a -> b -> a":   {"main": "%INSERT a", "a": "%INSERT b", "b": "%INSERT a"},
		"error[limit-exceeded]: files are inserted in each other more than": deep,
		"error[limit-exceeded]: files are inserted more than":               wide,
	} {
		if _, list := parseFiles(files); len(list) != 1 || !strings.Contains(list[0].Error(), want) {
			t.Errorf("got %v, want %s", list, want)
		}
	}
}
