package tools

import (
	"bytes"
	"encoding/xml"
	"html"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func plain(markup string) string {
	return strings.Join(strings.Fields(html.UnescapeString(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(markup, " "))), " ")
}

// pictureOf returns the text of each box, and each arrow between the headings of its boxes, one to a line.
func (p place) pictureOf(status int, flags ...string) string {
	p.run(status, slices.Concat([]string{"run", "--heap=out"}, flags, []string{"main.sim"})...)
	dot, headings, lines := p.read("out"), map[string]string{}, "\n"
	for _, box := range regexp.MustCompile(`(?s)\t(n\d+) \[label=<(.*?<b>(.*?)</b>.*?)>\]`).FindAllStringSubmatch(dot, -1) {
		headings[box[1]], lines = plain(box[3]), lines+plain(box[2])+"\n"
	}
	for _, arrow := range regexp.MustCompile(`(n\d+)\S* -> (n\d+)\S* \[(.*?)(?: label=<(.*)>)?\]`).FindAllStringSubmatch(dot, -1) {
		verb := " refers to "
		if strings.Contains(arrow[3], "dashed") {
			verb = " encloses "
		} else if strings.Contains(arrow[3], "penwidth") {
			verb = " dangles to "
		}
		lines += strings.TrimSpace(headings[arrow[1]]+verb+headings[arrow[2]]+" "+arrow[4]) + "\n"
	}
	return lines
}

func TestPictureOfLayersAndStaticLinks(t *testing.T) {
	// The program of Bartol's section 2.
	onBothEngines(t, `begin
   class A; begin integer x; end;
   A begin
      integer y;
      class B; x := y;
      y := 2; new B; x := 1;
      A begin
         integer y;
         B class C; y := x;
         ref(C) last;
         x := 3; y := 4;
         last :- new C
      end
   end
end`, func(p place) {
		p.expect(p.pictureOf(0),
			"\nA block main.sim:3 layer A x 1 the block's own layer y 2\n",
			"\nA block main.sim:7 layer A x 2 the block's own layer y 2 last C#1\n",
			"\nC#1 terminated, main.sim:12 layer B layer C\n",
			"main block encloses A block\n", "A block encloses A block\n", "A block encloses C#1\n", "A block refers to C#1\n")
	})
}

func TestPictureAtAnError(t *testing.T) {
	onBothEngines(t, example(t, "dangling"), func(p place) {
		p.expect(p.pictureOf(3), "\nprocedure runCrane ", "\nShip#3 killed at main.sim:", "Order#5 dangles to Ship#3\n",
			"Order#4 refers to Ship#2\n", "ref(Ship) array (1:3) refers to Ship#2\n")
	})
}

func TestPictureOfSharingAndACutChain(t *testing.T) {
	onBothEngines(t, `begin
   class Holder(a, t); integer array a; text t;;
   integer array shared(1:20);
   text line;
   ref(Holder) h;
   line :- copy("one frame");
   begin Holder class Local;; h :- new Local(shared, line.sub(5, 5)) end;
   terminate_program
end`, func(p place) {
		got := p.pictureOf(0)
		p.expect(got, "main block refers to integer array (1:20)\n", "Local#1 refers to integer array (1:20)\n", "(8) 0 and 12 more\n",
			"main block refers to text frame\n", "Local#1 refers to text frame\n", "\nblock ended, main.sim:7\n", "block encloses Local#1\n")
		if strings.Count(got, "and 12 more") != 1 {
			p.Errorf("the array is drawn twice:%s", got)
		}
	})
}

func TestPictureOfAnEndlessLoop(t *testing.T) {
	onBothEngines(t, `begin integer n; procedure spin; n := 7; while true do spin end`, func(p place) {
		p.expect(p.pictureOf(3, "--timeout=2s"), "\nmain block main.sim:1 n 7\n")
	})
}

func TestLargeHeapIsSummarised(t *testing.T) {
	onBothEngines(t, `begin
   class Job;;
   class Note(about, next); ref(Job) about; ref(Note) next;;
   ref(Note) log; integer i;
   for i := 1 step 1 until 3000 do
   begin
      log :- new Note(new Job, log);
      new Note(none, none);
      if mod(i, 3) = 0 then kill(log.about)
   end
end`, func(p place) {
		got := p.pictureOf(0)
		p.expect(got, "\nNote generated at main.sim:7 instances 3000 ", "\nJob generated at main.sim:7 instances 2000 ", "\nJob killed at main.sim:9\n",
			"Note dangles to Job about × 1000\n", "Note refers to Note next × 2999\n")
		if strings.Contains(got, "main.sim:8") {
			p.Errorf("garbage is counted:%s", got)
		}
	})
}

func TestTextStaysTextInAPicture(t *testing.T) {
	onBothEngines(t, "begin text t; t :- "+markupLiteral+" end", func(p place) {
		p.expect(p.pictureOf(0), " t "+strings.ReplaceAll(markupLiteral, `\`, `\\`)+"\n")
		p.expect(p.svgOf(0), "\nt\n"+markupLiteral)
	})
}

// svgOf returns the texts of the picture, which must be well formed and need no other program, one to a line.
func (p place) svgOf(status int) (texts string) {
	cmd := p.command("run", "--heap=out.svg", "main.sim")
	cmd.Env = append(cmd.Env, "PATH=")
	p.finish(status, cmd)
	for decoder := xml.NewDecoder(strings.NewReader(p.read("out.svg"))); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return texts
		}
		p.must(err)
		if text, ok := token.(xml.CharData); ok && len(bytes.TrimSpace(text)) > 0 {
			texts += "\n" + string(text)
			if len(text) > 1000 {
				p.Errorf("a text has %d bytes", len(text))
			}
		}
	}
}

func TestPictureOfALongErrorMessage(t *testing.T) {
	onBothEngines(t, `begin text t; t :- blanks(50000); while t.more do t.putchar('x'); error(t) end`, func(p place) {
		p.expect(p.svgOf(3), "xxx...\n")
		p.run(3, "run", "--heap=out.dot", "main.sim")
		if size := len(p.read("out.dot")); size > 4000 {
			p.Errorf("the graph has %d bytes, and Graphviz refuses a long label", size)
		}
	})
}

func TestPictureOfTheLibrarysObjects(t *testing.T) {
	onBothEngines(t, `external class Collections;
Collections begin
   Link class Fruit;;
   ref(TextMap) stock; ref(Head) line; ref(Fruit) fig;
   stock :- new TextMap; line :- new Head; fig :- new Fruit;
   stock.put("fig", fig); stock.put("plum", new Fruit); stock.get("plum").into(line);
   kill(fig)
end`, func(p place) {
		got := p.pictureOf(0)
		p.expect(got, `contents get("fig") dangling get("plum") Fruit#2`, "TextMap#1 dangles to Fruit#1\n", "Head#1 refers to Fruit#2\n")
		if strings.Contains(got, "Entry") || strings.Contains(got, "_") {
			p.Errorf("the map's own parts are drawn:%s", got)
		}
	})
}
