package main

import (
	"io/fs"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/tools/txtar"
)

func TestPagesAreUpToDate(t *testing.T) {
	repository := os.DirFS(root)
	all, err := pages(repository)
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range all {
		if got, err := fs.ReadFile(repository, name); err != nil || string(got) != want {
			t.Errorf("%s is out of date: run 'go generate ./stdlib/internal/reference'", name)
		}
	}
}

func shop(part string) fs.FS {
	return fstest.MapFS{
		"shop.sim": {Data: []byte("! A shop;\nclass Shop;\nbegin\n%INSERT part.sim\nend Shop;\n")},
		"part.sim": {Data: []byte(part)},
	}
}

func TestOnlyPublicDeclarationsAreShown(t *testing.T) {
	library, err := readLibrary(shop(`! A till;
Box_ class Till(size_); integer size_;
begin
   ! Adds a or
     b | c;
   procedure add(a); name a; integer a;
   begin
      integer secret;
   end add;
end Till;

class Secret_;
begin
   integer secret;
end Secret_;
`), "shop.sim")
	if err != nil {
		t.Fatal(err)
	}
	got := page(library, &txtar.Archive{})
	for _, want := range []string{"\nclass Till(size); integer size\n", "| `procedure add(a); name a; integer a` | Adds a or b \\| c. |"} {
		if !strings.Contains(got, want) {
			t.Errorf("the page lacks %q:\n%s", want, got)
		}
	}
	if strings.Contains(strings.ToLower(got), "secret") {
		t.Errorf("the page shows something private:\n%s", got)
	}
}

func TestPublicDeclarationNeedsComment(t *testing.T) {
	_, err := readLibrary(shop("\ninteger total;\n"), "shop.sim")
	if want := "part.sim:2: total is public, so it needs a comment"; err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}
