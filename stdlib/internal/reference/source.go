package main

import (
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"strings"
)

const indentation = "   "

var (
	classPattern     = regexp.MustCompile(`^(?:(\w+) )?class (\w+)`)
	procedurePattern = regexp.MustCompile(`^(?:` + typePattern + ` )?procedure (\w+)`)
	variablePattern  = regexp.MustCompile(`^` + typePattern + ` (?:array )?(\w+)`)
	endPattern       = regexp.MustCompile(`^end\b`)
	headingPattern   = regexp.MustCompile(`^[^;]*;(?: (?:value|name) [^;]*;)*(?: (?:` + typePattern + `|procedure) [^;]*;)*`)
)

const typePattern = `(?:integer|long real|Boolean|character|text|ref\(\w+\))`

// declaration is a class, a procedure or a variable.
type declaration struct {
	name, prefix string
	heading      string
	comment      string
	isClass      bool
	attributes   []*declaration
}

func isPrivate(name string) bool { return strings.HasSuffix(name, "_") }

// line is a line of source, with the depth that it has once it is inserted.
type line struct {
	place, text string
	depth       int
}

func readLines(fsys fs.FS, name string, depth int) ([]line, error) {
	data, err := fs.ReadFile(fsys, name)
	if err != nil {
		return nil, err
	}
	var lines []line
	inside := depth // of the block that is open
	for i, text := range strings.Split(string(data), "\n") {
		if part, found := strings.CutPrefix(strings.TrimSpace(text), "%INSERT "); found {
			inserted, err := readLines(fsys, path.Join(path.Dir(name), part), inside)
			if err != nil {
				return nil, err
			}
			lines = append(lines, inserted...)
			continue
		}
		margin := len(text) - len(strings.TrimLeft(text, " "))
		l := line{fmt.Sprintf("%s:%d", name, i+1), strings.TrimSpace(text), depth + margin/len(indentation)}
		if l.text == "begin" {
			inside = l.depth + 1
		} else if endPattern.MatchString(l.text) {
			inside = l.depth
		}
		lines = append(lines, l)
	}
	return lines, nil
}

func readLibrary(fsys fs.FS, name string) (*declaration, error) {
	lines, err := readLines(fsys, name, 0)
	if err != nil {
		return nil, err
	}
	file := &declaration{isClass: true}
	if err := file.collect(lines, 0); err != nil {
		return nil, err
	}
	if len(file.attributes) != 1 {
		return nil, fmt.Errorf("%s does not hold one public class", name)
	}
	return file.attributes[0], nil
}

// collect finds the public attributes at a depth. They stop at the next declaration further out.
func (owner *declaration) collect(lines []line, depth int) error {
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
		d := declared(lines[i].text)
		if d != nil && lines[i].depth < depth {
			break
		}
		if d != nil && lines[i].depth == depth && !isPrivate(d.name) {
			if comment == nil {
				return fmt.Errorf("%s: %s is public, so it needs a comment", lines[i].place, d.name)
			}
			d.comment = strings.Trim(strings.Join(comment, "\n"), "!; ") + "."
			owner.attributes = append(owner.attributes, d)
			if d.isClass {
				if err := d.collect(lines[i+1:], depth+1); err != nil {
					return err
				}
			}
		}
		comment = nil
	}
	return nil
}

// declared returns the declaration that a line begins, or nil.
func declared(text string) *declaration {
	heading := strings.TrimSuffix(headingPattern.FindString(text), ";")
	if match := classPattern.FindStringSubmatch(text); match != nil {
		return &declaration{name: match[2], prefix: match[1], heading: heading, isClass: true}
	}
	for _, pattern := range []*regexp.Regexp{procedurePattern, variablePattern} {
		if match := pattern.FindStringSubmatch(text); match != nil {
			return &declaration{name: match[1], heading: heading}
		}
	}
	return nil
}
