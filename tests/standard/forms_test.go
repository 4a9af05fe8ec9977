package standard_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// tally lists the names and amounts in its standard input, and then those in its file.
const tally = `% A directive line
begin
   procedure Læs_År(f); ref(Infile) f;
      while not f.lastitem do
      begin
         outtext(f.intext(3)); outfix(f.inreal, 1, 5); outint(f.inint, 5);
         outchar('ø')
      end;
   LÆS_åR(sysin); -- in any case
   inspect new Infile("data") do begin open(blanks(30)); læs_år(this Infile) end;
   outtext(" blåbær"); outint(sourceline, 3)
end
`

const (
	amounts = "Åse 1.5 -20\n\nØrn 2&1 300\n"
	listed  = "Åse  1.5  -20øØrn 20.0  300ø"
	tallied = listed + listed + " blåbær 11\n"
)

func encoded(t *testing.T, e encoding.Encoding) func(string) string {
	return func(text string) string {
		saved, err := e.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return saved
	}
}

func savedForms(t *testing.T) map[string]func(string) string {
	crlf, windows := strings.NewReplacer("\n", "\r\n").Replace, encoded(t, charmap.Windows1252)
	littleEndian := encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))
	return map[string]func(string) string{
		"clean":            strings.Clone,
		"byte-order mark":  encoded(t, unicode.UTF8BOM),
		"UTF-16LE":         littleEndian,
		"UTF-16BE":         encoded(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"Windows-1252":     windows,
		"CRLF":             crlf,
		"CR":               strings.NewReplacer("\n", "\r").Replace,
		"tabs":             strings.NewReplacer("   ", "\t", " -", "\t-").Replace,
		"form feeds":       strings.NewReplacer("\n", "\n\f").Replace,
		"no-break spaces":  strings.NewReplacer("   ", "\u00a0", " -", "\u00a0-").Replace,
		"trailing blanks":  strings.NewReplacer("\n", strings.Repeat(" ", 90)+"\n").Replace,
		"Ctrl-Z":           func(text string) string { return text + "\x1a" },
		"no final newline": func(text string) string { return strings.TrimSuffix(text, "\n") },
		"DOS":              func(text string) string { return windows(crlf(text)) + "\x1a" },
		"Notepad":          func(text string) string { return littleEndian(crlf(strings.TrimSuffix(text, "\n"))) },
	}
}

func TestSavedForms(t *testing.T) {
	for name, save := range savedForms(t) {
		t.Run(name, func(t *testing.T) {
			setting{source: save(tally), input: save(amounts), data: save(amounts)}.expectOutput(t, tallied)
		})
	}
}

func TestNamesWithCombiningAccents(t *testing.T) {
	setting{source: "begin integer a\u030ar; År := 7; outint(A\u030aR, 0) end"}.expectOutput(t, "7\n")
}
