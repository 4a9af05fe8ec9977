package manual

import (
	"os"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vistula-lang/vistula/stdlib"
)

func shop(part string) ([]*Entry, error) {
	return Read(fstest.MapFS{
		"shop.sim":      {Data: []byte("! A shop;\nclass Shop;\nbegin\n%INSERT shop/part.sim\nend Shop;\n")},
		"shop/part.sim": {Data: []byte(part)},
	})
}

func describe(entries []*Entry) (text string) {
	for _, e := range entries {
		text += e.Heading + " = " + e.Text + "\n" + describe(e.Attributes)
	}
	return text
}

func TestOnlyPublicDeclarationsAreRead(t *testing.T) {
	libraries, err := shop(`! A till;
Box_ class Till(size_); integer size_;
begin
   ! Adds;
   procedure add(a, b);
      name a; integer a, b;
   begin
      integer secret;
   end add;
end Till;

! Pads;
external Go procedure text_pad_ = "pad" is
   procedure text_pad_(t, u); name t; text t, u;;

class Secret_;
begin
   integer secret;
end Secret_;
`)
	const want = `class Shop = A shop.
class Till(size); integer size = A till.
procedure add(a, b); name a; integer a, b = Adds.
procedure pad(u); text u = Pads.
`
	if got := describe(libraries); err != nil || got != want {
		t.Errorf("got %v and\n%s", err, got)
	}
}

func TestPublicDeclarationNeedsComment(t *testing.T) {
	_, err := shop("\ninteger total;\n")
	if want := "shop/part.sim:2: total is public, so it needs a comment"; err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
	if _, err := Read(stdlib.Sources); err != nil {
		t.Error(err)
	}
}

func TestSearch(t *testing.T) {
	for word, want := range map[string]string{
		"OUTFIX": "Outfile Directfile", "printfile.outfix": "Outfile", "Process.into": "Link", "Modelling.evtime": "", "Modelling.accum": "Simulation",
		"text.strip": "Environment", "maxint": "Environment", "magenta": "Drawing", "Infile.outfix": "", "text.nothing": "", "fail_": "",
	} {
		var owners []string
		for _, e := range Search(word) {
			owners = append(owners, e.Owner.Name)
		}
		if got := strings.Join(owners, " "); got != want {
			t.Errorf("%s is found in %q, want %q", word, got, want)
		}
	}
}

// The sources are read by their layout, so this checks the result against what the compiler found in them.
func TestEveryReleasedNameHasAnEntry(t *testing.T) {
	released, err := os.ReadFile("../released.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range regexp.MustCompile(`(?m)^\d+ ([\w.]+): (.*)$`).FindAllStringSubmatch(string(released), -1) {
		class := At(strings.Split(line[1], ".")...)
		if class == nil {
			t.Errorf("the class %s has no entry", line[1])
			continue
		}
		for name := range strings.FieldsSeq(line[2]) {
			if class.attribute(name) == nil && !hasParameter(class, name) {
				t.Errorf("%s.%s has no entry", line[1], name)
			}
		}
	}
}

func hasParameter(class *Entry, name string) bool {
	return class != nil && (regexp.MustCompile(`(?i)\b`+name+`[,)]`).MatchString(class.Heading) || hasParameter(class.PrefixClass(), name))
}
