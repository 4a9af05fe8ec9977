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

func readLines(t *testing.T, data []byte) []string {
	t.Helper()
	reader := NewReader(iotest.OneByteReader(bytes.NewReader(data)))
	var lines []string
	for {
		line, err := reader.ReadLine()
		if errors.Is(err, io.EOF) {
			return lines
		}
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, line)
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
		{"damaged UTF-8 with a mark", "\xef\xbb\xbfå\xff\n", "å\ufffd\n"},
		{"UTF-16LE", "\xff\xfe\xe5\x00\r\x00\n\x00\x0a\x01\x3d\xd8\x00\xde", "å\nĊ😀"},
		{"UTF-16BE", "\xfe\xff\x00\xe5\x00\n\x01\x42\x00\x1a", "å\nł"},
		{"UTF-16 cut short", "\xff\xfea\x00b", "a\ufffd"},
		{"Windows-1252", "a\nbl\xe5 \x80\x81\n\xc3\xa5", "a\nblå €\u0081\nÃ¥"},
		{"start of a mark", "\xef\n", "ï\n"},
		{"line ends", "a\r\nb\rc\n\r\r\n\nd", "a\nb\nc\n\n\n\nd"},
		{"Ctrl-Z", "a\x1ab\r\n\x1a\x1a", "a\x1ab\n"},
	} {
		t.Run(test.name, func(t *testing.T) {
			if got := Decode([]byte(test.data)); got != test.want {
				t.Errorf("Decode gives %q, want %q", got, test.want)
			}
			if got, want := readLines(t, []byte(test.data)), splitLines(test.want); !slices.Equal(got, want) {
				t.Errorf("Reader gives %q, want %q", got, want)
			}
		})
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
		if got, err := NewReader(&terminal{t, typed}).ReadLine(); got != want || err != nil {
			t.Errorf("%q gives %q, %v; want %q", typed, got, err, want)
		}
	}
}

func TestReaderReportsFailure(t *testing.T) {
	failure := errors.New("failure")
	reader := NewReader(io.MultiReader(strings.NewReader("half"), iotest.ErrReader(failure)))
	if _, err := reader.ReadLine(); !errors.Is(err, failure) {
		t.Errorf("got %v, want the input's error", err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"a\r\nb\x1a", "\xff\xfea\x00\r\x00", "\xfe\xff\xd8\x3d", "\xef\xbb\xbf\xc3", "å\n\xe5"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text := Decode(data)
		if !utf8.ValidString(text) || strings.Contains(text, "\r") {
			t.Fatalf("Decode gives %q", text)
		}
		got, want := readLines(t, data), splitLines(text)
		if len(got) != len(want) || utf8.Valid(data) && !slices.Equal(got, want) {
			t.Fatalf("Reader gives %q, Decode %q", got, want)
		}
	})
}
