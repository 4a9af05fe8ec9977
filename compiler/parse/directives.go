package parse

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// programText is a module after its directive lines have been interpreted
// (Standard 1.1). Directives leave blanks behind, so that columns are kept.
type programText struct {
	text  string
	runs  []run
	files []*diag.File
}

// run says that the lines of the program text from first on are those of file
// from line on.
type run struct {
	first int
	file  *diag.File
	line  int
}

type interpreter struct {
	programText
	options Options
	report  *reporter
	output  strings.Builder
	// lines counts the lines of output.
	lines int
	// reading holds the names of the files being read, outermost first.
	reading               []string
	bytesRead, insertions int
	// selectors are those that the last %SELECT set.
	selectors [utf8.RuneSelf]bool
	conditions
}

func interpretDirectives(file *diag.File, options Options, report *reporter) programText {
	in := &interpreter{options: options, report: report}
	in.files = []*diag.File{file}
	if in.setSelectors(options.Select); options.Dialect == dialect.Cim {
		in.conditions = newConditions(options.Select)
	}
	in.read(file, place{span: diag.Span{File: file}})
	in.endSections()
	in.text = in.output.String()
	return in.programText
}

func (in *interpreter) read(file *diag.File, from place) {
	in.startRun(file, 1)
	if in.bytesRead += len(file.Text); in.bytesRead > MaxSourceBytes {
		in.report.exceed(from, "the source is larger than %d MB", MaxSourceBytes>>20)
		return
	}
	in.output.Grow(len(file.Text) + 1)
	in.reading = append(in.reading, file.Name)
	number := 0
	for line := range strings.Lines(file.Text) {
		number++
		if !in.line(file, number, strings.TrimSuffix(line, "\n")) || in.report.stopped {
			break
		}
	}
	in.reading = in.reading[:len(in.reading)-1]
}

func (in *interpreter) startRun(file *diag.File, line int) {
	in.runs = append(in.runs, run{first: in.lines + 1, file: file, line: line})
}

func (in *interpreter) write(indent int, line string) {
	for range indent {
		in.output.WriteByte(' ')
	}
	in.output.WriteString(line)
	in.output.WriteByte('\n')
	in.lines++
}

// skipNULAndDEL drops the characters that are "skipped in all contexts" (Standard 1.2).
func skipNULAndDEL(line string) string {
	if strings.IndexByte(line, 0) < 0 && strings.IndexByte(line, 0x7f) < 0 {
		return line
	}
	return strings.ReplaceAll(strings.ReplaceAll(line, "\x00", ""), "\x7f", "")
}

// line interprets one line, and reports whether the file goes on.
func (in *interpreter) line(file *diag.File, number int, line string) bool {
	line = skipNULAndDEL(line)
	rest := line
	at := func() place {
		span := diag.Span{File: file, Line: int32(number), Column: 1, EndLine: int32(number)}
		span.EndColumn = 1 + int32(utf8.RuneCountInString(line))
		return place{span, max(in.output.Len()-1, 0)}
	}
	cim := in.options.Dialect == dialect.Cim
	if cim {
		rest = in.cimLine(line, at)
	}
	for !cim && (strings.HasPrefix(rest, "%+") || strings.HasPrefix(rest, "%-")) {
		rest = in.conditional(rest)
	}
	if number == 1 && strings.HasPrefix(line, "#!") {
		rest = ""
	}
	if !strings.HasPrefix(rest, "%") {
		in.write(len(line)-len(rest), rest)
		return true
	}
	in.write(0, "")
	word, argument := cutWord(rest[1:])
	switch strings.ToUpper(word) {
	case "EOF":
		return false
	case "SELECT":
		in.setSelectors(argument)
	case "INSERT", "COPY", "INCLUDE":
		in.insert(strings.Trim(argument, " \t\";"), at())
		in.startRun(file, number+1)
	case "IFDEF", "IFNOTDEF", "ENDCOMMENT":
		in.report.warning(at(), diag.BadDirective, "this is a directive of Cim, and is ignored, so no line is left out",
			diag.Note{Message: "--dialect cim obeys it"})
	}
	return true
}

// cutWord splits text at its first blank.
func cutWord(text string) (word, rest string) {
	if i := strings.IndexAny(text, " \t"); i >= 0 {
		return text[:i], text[i+1:]
	}
	return text, ""
}

func (in *interpreter) setSelectors(selectors string) {
	clear(in.selectors[:])
	for _, selector := range selectors {
		if selector < utf8.RuneSelf {
			in.selectors[selector] = true
		}
	}
}

// conditional returns what is left of a line like "%+MD-f x := 1": the text
// after the selectors if each is as its sign asks, and otherwise nothing.
func (in *interpreter) conditional(line string) string {
	expression, rest := cutWord(line[1:])
	wanted, afterSign := false, false
	for _, c := range expression {
		isSign := c == '+' || c == '-'
		switch {
		case isSign && !afterSign:
			wanted = c == '+'
		case !isASCIILetterOrDigit(c) || in.selectors[c] != wanted:
			return ""
		}
		afterSign = isSign
	}
	if afterSign {
		return ""
	}
	return rest
}

func isASCIILetterOrDigit(c rune) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9'
}

func (in *interpreter) insert(name string, at place) {
	in.insertions++
	switch {
	case len(in.reading) > maxInsertDepth:
		in.report.exceed(at, "files are inserted in each other more than %d deep", maxInsertDepth)
	case in.insertions > maxInsertions:
		in.report.exceed(at, "files are inserted more than %d times", maxInsertions)
	case name == "":
		in.fail(at, "the name of the file to insert is missing")
	case in.options.Insert == nil:
		in.fail(at, "files cannot be inserted here")
	default:
		in.include(name, at)
	}
}

func (in *interpreter) include(name string, at place) {
	file, err := in.options.Insert(at.span.File, name)
	if base := name[strings.LastIndexAny(name, `/\:]`)+1:]; err != nil && base != name && base != "" {
		if near, nearErr := in.options.Insert(at.span.File, base); nearErr == nil {
			in.report.warning(at, diag.BadDirective, fmt.Sprintf("\"%s\" names no file, so %s is inserted in its place", name, near.Name))
			file, err = near, nil
		}
	}
	if err != nil {
		in.fail(at, fmt.Sprintf("cannot insert %q: %v", name, err))
		return
	}
	if i := slices.Index(in.reading, file.Name); i >= 0 {
		in.fail(at, fmt.Sprintf("a file inserts itself: %s -> %s", strings.Join(in.reading[i:], " -> "), file.Name))
		return
	}
	if i := slices.IndexFunc(in.files, func(f *diag.File) bool { return f.Name == file.Name }); i >= 0 {
		file = in.files[i]
	} else {
		in.files = append(in.files, file)
	}
	in.read(file, at)
}

// fail stops reading, since text with a part missing would only give false errors.
func (in *interpreter) fail(at place, message string) {
	in.report.error(at, diag.BadDirective, message)
	in.report.stopped = true
}
