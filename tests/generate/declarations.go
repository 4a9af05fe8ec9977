package generate

import (
	"fmt"
	"slices"
	"strings"
)

// declare decides what a scope declares, down to the attributes of its classes.
func (g *generator) declare(s *scope) {
	defer g.enter(s)()
	classes, procedures, variables := 0, 0, g.below(3)
	switch {
	case s.kind == mainScope:
		classes, procedures, variables = 1+g.below(2), g.below(3), 3
	case g.units <= 0:
	case s.kind == blockScope:
		classes, procedures = min(g.below(3), 1), g.below(2)
	case s.kind == classScope:
		classes, procedures = g.below(6)/5, g.below(5)/3
	default:
		classes, procedures = g.below(7)/6, g.below(5)/4
	}
	g.units -= classes + procedures
	switch s.kind {
	case mainScope:
		g.declareExternals(s, 50)
	case blockScope, procedureScope:
		g.declareExternals(s, 25)
	}
	var declared []*scope
	for range classes {
		declared = append(declared, g.declareClass(s))
	}
	g.declareVariables(s, variables)
	g.declareLabels(s)
	if s.kind == classScope && g.chance(60) && (s.prefix == nil || g.chance(20)) {
		s.virtuals = append(s.virtuals, g.newVirtual())
	}
	if s.kind == classScope && g.chance(8*g.emphasis[jumps]) {
		s.virtuals = append(s.virtuals, &symbol{name: g.fresh("V"), role: pick(g, []role{labelRole, labelRole, switchRole}), virtual: true})
	}
	g.matchVirtuals(s)
	for range procedures {
		g.declareProcedure(s, &symbol{name: g.fresh("p"), signature: g.someSignature()})
	}
	if s.kind == classScope {
		g.protect(s)
		g.hide(s)
	}
	for _, class := range declared {
		g.declare(class)
	}
}

func (g *generator) declareClass(s *scope) *scope {
	class := g.newScope(classScope)
	class.name, class.usesThis = g.fresh("C"), g.chance(15+8*g.emphasis[coroutines])
	if g.chance(75) {
		class.prefix = g.findPrefix(false)
	}
	s.symbols = append(s.symbols, &symbol{name: class.name, role: classRole, body: class})
	for range g.below(5) / 3 {
		class.parameters = append(class.parameters, g.newParameter(false))
	}
	return class
}

func (g *generator) someType() valueType {
	switch lot := g.below(20); {
	case lot < 6:
		if class := g.findClass(anyClass); class != nil && g.chance(60) {
			return valueType{reference, class.root()}
		} else if class != nil {
			return valueType{reference, class}
		}
	case lot < 6+g.emphasis[reals]:
		return valueType{kind: real}
	case lot >= 20-g.emphasis[texts]:
		return valueType{kind: text}
	case lot == 12:
		return valueType{kind: boolean}
	}
	return valueType{kind: integer}
}

// declareVariables draws on few names, so that they often hide each other.
func (g *generator) declareVariables(s *scope, count int) {
	add := func(v *symbol) {
		if !slices.ContainsFunc(s.symbols, func(other *symbol) bool { return other.name == v.name }) {
			s.symbols = append(s.symbols, v)
		}
	}
	if s.kind != procedureScope {
		add(&symbol{name: fmt.Sprint("i", g.below(8)), valueType: valueType{kind: integer}})
	}
	for _, declared := range s.symbols {
		if declared.role == classRole && (s.kind == mainScope || g.chance(40)) {
			add(&symbol{name: g.fresh("x"), valueType: valueType{reference, declared.body.root()}})
		}
	}
	for range count {
		v := &symbol{valueType: g.someType()}
		v.name = fmt.Sprint(" irbtx"[v.kind:v.kind+1], g.below(8))
		if g.chance(20) {
			v.name, v.role, v.dimensions = "a"+v.name, arrayRole, 1+g.below(4)/3
		}
		add(v)
	}
	if s.kind == mainScope && g.uses(texts) {
		add(&symbol{name: "t0", valueType: valueType{kind: text}})
	}
}

func (g *generator) declareLabels(s *scope) {
	for range 2 {
		if g.chance(5 * g.emphasis[jumps]) {
			s.symbols = append(s.symbols, &symbol{name: g.fresh("L"), role: labelRole})
			if g.chance(30) {
				s.symbols = append(s.symbols, &symbol{name: g.fresh("S"), role: switchRole})
			}
		}
	}
}

func (g *generator) newParameter(ofProcedure bool) *symbol {
	p := &symbol{name: g.fresh("f"), valueType: g.someType()}
	switch lot := g.below(20); {
	case lot < 2:
		p.role, p.dimensions = arrayRole, 1
		if p.kind < text && g.chance(30) {
			p.mode = "value"
		}
		if g.find(func(b binding) bool { return b.role == arrayRole && b.valueType == p.valueType && b.dimensions == 1 }) == nil {
			p.role, p.mode = variableRole, ""
		}
	case p.kind == text && lot < 8:
		p.mode = "value"
	case !ofProcedure:
	case lot < 9:
		p.mode = "name"
	case lot < 13 && len(g.signatures) > 0:
		p.role, p.signature, p.specified = procedureRole, pick(g, g.signatures), g.chance(40)
		p.valueType = p.signature.result
	case lot >= 20-g.emphasis[jumps] && g.findRole(labelRole) != nil:
		p.role, p.valueType, p.mode = labelRole, valueType{}, g.oneOf("", "", "name")
		if g.findRole(switchRole) != nil && g.chance(40) {
			p.role, p.mode = switchRole, ""
		}
	}
	return p
}

func (g *generator) findRole(r role) *symbol {
	return g.find(func(b binding) bool { return b.role == r })
}

// someSignature shares only the signatures of the main block, whose classes are visible everywhere.
func (g *generator) someSignature() *signature {
	if len(g.signatures) > 0 && g.chance(45) {
		return pick(g, g.signatures)
	}
	made := &signature{}
	if g.chance(60) {
		made.result = g.someType()
	}
	for range g.below(4) {
		made.parameters = append(made.parameters, g.newParameter(true))
	}
	if g.scope.kind == mainScope {
		g.signatures = append(g.signatures, made)
	}
	return made
}

func (g *generator) newVirtual() *symbol {
	heading := g.someSignature()
	return &symbol{name: g.fresh("v"), role: procedureRole, valueType: heading.result, signature: heading,
		virtual: true, specified: g.chance(50)}
}

func (g *generator) matchVirtuals(s *scope) {
	for layer := s; layer != nil; layer = layer.prefix {
		for _, v := range layer.virtuals {
			if layer == s && !g.chance(75) || layer != s && g.chance(50) {
				continue
			}
			match := &symbol{name: v.name, role: v.role, signature: v.signature}
			// Once it is hidden, its name is free for a quantity that is not virtual.
			if visible := g.among(s.attributes(nil), func(b binding) bool { return b.name == v.name }); visible != nil && visible.original() == v {
				match.matches, match.virtual, match.specified = v, true, v.specified
			}
			if v.role == procedureRole {
				g.declareProcedure(s, match)
			} else if v.role == labelRole || g.findRole(labelRole) != nil {
				s.symbols = append(s.symbols, match)
			}
		}
	}
}

func (g *generator) declareProcedure(s *scope, p *symbol) {
	p.role, p.valueType, p.body = procedureRole, p.signature.result, g.newScope(procedureScope)
	p.body.name, p.body.parameters, p.body.result = p.name, p.signature.parameters, p.valueType
	s.symbols = append(s.symbols, p)
}

// heading writes a formal parameter part, with its modes and specifications.
func heading(name string, parameters []*symbol) string {
	if len(parameters) == 0 {
		return name + "; "
	}
	var names []string
	var specifications strings.Builder
	modes := map[string][]string{}
	for _, p := range parameters {
		names, modes[p.mode] = append(names, p.name), append(modes[p.mode], p.name)
		specifications.WriteString(specification(p) + "; ")
	}
	written := name + "(" + strings.Join(names, ", ") + "); "
	for _, mode := range []string{"name", "value"} {
		written += join(mode, " ", strings.Join(modes[mode], ", "), "; ")
	}
	return written + specifications.String()
}

func specification(s *symbol) string {
	if s.specified {
		return "procedure " + s.name + " is " + s.String() + "procedure " + heading(s.name, s.signature.parameters)
	}
	return s.String() + [...]string{"", "array ", "procedure ", "label ", "switch "}[s.role] + s.name
}

// declaration writes the declaration of a symbol of the current scope.
func (g *generator) declaration(s *symbol) string {
	if s.external {
		return externalDeclaration(s)
	}
	switch s.role {
	case arrayRole:
		bounds := make([]string, s.dimensions)
		for i := range bounds {
			bounds[i] = g.oneOf("0", "0", "-2") + " : " + g.oneOf("3", "3", "5")
			if g.scope.kind != mainScope && g.first != nil && g.chance(30) {
				bounds[i] = g.oneOf("0", "-mod(fuel, 2)") + " : 3 + mod(fuel, 3)"
			}
		}
		return specification(s) + "(" + strings.Join(bounds, ", ") + ")"
	case switchRole:
		first, second := g.findRole(labelRole).name, g.findRole(labelRole).name
		return fmt.Sprintf("switch %s := %s, if %s > 3 then %s else %[2]s", s.name, first, g.plainInteger(), second)
	case procedureRole:
		g.declare(s.body)
		return s.String() + "procedure " + heading(s.name, s.body.parameters) + g.body(s.body)
	case classRole:
		written := "class " + heading(s.name, s.body.parameters)
		if s.body.prefix != nil {
			written = s.body.prefix.name + " " + written
		}
		written += s.body.protectionPart()
		for i, v := range s.body.virtuals {
			if i == 0 {
				written += "virtual: "
			}
			written += specification(v) + "; "
		}
		return written + g.body(s.body)
	}
	return specification(s)
}
