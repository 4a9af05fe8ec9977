package parse

import (
	"strings"
	"unicode"

	"github.com/vistula-lang/vistula/runtime/diag"
)

// conditions is the state of Cim's conditional compilation.
type conditions struct {
	// defined holds names in upper case.
	defined map[string]bool
	// open lists the sections that have begun, outermost first.
	open []section
}

// section is the lines of an %IFDEF, %IFNOTDEF or %COMMENT.
type section struct {
	at place
	// closer is the directive that ends it.
	closer string
	// skipped says that its present lines are left out, and enclosed that all are, with the section around it.
	skipped, enclosed, pastElse bool
}

// newConditions defines CIM, and the names that blanks or commas separate.
func newConditions(names string) conditions {
	c := conditions{defined: map[string]bool{"CIM": true}}
	for _, name := range strings.FieldsFunc(names, func(r rune) bool { return r == ',' || unicode.IsSpace(r) }) {
		c.defined[strings.ToUpper(name)] = true
	}
	return c
}

func (c *conditions) innermost() section {
	if len(c.open) == 0 {
		return section{}
	}
	return c.open[len(c.open)-1]
}

func (c *conditions) skipping() bool { return c.innermost().skipped || c.innermost().enclosed }

// cimLine returns what is left of a line when the directives that only Cim has are interpreted.
// A directive that other dialects have too is left, with a "%".
func (in *interpreter) cimLine(line string, at func() place) string {
	if !strings.HasPrefix(line, "%") && !strings.HasPrefix(line, "#") {
		if in.skipping() {
			return ""
		}
		return line
	}
	word, argument := cutWord(line[1:])
	word = strings.ToUpper(word)
	name, _ := cutWord(strings.ToUpper(strings.TrimSpace(argument)))
	if in.section(word, name, at) || in.skipping() {
		return ""
	}
	switch word {
	case "NOCOMMENT":
		return argument
	case "DEFINE", "UNDEFINE":
		in.defined[name] = word == "DEFINE"
	case "ERROR":
		in.report.error(at(), diag.BadDirective, "%ERROR: "+strings.TrimSpace(argument))
	case "CASESENSITIVE", "NAMEASVAR":
		if name == "ON" {
			in.report.warning(at(), diag.BadDirective, "%"+word+" is not supported, and is ignored")
		}
	}
	return "%" + line[1:]
}

// section interprets a directive that begins, divides or ends a section, and reports whether it is one.
func (in *interpreter) section(word, name string, at func() place) bool {
	switch innermost := in.innermost(); {
	case word == "COMMENT":
		in.open = append(in.open, section{at: at(), closer: "ENDCOMMENT", skipped: true})
	case word == innermost.closer && word != "":
		in.open = in.open[:len(in.open)-1]
	case innermost.closer == "ENDCOMMENT":
	case word == "IFDEF" || word == "IFNOTDEF":
		in.open = append(in.open, section{at: at(), closer: "ENDIF", skipped: in.defined[name] != (word == "IFDEF"), enclosed: in.skipping()})
	case word == "ELSE" && innermost.closer == "ENDIF" && !innermost.pastElse:
		innermost.skipped, innermost.pastElse = !innermost.skipped, true
		in.open[len(in.open)-1] = innermost
	case word == "ELSE" || word == "ENDIF":
		in.fail(at(), "this %"+word+" belongs to no %IFDEF or %IFNOTDEF")
	case word == "ENDCOMMENT":
		in.fail(at(), "this %ENDCOMMENT belongs to no %COMMENT")
	default:
		return false
	}
	return true
}

// endSections reports one that is still open at the end of the module.
func (in *interpreter) endSections() {
	if len(in.open) > 0 {
		in.fail(in.innermost().at, "this directive has no %"+in.innermost().closer)
	}
}
