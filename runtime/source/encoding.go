package source

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	utf "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Encoding is a character encoding that a user has named. The zero Encoding is
// none: files are then written as UTF-8, and their encoding is found when they are read.
type Encoding struct {
	name  string
	codec encoding.Encoding
}

var errName = errors.New("it must name an encoding, such as utf-8, windows-1250, iso-8859-2, cp852, macintosh, koi8-r or shift_jis")

// Named returns the encoding with one of its usual names, or the zero Encoding for "".
// The indexes of x/text are not used, because building them would delay every start.
func Named(name string) (Encoding, error) {
	key := canonical(name)
	switch key {
	case "":
		if name == "" {
			return Encoding{}, nil
		}
	case "utf8":
		return Encoding{name, utf.UTF8}, nil
	case "utf16", "utf16le":
		return Encoding{name, utf.UTF16(utf.LittleEndian, utf.IgnoreBOM)}, nil
	case "utf16be":
		return Encoding{name, utf.UTF16(utf.BigEndian, utf.IgnoreBOM)}, nil
	case "utf32", "utf32le":
		return Encoding{name, utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}, nil
	case "utf32be":
		return Encoding{name, utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}, nil
	}
	for _, codec := range slices.Concat(charmap.All, japanese.All, korean.All, simplifiedchinese.All, traditionalchinese.All) {
		if canonical(fmt.Sprint(codec)) == key {
			return Encoding{name, codec}, nil
		}
	}
	return Encoding{}, errName
}

// canonical gives all the names of an encoding one spelling. A code page is just its number.
func canonical(name string) string {
	key := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
	for _, prefix := range []string{"ibmcodepage", "windowscodepage", "windows", "win", "ibm", "dos", "oem", "cp", "ms"} {
		if number, found := strings.CutPrefix(key, prefix); found && number != "" && unicode.IsDigit(rune(number[0])) {
			key = strings.TrimLeft(number, "0")
			break
		}
	}
	const aliases = " latin1=iso88591 latin2=iso88592 latin3=iso88593 latin4=iso88594 latin5=iso88599 latin6=iso885910" +
		" latin7=iso885913 latin8=iso885914 latin9=iso885915 latin10=iso885916 cyrillic=iso88595 arabic=iso88596" +
		" greek=iso88597 hebrew=iso88598 ascii=utf8 usascii=utf8 65001=utf8 utf8sig=utf8 tis620=874 iso885911=874" +
		" mac=macintosh macroman=macintosh xmacroman=macintosh maccyrillic=macintoshcyrillic xmaccyrillic=macintoshcyrillic" +
		" sjis=shiftjis 932=shiftjis 31j=shiftjis gb2312=gbk 936=gbk 949=euckr 950=big5 "
	if _, rest, found := strings.Cut(aliases, " "+key+"="); found {
		key, _, _ = strings.Cut(rest, " ")
	}
	return key
}

// String returns the name as the user wrote it.
func (e Encoding) String() string { return e.name }

// IsNamed is false for the zero Encoding.
func (e Encoding) IsNamed() bool { return e.codec != nil }

// IsUTF8 reports whether files are written as UTF-8.
func (e Encoding) IsUTF8() bool { return e.codec == nil || e.codec == utf.UTF8 }

// Encode converts UTF-8 to e. Its error names the first character that e lacks.
func (e Encoding) Encode(text []byte) ([]byte, error) {
	if e.IsUTF8() {
		return text, nil
	}
	encoded, err := e.codec.NewEncoder().Bytes(text)
	if err == nil {
		return encoded, nil
	}
	for _, r := range string(text) {
		if _, err := e.codec.NewEncoder().String(string(r)); err != nil {
			return nil, fmt.Errorf("the encoding %s has no %q (%U)", e, r, r)
		}
	}
	return nil, err
}
