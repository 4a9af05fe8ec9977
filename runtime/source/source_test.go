package source

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"
)

func readLines(t *testing.T, e Encoding, data []byte) []string {
	t.Helper()
	reader := e.NewReader(iotest.OneByteReader(bytes.NewReader(data)))
	var lines []string
	for {
		line, err := reader.ReadLine()
		if errors.Is(err, io.EOF) {
			return lines
		}
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, string(line))
	}
}

func splitLines(text string) []string {
	var lines []string
	for line := range strings.Lines(text) {
		lines = append(lines, strings.TrimSuffix(line, "\n"))
	}
	return lines
}

func TestSavedForms(t *testing.T) {
	for _, test := range []struct{ name, data, want string }{
		{"empty", "", ""},
		{"UTF-8", "blå\nłódź\n", "blå\nłódź\n"},
		{"UTF-8 with a mark", "\xef\xbb\xbfblå\n", "blå\n"},
		{"only a mark", "\xef\xbb\xbf", ""},
		{"damaged UTF-8 with a mark", "\xef\xbb\xbfå\xff\n", "åÿ\n"},
		{"UTF-16LE", "\xff\xfe\xe5\x00\r\x00\n\x00\x0a\x01\x3d\xd8\x00\xde", "å\nĊ😀"},
		{"UTF-16BE", "\xfe\xff\x00\xe5\x00\n\x01\x42\x00\x1a", "å\nł"},
		{"UTF-32LE", "\xff\xfe\x00\x00\x42\x01\x00\x00\n\x00\x00\x00", "ł\n"},
		{"UTF-32BE", "\x00\x00\xfe\xff\x00\x00\x01\x42", "ł"},
		{"stray zeros", "a\x00bc\x00\x00\x00\x00d\x00\n", "a\x00bc\x00\x00\x00\x00d\x00\n"},
		{"UTF-16 cut short", "\xff\xfea\x00b", "a\ufffd"},
		{"Windows-1252", "a\nbl\xe5 \x80\x81\nFu\xdf\x93", "a\nblå €\u0081\nFuß“"},
		{"UTF-8 after a stray byte", "caf\xe9\nblå \xe9 ł\nпо", "café\nblå é ł\nпо"},
		{"UTF-16 with a byte Ctrl-Z", "\xff\xfea\x00\n\x00\x1a", "a\n"},
		{"old text behind Ctrl-Z", "a\r\nb\x1aold\r\n\xe5", "a\nb"},
		{"start of a mark", "\xef\n", "ï\n"},
		{"line ends", "a\r\nb\rc\n\r\r\n\nd", "a\nb\nc\n\n\n\nd"},
		{"Ctrl-Z", "'\x1a'\r\n\x1a\x1a", "'\x1a'\n"},
	} {
		t.Run(test.name, func(t *testing.T) {
			if got := (Encoding{}).Decode([]byte(test.data)).Text; got != test.want {
				t.Errorf("Decode gives %q, want %q", got, test.want)
			}
			if got, want := readLines(t, Encoding{}, []byte(test.data)), splitLines(test.want); !slices.Equal(got, want) {
				t.Errorf("Reader gives %q, want %q", got, want)
			}
		})
	}
}

func TestNamedEncodings(t *testing.T) {
	for _, test := range []struct{ names, data, want string }{
		{"windows-1250 CP1250 win1250 Windows_1250", "\xa3\xf3d\x9f\n", "Łódź\n"},
		{"ISO-8859-2 latin2 iso8859-2 ISO_8859-2", "\xa3\xf3d\xbc\n", "Łódź\n"},
		{"cp852 IBM852 852 dos-852", "\x9d\xa2d\xab\n", "Łódź\n"},
		{"latin1 iso-8859-1", "\xc3\xa5\x80\n", "Ã¥\u0080\n"},
		{"macintosh MacRoman", "bl\x8c\n", "blå\n"},
		{"koi8-r", "\xc4\xc1\n", "да\n"},
		{"Shift_JIS sjis cp932", "\x95\x5c\n", "表\n"},
		{"ibm037 cp37", "\xc1\x25", "A\n"},
		{"utf-16be", "\x01\x41\x00\n", "Ł\n"},
		{"UTF-8 utf8", "Ł\n", "Ł\n"},
	} {
		for name := range strings.FieldsSeq(test.names) {
			e, err := Named(name)
			if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			file := e.Decode([]byte(test.data))
			if lines := readLines(t, e, []byte(test.data)); file.Text != test.want || !slices.Equal(lines, splitLines(test.want)) {
				t.Errorf("%s: Decode gives %q and Reader %q, want %q", name, file.Text, lines, test.want)
			}
			if again, err := file.Encode(file.Text); string(again) != test.data {
				t.Errorf("%s: Encode gives %q, %v", name, again, err)
			}
			if marked := e.Decode([]byte(Mark + "å")); marked.Text != "å" {
				t.Errorf("%s: a file with a mark gives %q", name, marked.Text)
			}
		}
	}
	for _, name := range []string{"windows", "1", "-", "utf-7"} {
		if _, err := Named(name); err == nil {
			t.Errorf("%q names an encoding", name)
		}
	}
}

func TestGuessesAreToldAndLoseNothing(t *testing.T) {
	const data = "a\r\nłø \xf1\r\n\x9f\x81\r\n\x1aold \xff"
	file := Encoding{}.Decode([]byte(data))
	if want := []Place{{2, 4}, {3, 1}, {3, 2}}; !slices.Equal(file.Doubts, want) {
		t.Errorf("the doubts are %v, want %v", file.Doubts, want)
	}
	if got, err := file.Encode(" " + file.Text); string(got) != " "+data {
		t.Errorf("Encode gives %q, %v", got, err)
	}
	if _, err := (Encoding{}).Decode([]byte("a\xa0")).Encode("a"); err == nil {
		t.Error("a guessed byte was dropped")
	}
}

func TestUTF16WithoutMark(t *testing.T) {
	for _, data := range []string{"b\x00l\x00\xe5\x00\n\x00", "\x00b\x00l\x00\xe5\x00\n"} {
		line, err := Encoding{}.NewReader(strings.NewReader(data)).ReadLine()
		if text := (Encoding{}).Decode([]byte(data)).Text; text != "blå\n" || string(line) != "blå" {
			t.Errorf("%q gives %q, and the line %q, %v", data, text, line, err)
		}
	}
}

// terminal fails the test when it is asked for more than has been typed.
type terminal struct {
	t     *testing.T
	typed string
}

func (term *terminal) Read(buffer []byte) (int, error) {
	if term.typed == "" {
		term.t.Fatal("the reader waits for more than a line")
	}
	n := copy(buffer, term.typed)
	term.typed = term.typed[n:]
	return n, nil
}

func TestReaderDoesNotWait(t *testing.T) {
	for typed, want := range map[string]string{"\n": "", "a\r": "a", "\xef\n": "ï", "\xff\xfea\x00\r\x00": "a"} {
		if got, err := (Encoding{}).NewReader(&terminal{t, typed}).ReadLine(); string(got) != want || err != nil {
			t.Errorf("%q gives %q, %v; want %q", typed, got, err, want)
		}
	}
}

func TestReaderReportsFailure(t *testing.T) {
	failure := errors.New("failure")
	reader := (Encoding{}).NewReader(io.MultiReader(strings.NewReader("half"), iotest.ErrReader(failure)))
	if _, err := reader.ReadLine(); !errors.Is(err, failure) {
		t.Errorf("got %v, want the input's error", err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"a\r\nb\x1a", "\xff\xfea\x00\r\x00", "\xfe\xff\xd8\x3d", "\xef\xbb\xbf\xc3", "å\n\xe5"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text := Encoding{}.Decode(data).Text
		if !utf8.ValidString(text) || strings.Contains(text, "\r") {
			t.Fatalf("Decode gives %q", text)
		}
		got, want := readLines(t, Encoding{}, data), splitLines(text)
		// A source and data differ in what ends them and their lines, and this Reader sees too little to know UTF-16 without a mark.
		if bytes.ContainsAny(data, "\x1a\x00\u0085\u2028") {
			return
		}
		if len(got) != len(want) || utf8.Valid(data) && !slices.Equal(got, want) {
			t.Fatalf("Reader gives %q, Decode %q", got, want)
		}
	})
}
