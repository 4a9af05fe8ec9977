package manual

import (
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
)

const indentation = "   "

// reader compiles its patterns when it is made, so that start-up does not.
type reader struct {
	fsys                                       fs.FS
	class, procedure, variable, statement, end *regexp.Regexp
	heading, textAttribute                     *regexp.Regexp
	// undocumented lists the public declarations that have no comment.
	undocumented []error
}

func newReader(fsys fs.FS) *reader {
	const types = `(?:(?:short )?integer|(?:long )?real|Boolean|character|text|ref\(\w+\))`
	return &reader{
		fsys:          fsys,
		class:         regexp.MustCompile(`^(?:(\w+) )?class (\w+)`),
		procedure:     regexp.MustCompile(`^(?:` + types + ` )?procedure (\w+)`),
		variable:      regexp.MustCompile(`^` + types + ` (?:array )?(\w+)((?:, \w+)*)`),
		statement:     regexp.MustCompile(`^((?:re)?activate) x \[`),
		end:           regexp.MustCompile(`^end\b`),
		heading:       regexp.MustCompile(`^[^;]*;(?: (?:value|name) [^;]*;)*(?: (?:` + types + `|procedure|array) [^;]*;)*`),
		textAttribute: regexp.MustCompile(`^text_([^_]+)_$`),
	}
}

func isPrivate(name string) bool { return strings.HasSuffix(name, "_") }

// line is a line of source, with the depth that it has once it is inserted.
type line struct {
	file, text    string
	number, depth int
}

func (r *reader) lines(name string, depth int) ([]line, error) {
	data, err := fs.ReadFile(r.fsys, name)
	if err != nil {
		return nil, err
	}
	var lines []line
	inside := depth // the block that is open
	for i, text := range strings.Split(string(data), "\n") {
		margin := len(text) - len(strings.TrimLeft(text, " "))
		l := line{name, strings.TrimSpace(text), i + 1, depth + margin/len(indentation)}
		switch part, inserts := strings.CutPrefix(l.text, "%INSERT "); {
		case inserts:
			inserted, err := r.lines(path.Join(path.Dir(name), part), inside)
			if err != nil {
				return nil, err
			}
			lines = append(lines, inserted...)
		case len(lines) > 0 && strings.HasPrefix(lines[len(lines)-1].text, "external Go procedure"):
			// The heading stands for the whole declaration.
			l.depth = lines[len(lines)-1].depth
			lines[len(lines)-1] = l
		default:
			if l.text == "begin" {
				inside = l.depth + 1
			} else if r.end.MatchString(l.text) {
				inside = l.depth
			}
			lines = append(lines, l)
		}
	}
	return lines, nil
}

// classes returns the outermost classes of a file.
func (r *reader) classes(name string) ([]*Entry, error) {
	lines, err := r.lines(name, 0)
	if err != nil {
		return nil, err
	}
	var file Entry
	r.collect(&file, lines, 0)
	for _, class := range file.Attributes {
		class.Owner = nil
	}
	r.showPublicPrefixes(file.Attributes, lines)
	return file.Attributes, nil
}

// showPublicPrefixes gives each class that has a private prefix the nearest public one instead, if any.
func (r *reader) showPublicPrefixes(entries []*Entry, lines []line) {
	for _, e := range entries {
		for isPrivate(e.Prefix) {
			bare, outer := strings.TrimPrefix(e.Heading, e.Prefix+" "), ""
			for _, l := range lines {
				if match := r.class.FindStringSubmatch(l.text); match != nil && match[2] == e.Prefix {
					outer = match[1]
				}
			}
			e.Prefix, e.Heading = outer, strings.TrimSpace(outer+" "+bare)
		}
		r.showPublicPrefixes(e.Attributes, lines)
	}
}

// collect finds the public attributes at a depth. They stop at the next declaration further out.
func (r *reader) collect(owner *Entry, lines []line, depth int) {
	var comment []string
	for i := 0; i < len(lines); i++ {
		if strings.HasPrefix(lines[i].text, "!") {
			comment = []string{lines[i].text}
			for !strings.HasSuffix(lines[i].text, ";") && i+1 < len(lines) {
				i++
				comment = append(comment, lines[i].text)
			}
			continue
		}
		e := r.declared(lines[i:])
		switch {
		case e != nil && lines[i].depth < depth:
			return
		case e == nil || lines[i].depth > depth || isPrivate(e.Name):
		case comment == nil:
			r.undocumented = append(r.undocumented, fmt.Errorf("%s:%d: %s is public, so it needs a comment", e.File, lines[i].number, e.Name))
		default:
			e.Owner, e.Text = owner, strings.Trim(strings.Join(comment, "\n"), "!; ")+"."
			owner.Attributes = append(owner.Attributes, e)
			if e.IsClass {
				r.collect(e, lines[i+1:], depth+1)
			}
		}
		comment = nil
	}
}

// declared returns the declaration that the first line begins, or nil.
func (r *reader) declared(lines []line) *Entry {
	text, e := lines[0].text, &Entry{File: lines[0].file}
	if len(lines) > 1 && (strings.HasPrefix(lines[1].text, "name ") || strings.HasPrefix(lines[1].text, "value ")) {
		text += " " + lines[1].text
	}
	if match := r.class.FindStringSubmatch(text); match != nil {
		e.Name, e.Prefix, e.IsClass = match[2], match[1], true
	}
	for _, pattern := range []*regexp.Regexp{r.procedure, r.variable, r.statement} {
		if e.Name != "" {
			break
		}
		if match := pattern.FindStringSubmatch(text); match != nil {
			e.Name = match[1]
			if pattern == r.variable {
				e.Others = slices.DeleteFunc(strings.Split(match[2], ", ")[1:], isPrivate)
			}
		}
	}
	if e.Name == "" {
		return nil
	}
	e.Heading = strings.TrimSuffix(r.heading.FindString(text), ";")
	if match := r.textAttribute.FindStringSubmatch(e.Name); match != nil {
		e.Heading, e.Name, e.OfText = withoutText(strings.Replace(e.Heading, e.Name, match[1], 1)), match[1], true
	}
	// The mark only keeps a parameter from being a public attribute.
	e.Heading = strings.TrimSuffix(strings.NewReplacer("_)", ")", "_,", ",", "_;", ";").Replace(e.Heading), "_")
	return e
}

// withoutText takes the parameter t, which is the text itself, out of the heading of a text attribute.
func withoutText(heading string) string {
	heading = strings.NewReplacer("(t)", "", "(t, ", "(", "text t, ", "text ").Replace(heading)
	parts := slices.DeleteFunc(strings.Split(heading, "; "), func(part string) bool { return part == "name t" || part == "text t" })
	return strings.Join(parts, "; ")
}
