package standard_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/vistula-lang/vistula"
)

// In any encoding and with any line ends, a source is read rightly or the encoding is named as
// the doubt. With its encoding given, it is read rightly and quietly, and so are its other files and its input.
func TestEncodingsAreReadOrDoubted(t *testing.T) {
	for _, c := range []struct {
		name, words string
		codec       encoding.Encoding
		known       bool
	}{
		{"utf-16le", "Привет мир", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), true},
		{"utf-16be", "Привет мир", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), true},
		{"utf-32", "Łódź", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), true},
		{"utf-32be", "Łódź", utf32.UTF32(utf32.BigEndian, utf32.UseBOM), true},
		{"windows-1250", "Dzień", charmap.Windows1250, false},
		{"cp852", "Łódź", charmap.CodePage852, false},
		{"cp865", "blåbær Ørn", charmap.CodePage865, false},
		{"macroman", "blåbær Ørn", charmap.Macintosh, false},
		{"koi8-r", "Привет мир", charmap.KOI8R, false},
		{"shift_jis", "表示ソフト", japanese.ShiftJIS, false},
		{"big5", "你好", traditionalchinese.Big5, false},
	} {
		for _, ends := range [][2]string{{"\n", ""}, {"\r", ""}, {"\r\n", "\x1aold\"\r\n"}} {
			save := func(text string) *fstest.MapFile {
				text = strings.NewReplacer("@", c.words, "\n", ends[0]).Replace(text) + ends[1]
				return &fstest.MapFile{Data: []byte(encoded(t, c.codec)(text))}
			}
			files := fstest.MapFS{
				"main.sim":  save("! @ @ @ @ @;\nbegin external procedure greet; -- one\ngreet;\n%INSERT part\ninimage; outtext(sysin.image.strip) end\n"),
				"greet.sim": save("procedure greet; outtext(\"@ \");\n"), "part.sim": save("outtext(\"@ \");\n"),
			}
			t.Run(fmt.Sprintf("%s %q", c.name, ends[0]), func(t *testing.T) {
				for _, name := range []string{"", c.name} {
					checkEncoding(t, files, save("@\nend\n").Data, name, c.words, name != "" || c.known)
				}
			})
		}
	}
}

func checkEncoding(t *testing.T, files fstest.MapFS, input []byte, name, words string, known bool) {
	program, err := vistula.Compile(files, "main.sim", vistula.CompileOptions{Encoding: name})
	if err != nil {
		t.Fatal(err)
	}
	for _, interpret := range []bool{false, true} {
		var output strings.Builder
		warnings := program.Warnings()
		_, err := program.Run(t.Context(), vistula.RunOptions{
			Stdin: bytes.NewReader(input), Stdout: &output, Encoding: name, Interpret: interpret,
			Warn: func(warning *vistula.Error) { warnings = append(warnings, warning) },
		})
		doubts := strings.Count(fmt.Sprint(warnings), "guessed-encoding")
		right := output.String() == fmt.Sprintln(words, words, words)
		if err != nil || known && (!right || warnings != nil) || !known && doubts != len(files) {
			t.Errorf("encoding %q gives %q, %v and the warnings %v", name, &output, err, warnings)
		}
	}
}

func TestMainframeLineEnds(t *testing.T) {
	source := encoded(t, charmap.CodePage037)("begin -- one\u0085% two\u0085outtext(\"x\") end\u0085")
	if _, err := vistula.Compile(fstest.MapFS{"a.sim": {Data: []byte(source)}}, "a.sim", vistula.CompileOptions{Encoding: "ibm037"}); err != nil {
		t.Error(err)
	}
}
