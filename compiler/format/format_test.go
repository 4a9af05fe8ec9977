package format

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/source"
)

func try(text string, portable bool) (string, diag.List) {
	var options parse.Options
	if portable {
		options.Dialect = dialect.Portable
	}
	return Source(&diag.File{Name: "a.sim", Text: text}, options)
}

func formatted(t *testing.T, text string) string {
	t.Helper()
	result, failures := try(text, false)
	if failures != nil {
		t.Fatalf("%s\nin\n%s", failures.Render(diag.Plain), text)
	}
	return result
}

func read(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestStyleIsKept(t *testing.T) {
	want := read(t, "testdata/constructs.sim")
	if got := formatted(t, want); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestLayout(t *testing.T) {
	for _, test := range []struct{ name, text, want string }{
		{"empty", " \n\n", ""},
		{"spaces", "BEGIN x:=a . b ( 1,- 2 )*y-1 ;L : END", "BEGIN x := a.b(1, -2) * y - 1; L: END\n"},
		{"indentation", "begin\nif a then\n\t\tb\n  else\nc\n end", "begin\n   if a then\n      b\n   else\n      c\nend\n"},
		{"flat chain", "if a then b else\nif c then d", "if a then b else\nif c then d\n"},
		{"blank lines", "\n\nbegin  \n\n\n\nx\nend\n\n", "begin\n\n   x\nend\n"},
		{"line numbers", "\nbegin\n\n\nx := SourceLine end", "\nbegin\n\n\n   x := SourceLine end\n"},
		{"comment", "begin\n\t! a\n\n\n\t  b\nc;\nend", "begin\n   ! a\n\n\n     b\nc;\nend\n"},
		{"percent in a comment", "begin\n      ! a\n %INSERT b\n%c\n      ;end", "begin\n   ! a\n %INSERT b\n%c\n   ;end\n"},
		{"end comment", "begin begin end   a  b ; end\n  c", "begin begin end a  b; end\nc\n"},
		{"selected line", "%SELECT A\nbegin\n%+A  begin\nx\n%+A end\nend", "%SELECT A\nbegin\n%+A  begin\n      x\n%+A end\nend\n"},
		{"fragment", "  integer i;\n  procedure p;\n  i:=1;\n  p", "integer i;\nprocedure p;\n   i := 1;\np\n"},
		{"aligned argument", "x:=f(a,\n     b)", "x := f(a,\n       b)\n"},
		{"comment first", "!a; if b then c\nelse d", "!a; if b then c\nelse d\n"},
		{"annotation after a rare blank", "\u200b%EOF\nx", "\u200b%EOF\nx\n"},
		{"skipped character", "begin\n x\x00y :=1\nend", "begin\n x\x00y :=1\nend\n"},
	} {
		if got := formatted(t, test.text); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestSyntaxErrorsAreRefused(t *testing.T) {
	for text, tolerated := range map[string]bool{
		"begin x := end": false, "end; begin": false, "x end": false, "x := \"a": false,
		"begin x := 1\ny := 2 end": true, "begin begin x end": true, "begin x": true,
	} {
		if got, failures := try(text, false); got != "" || !failures.HasErrors() || failures[0].Span.File.Name != "a.sim" {
			t.Errorf("%q gives %q and %v", text, got, failures)
		}
		if _, failures := try(text, true); tolerated != (failures == nil) {
			t.Errorf("%q in the portable dialect gives %v", text, failures)
		}
	}
}

func TestChangesAreNoticed(t *testing.T) {
	for after, changed := range map[string]bool{"a - -b ! c\n d;": false, "a --b ! c d;": true, "a - -b": true, "a - -b ! cd;": true, "a - -b ! c d; e": true} {
		if got := firstChange(parse.Lexemes("a - -b ! c d;"), parse.Lexemes(after)); changed != (got != nil) {
			t.Errorf("%q: got %v", after, got)
		}
	}
}

func corpus(t *testing.T) (texts []string) {
	names, _ := filepath.Glob("../../tests/bench/*.sim")
	for _, name := range append(names, "../../stdlib/simulation.sim", "../../stdlib/environment/file.sim") {
		texts = append(texts, read(t, name))
	}
	constructs := read(t, "testdata/constructs.sim")
	return append(texts, constructs, constructs, constructs)
}

// scatter writes the tokens of a text with random gaps between them.
func scatter(text string, random *rand.Rand) string {
	gaps := []string{" ", " ", " ", " ", "   ", "\t", "\n", "\n      ", "\n\n\n\t", " ! a\n  b; ", " -- c\n", "\n% d\n", "\n  comment e;\n"}
	var scattered strings.Builder
	for _, l := range parse.Lexemes(text) {
		if choices := gaps; !l.IsComment() {
			if strings.EqualFold(l.Text, "end") {
				choices = gaps[:9]
			}
			scattered.WriteString(l.Text + choices[random.IntN(len(choices))])
		}
	}
	return scattered.String()
}

func TestAnyLayoutKeepsItsTextAndSettlesAtOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	visible := func(text string) string { return strings.Join(strings.Fields(text), "") }
	for _, text := range corpus(t) {
		for range 20 {
			scattered := scatter(text, random)
			once := formatted(t, scattered)
			if twice := formatted(t, once); twice != once || visible(once) != visible(scattered) {
				t.Fatalf("from\n%s\nfirst\n%s\nthen\n%s", scattered, once, twice)
			}
		}
	}
}

func settles(t *testing.T, text string, portable bool) {
	once, failures := try(text, portable)
	for _, failure := range failures {
		if failure.Code == diag.InternalError {
			t.Fatalf("%v in %q", failure, text)
		}
	}
	if twice, again := try(once, portable); failures == nil && (again != nil || twice != once) {
		t.Fatalf("%q gives %q, then %q and %v", text, once, twice, again)
	}
}

func TestDamagedTextIsRefusedOrSettles(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, text := range corpus(t) {
		for range 40 {
			characters := []rune(text)
			from := random.IntN(len(characters))
			to := min(from+random.IntN(1<<random.IntN(12)), len(characters))
			settles(t, string(characters[:from])+string(characters[to:]), random.IntN(2) == 0)
		}
	}
}

func FuzzSource(f *testing.F) {
	f.Add([]byte(read(f, "testdata/constructs.sim")), true)
	f.Add([]byte("begin ! a\n b; if c then else L: end d\n;"), false)
	f.Fuzz(func(t *testing.T, data []byte, portable bool) {
		settles(t, source.Encoding{}.Decode(data).Text, portable)
	})
}
