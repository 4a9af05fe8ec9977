package inspect

import (
	"fmt"
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// Inspected is the path of the hidden reference of a connection.
const Inspected = "the inspected object"

// A path is an expression as far as Simula has one, and otherwise a phrase.
type path struct {
	text   string
	phrase bool
	// scope says where the path begins, unless that is where the program stands.
	scope string
}

func (p path) String() string {
	if p.scope == "" {
		return p.text
	}
	return p.text + ", in " + p.scope
}

func (p path) dot(name string) path {
	switch {
	case p.text == "":
		return path{name, false, p.scope}
	case p.phrase:
		return path{"(" + p.text + ")." + name, false, p.scope}
	}
	return path{p.text + "." + name, false, p.scope}
}

func (p path) within(phrase, preposition string) path {
	if p.text != "" {
		phrase += " " + preposition + " " + p.text
	}
	return path{phrase, true, p.scope}
}

// spell leaves out the middle of a long path.
func (f *finder) spell(last *step) path {
	var steps []*step
	for s := last; s != nil; s = s.from {
		// However deep the library keeps something, that is one step.
		if s.way != inside || len(steps) == 0 || steps[len(steps)-1].way != inside {
			steps = append(steps, s)
		}
	}
	slices.Reverse(steps)
	var p path
	for n, s := range steps {
		switch omitted := len(steps) - 1 - 2*mostSteps; {
		case omitted < 2 || n <= mostSteps || n > mostSteps+omitted:
			p = f.extend(p, s)
		case n == mostSteps+1:
			p = p.dot(fmt.Sprintf("[%d more steps]", omitted))
		}
	}
	return p
}

func (f *finder) extend(p path, s *step) path {
	switch s.way {
	case visible:
		return p
	case waiting:
		return path{scope: f.unit(s.instance).Describe()}
	case suspended:
		return path{scope: f.unit(s.instance).Describe() + " of " + p.String()}
	case around:
		if p.text == "" || !f.unit(s.instance).IsClass() {
			return path{scope: f.unit(s.instance).Describe()}
		}
		return p.within("the "+f.unit(s.instance).Name, "around")
	case inside:
		return p.within("the "+f.unit(s.instance).Name, "linked to")
	case byEvent:
		return path{text: s.member.Name() + " of the sequencing set", phrase: true}
	case byMember:
		if _, ok := s.member.Key(); ok {
			return p.dot(s.member.Name())
		}
		return p.within(s.member.Name(), "of")
	}
	return f.throughField(p, s)
}

func (f *finder) throughField(p path, s *step) path {
	name := s.field.Name
	if s.from.way == visible && name != "" && f.names[name] != s.from.instance {
		p.scope = f.unit(s.from.instance).Describe()
	}
	switch {
	case name == "":
		return p.within(Inspected, "of")
	case s.field.Type.Kind == bytecode.Array:
		name += Subscripts(s.array, s.index)
	}
	return p.dot(name)
}
