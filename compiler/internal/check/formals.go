package check

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// maxSpecificationDepth keeps types within what a module can hold: each level may take a Name and a Procedure.
const maxSpecificationDepth = bytecode.MaxTypeDepth/2 - 2

func invalid() units.Type { return units.Basic(units.Invalid) }

// real returns the type that the keyword `real` means.
func (c *checker) real() units.Type {
	if c.Portable() {
		return units.Basic(bytecode.Single)
	}
	return units.Basic(bytecode.Real)
}

// typeOf returns Void for an absent type.
func (c *checker) typeOf(t *ast.Type) units.Type {
	if t == nil {
		return units.Type{}
	}
	switch t.Kind {
	case ast.Integer, ast.ShortInteger:
		return units.Basic(bytecode.Integer)
	case ast.Real:
		return c.real()
	case ast.LongReal:
		return units.Basic(bytecode.Real)
	case ast.Boolean:
		return units.Basic(bytecode.Boolean)
	case ast.Character:
		return units.Basic(bytecode.Character)
	case ast.Text:
		return units.Basic(bytecode.Text)
	}
	if class := c.class(t.Class); class != nil {
		return units.RefTo(class)
	}
	return invalid()
}

func (c *checker) arrayOf(element *ast.Type) units.Type {
	if element == nil {
		return units.Of(bytecode.Array, c.real())
	}
	return units.Of(bytecode.Array, c.typeOf(element))
}

func (c *checker) heading(d *ast.ProcedureDecl, depth int) units.Signature {
	return units.Signature{Result: c.typeOf(d.Type), Parameters: c.formals(&d.Formals, false, depth)}
}

func (c *checker) specified(spec *ast.Spec, depth int) units.Type {
	switch {
	case spec.Kind == ast.SimpleSpec:
		return c.typeOf(spec.Type)
	case spec.Kind == ast.ArraySpec:
		return c.arrayOf(spec.Type)
	case spec.Kind == ast.LabelSpec:
		return units.Basic(bytecode.Label)
	case spec.Kind == ast.SwitchSpec:
		return units.Basic(bytecode.Switch)
	case spec.Is == nil:
		return units.Of(bytecode.Procedure, c.typeOf(spec.Type))
	case depth >= maxSpecificationDepth:
		c.errorf(diag.LimitExceeded, spec, "procedure specifications may be nested at most %d deep", maxSpecificationDepth)
		return invalid()
	}
	c.emptyBody(spec.Is)
	signature := c.heading(spec.Is, depth+1)
	if written := c.typeOf(spec.Type); spec.Type != nil && !written.Agrees(signature.Result) {
		c.errorf(diag.IllegalSpecification, spec.Type, "the procedure after 'is' must also have the type %s", c.spell(written))
	}
	return signature.Type()
}

func (c *checker) emptyBody(d *ast.ProcedureDecl) {
	decls, statements := Contents(d.Body)
	executes := func(statement ast.Stmt) bool {
		switch statement.(type) {
		case *ast.Empty, *ast.BadStmt:
			return false
		}
		return true
	}
	if len(decls) > 0 || slices.ContainsFunc(statements, executes) {
		c.errorf(diag.IllegalSpecification, d.Body,
			"this is taken as the body of '%s', which must be empty after 'is'; is a second ';' missing before it?", d.Name.Name)
	}
}

// formals checks a formal parameter part with its modes and specifications (Standard, 5.4.2, 5.4.3 and 5.5.5).
func (c *checker) formals(formals *ast.Formals, ofClass bool, depth int) []units.Parameter {
	parameters := make([]units.Parameter, len(formals.Parameters))
	byKey := make(map[string]*units.Parameter, len(parameters))
	for i, name := range slices.Backward(formals.Parameters) {
		parameters[i].Name, byKey[name.Key] = name.Name, &parameters[i]
	}
	sound := c.specifications(formals, byKey, ofClass, depth)
	for i, name := range formals.Parameters {
		if parameters[i].Type.Kind != bytecode.Void {
			continue
		}
		if parameters[i].Type = invalid(); sound && byKey[name.Key] == &parameters[i] {
			c.errorf(diag.IllegalSpecification, name, "the parameter '%[1]s' needs a specification, such as 'integer %[1]s;', before the body", name.Name)
		}
	}
	c.modes(formals, byKey, ofClass)
	return parameters
}

// specifications reports whether every specified name was a parameter.
func (c *checker) specifications(formals *ast.Formals, byKey map[string]*units.Parameter, ofClass bool, depth int) bool {
	sound := true
	for _, spec := range formals.Specs {
		t := c.specified(spec, depth)
		if ofClass && spec.Kind != ast.SimpleSpec && spec.Kind != ast.ArraySpec {
			c.errorf(diag.IllegalSpecification, spec, "a parameter of a class cannot be a procedure, a label or a switch; use a virtual")
			t = invalid()
		}
		for _, name := range spec.Names {
			switch parameter := byKey[name.Key]; {
			case parameter == nil:
				c.errorf(diag.IllegalSpecification, name, "'%s' is specified, but is not a parameter", name.Name)
				sound = false
			case parameter.Type.Kind != bytecode.Void:
				c.errorf(diag.IllegalSpecification, name, "the parameter '%s' is specified twice", name.Name)
			default:
				parameter.Type = t
			}
		}
	}
	return sound
}

func (c *checker) modes(formals *ast.Formals, byKey map[string]*units.Parameter, ofClass bool) {
	given := map[string]bool{}
	for _, part := range formals.Modes {
		for _, name := range part.Names {
			switch parameter := byKey[name.Key]; {
			case parameter == nil:
				c.errorf(diag.IllegalSpecification, name, "'%s' is given a mode, but is not a parameter", name.Name)
			case given[name.Key]:
				c.errorf(diag.IllegalSpecification, name, "the parameter '%s' is given a mode twice", name.Name)
			case part.Mode == ast.ByName && ofClass:
				c.errorf(diag.IllegalSpecification, name, "a parameter of a class cannot be called by name")
			case part.Mode == ast.ByName:
				parameter.Type = units.Of(bytecode.Name, parameter.Type)
			default:
				c.byValue(name, parameter)
			}
			given[name.Key] = true
		}
	}
}

func (c *checker) byValue(name *ast.Ident, parameter *units.Parameter) {
	switch t := parameter.Type; {
	case t.Kind == bytecode.Text, t.Kind == bytecode.Array && t.Element.IsValue():
		parameter.Copied = true
	case !t.IsValue() && !erroneous(t):
		c.errorf(diag.IllegalSpecification, name, "'%s' is %s, which cannot be called by value", name.Name, c.article(t))
	}
}

func erroneous(t units.Type) bool {
	return t.Kind == units.Invalid || t.Element != nil && erroneous(*t.Element)
}

// typeParameters copies a unit's signature to its attributes, and binds the names in its heading.
func (c *checker) typeParameters(unit *units.Unit, formals *ast.Formals) {
	for i, parameter := range unit.Signature.Parameters {
		unit.Attributes[i].Type = parameter.Type
	}
	bind := func(names []*ast.Ident) {
		for _, name := range names {
			if symbol := unit.Scope.Symbols[name.Key]; symbol != nil && symbol.Parameter {
				c.Uses[name] = units.Binding{Symbol: symbol, Scope: unit.Scope}
			}
		}
	}
	for _, part := range formals.Modes {
		bind(part.Names)
	}
	for _, spec := range formals.Specs {
		bind(spec.Names)
	}
}

func (c *checker) spell(t units.Type) string { return t.Spell(c.Portable()) }

// article spells a type as a noun: "an integer", "a ref(Point)".
func (c *checker) article(t units.Type) string {
	switch text := c.spell(t); {
	case text == "none":
		return text
	case strings.ContainsRune("aeiou", rune(text[0])):
		return "an " + text
	default:
		return "a " + text
	}
}

func (c *checker) spellParameters(parameters []units.Parameter) string {
	parts := make([]string, len(parameters))
	for i, parameter := range parameters {
		if parts[i] = c.spell(parameter.Type); parameter.Copied {
			parts[i] += " by value"
		}
	}
	return "(" + strings.Join(parts, ", ") + ")"
}
