package check_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/compiler/internal/check"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/stdlib"
)

// environmentOnly finds no library but the environment.
type environmentOnly struct{ *bytecode.Loaded }

func (e environmentOnly) Import(_, _ string, at diag.Span) (*bytecode.Loaded, diag.List) {
	return nil, diag.List{{Code: diag.LibraryNotFound, Span: at}}
}

func (e environmentOnly) Standard(name string) (*bytecode.Loaded, diag.List) {
	if name == bytecode.EnvironmentModule {
		return e.Loaded, nil
	}
	return e.Import(name, "", diag.Span{})
}

// An editor checks text with syntax errors, and still wants the names around them bound.
func TestPartialTrees(t *testing.T) {
	data, _ := stdlib.Compiled(bytecode.EnvironmentModule)
	environment, err := bytecode.Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	words := strings.Fields(`class A ( n ) ; value n ; text n ; hidden protected p ;
		virtual : procedure p is real procedure p ( f ) ; name f ; label f ; ; begin array v ( 1 : 2 ) ; inner end ;
		external Go procedure g = "g" is procedure g ; ; ref ( A ) x ; switch s := L ; integer i , c = 1 ;
		for i := 1 step c until 3 , 4 while x is A do x . v ( i ) := if i > 1 then - i else n . length ;
		inspect x qua A when A do L : detach otherwise goto s ( 1 ) ;
		A ( "a" ) begin activate this A at 1 prior end ; switch ( 1 : 2 ) i begin when 1 : 2 do x :- new A ( notext ) end`)
	for i := range words {
		for _, damaged := range [][]string{words[:i], slices.Concat(words[:i], words[i+1:])} {
			text := "begin integer kept = maxint; " + strings.Join(damaged, " ") + " end"
			tree, _ := parse.Parse(&diag.File{Name: "main.sim", Text: text}, parse.Options{})
			result, _ := check.Check(tree, check.Config{Importer: environmentOnly{&bytecode.Loaded{Module: environment}}})
			if !strings.Contains(result.Listing(), "integer kept") {
				t.Errorf("the first declaration is lost in: %s", text)
			}
		}
	}
}
