package generate

import (
	"slices"
	"strings"
)

// member returns an identifier or remote identifier whose symbol passes the test.
func (g *generator) member(depth int, test func(*symbol) bool) (string, *symbol) {
	passes := func(b binding) bool { return test(b.symbol) }
	if depth > 0 && g.chance(40) {
		guards := len(g.guards)
		if object, class := g.accessible(depth - 1); object != "" {
			if found := g.among(class.attributes(g.scope), passes); found != nil {
				return object + "." + found.name, found
			}
		}
		g.guards = g.guards[:guards]
	}
	if found := g.find(passes); found != nil {
		return found.name, found
	}
	return "", nil
}

// designator returns a variable or, if calls are allowed, a function designator.
func (g *generator) designator(depth int, calls bool, test func(*symbol) bool) (string, *symbol) {
	name, found := g.member(depth, func(s *symbol) bool {
		return (s.role <= arrayRole || calls && s.role == procedureRole && s.kind != untyped) && test(s)
	})
	switch {
	case found == nil:
	case found.role == procedureRole:
		name = g.call(name, found, depth-1)
	case found.role == arrayRole:
		subscripts := make([]string, found.dimensions)
		for i := range subscripts {
			subscripts[i] = g.subscript(depth - 1)
		}
		name += "(" + strings.Join(subscripts, ", ") + ")"
	}
	return name, found
}

func (g *generator) subscript(depth int) string {
	switch {
	case g.careless():
		return g.integer(depth)
	case len(g.counters) > 0 && g.chance(60):
		return pick(g, g.counters)
	case depth < 0 || g.chance(50):
		return g.oneOf("0", "1", "1", "2", "3")
	}
	return "mod(" + g.integer(depth) + ", 4)"
}

// accessible returns an object expression that is probably not none, and its qualification.
func (g *generator) accessible(depth int) (string, *scope) {
	if g.chance(15) {
		object, class := g.object(nil, depth)
		if strings.HasPrefix(object, "new") || strings.HasPrefix(object, "this") || g.careless() {
			return join("(", object, ")"), class
		}
	}
	object, found := g.designator(depth, false, func(s *symbol) bool { return s.kind == reference })
	if object == "" {
		return "", nil
	}
	if found.class.hasLayer(g.first) {
		g.accessed = object
	}
	if subclass := g.findClass(func(c *scope) bool { return c != found.class && c.hasLayer(found.class) }); subclass != nil && g.chance(35) {
		g.guard(object + " in " + subclass.name)
		return object + " qua " + subclass.name, subclass
	}
	g.guard(object + " =/= none")
	return object, found.class
}

// object returns an object expression whose qualification fits wanted, and that qualification.
func (g *generator) object(wanted *scope, depth int) (string, *scope) {
	if g.chance(25) {
		if object, class := g.localObject(wanted); object != "" {
			return object, class
		}
	}
	if depth > 0 && g.chance(25) {
		if class := g.findClass(func(c *scope) bool { return wanted == nil || c.hasLayer(wanted) }); class != nil {
			return g.newObject(class, depth-1), class
		}
	}
	object, found := g.designator(depth, depth > 0, func(s *symbol) bool { return s.fits(valueType{reference, wanted}) })
	if object == "" {
		return "", nil
	}
	return object, found.class
}

// generation returns a generator of the class or of a subclass.
func (g *generator) generation(wanted *scope, depth int) string {
	if class := g.findClass(func(c *scope) bool { return c.hasLayer(wanted) }); class != nil {
		return g.newObject(class, depth)
	}
	return ""
}

func (g *generator) newObject(class *scope, depth int) string {
	return join("new ", g.instantiation(class, depth))
}

func (g *generator) instantiation(class *scope, depth int) string {
	if class.anyLayer(func(layer *scope) bool { return !layer.finished }) {
		g.need("spend")
	}
	return g.withArguments(class.name, class.allParameters(), depth)
}

func (g *generator) call(name string, procedure *symbol, depth int) string {
	indirect := procedure.body == nil || procedure.virtual
	if indirect || !procedure.body.finished {
		g.need("spend")
	}
	parameters := procedure.signature.parameters
	if indirect && !procedure.specified && g.careless() {
		parameters = append(slices.Clone(parameters[:g.below(len(parameters)+1)]), &symbol{valueType: g.someType()})
	}
	return g.withArguments(name, parameters, depth)
}

func (g *generator) withArguments(name string, parameters []*symbol, depth int) string {
	if len(parameters) == 0 {
		return name
	}
	parts := []string{name, "("}
	for _, formal := range parameters {
		parts = append(parts, g.argument(formal, depth), ", ")
	}
	parts[len(parts)-1] = ")"
	return join(parts...)
}

func (g *generator) argument(formal *symbol, depth int) (written string) {
	switch formal.role {
	case arrayRole:
		written, _ = g.member(depth, func(s *symbol) bool {
			return s.role == arrayRole && s.valueType == formal.valueType && s.dimensions == 1
		})
	case procedureRole:
		written, _ = g.member(depth, func(s *symbol) bool { return s.signature == formal.signature })
	case labelRole:
		written = g.designation()
	case switchRole:
		written, _ = g.member(0, func(s *symbol) bool { return s.role == switchRole })
	default:
		if formal.mode == "name" && g.chance(80) {
			written, _ = g.designator(depth+1, false, func(s *symbol) bool {
				return s.fits(formal.valueType) || formal.kind <= real && s.kind <= real
			})
		}
		if written == "" {
			written = g.convertible(formal.valueType, depth)
		}
	}
	return written
}
