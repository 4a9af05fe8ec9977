package generate

import (
	"cmp"
	"fmt"
)

// value writes an expression of a type that fits t. Depth bounds its nesting.
func (g *generator) value(t valueType, depth int) string {
	switch t.kind {
	case integer:
		return g.integer(depth)
	case real:
		return g.real(depth)
	case boolean:
		return g.boolean(depth)
	case text:
		return g.text(depth)
	}
	if depth > 0 && g.chance(10) {
		return g.alternatives(t, depth)
	}
	object, _ := g.object(t.class, depth)
	return cmp.Or(object, "none")
}

// convertible writes an expression that may need a conversion or a check to be of type t.
func (g *generator) convertible(t valueType, depth int) string {
	switch {
	case t.kind <= real && g.chance(6*g.emphasis[reals]):
		return g.value(valueType{kind: integer + real - t.kind}, depth)
	case t.kind == reference && t.class.prefix != nil && g.chance(30) && g.sees(t.class):
		object, _ := g.designator(depth, false, func(s *symbol) bool { return s.kind == reference && t.class.hasLayer(s.class) })
		if object != "" {
			g.guard(object + " in " + t.class.name)
			return object
		}
	}
	return g.value(t, depth)
}

func (g *generator) alternatives(t valueType, depth int) string {
	return "(if " + g.boolean(depth-1) + " then " + g.value(t, depth-1) + " else " + g.value(t, depth-1) + ")"
}

// named writes a variable or function designator, or "".
func (g *generator) named(k kind, depth int) string {
	guards := len(g.guards)
	written, _ := g.designator(depth, depth > 0, func(s *symbol) bool { return s.kind == k })
	if written == "" {
		g.guards = g.guards[:guards]
	}
	return written
}

// plainInteger writes an expression that needs no guard.
func (g *generator) plainInteger() string {
	if v := g.find(func(b binding) bool { return b.role == variableRole && b.kind == integer }); v != nil {
		return v.name
	}
	return "fuel"
}

func (g *generator) constant() string {
	if g.chance(3) {
		return g.oneOf("255", "65536", "2147483647", "(maxint // 2147483647 + 1)")
	}
	if g.careless() && g.chance(20) {
		return g.oneOf("maxint", "(maxint // 2 + 1)", "(-maxint)", "minint")
	}
	return fmt.Sprint(g.below(20))
}

func (g *generator) divisor(depth int) string {
	if g.careless() {
		return g.integer(depth)
	}
	return g.oneOf("2", "3", "4", "7", "8", "(-3)", "1000", "(1 + mod("+g.plainInteger()+", 5))")
}

func (g *generator) integer(depth int) string {
	if depth <= 0 || g.chance(25) {
		if len(g.counters) > 0 && g.chance(20) {
			return pick(g, g.counters)
		}
		if g.chance(25) {
			return g.constant()
		}
		return cmp.Or(g.named(integer, depth), g.constant())
	}
	next := func() string { return g.integer(depth - 1) }
	return cmp.Or(g.choose(
		option{10, core, func() string { return g.named(integer, depth) }},
		option{8, core, func() string { return "(" + next() + g.oneOf(" + ", " - ") + next() + ")" }},
		option{2, core, func() string { return "rem(" + next() + " * " + next() + ", 1009)" }},
		option{1, core, func() string { return "(" + next() + " // " + g.divisor(depth-1) + ")" }},
		option{1, core, func() string { return g.oneOf("mod(", "rem(") + next() + ", " + g.divisor(depth-1) + ")" }},
		option{1, core, func() string { return g.oneOf("(-", "sign(", "(3 * ") + next() + ")" }},
		option{1, core, func() string { return g.alternatives(valueType{kind: integer}, depth) }},
		option{3, kills, func() string { return g.disturbance("drop") }},
		option{2, coroutines, func() string { return g.disturbance("wake") }},
		option{1, reals, func() string { return "entier(" + g.real(depth-1) + ")" }},
		option{3, texts, func() string { return g.textMeasure(depth - 1) }},
		option{min(g.carelessness, 1), core, func() string { return "(" + next() + " ** rem(" + next() + ", 3))" }},
	), g.constant())
}

func (g *generator) textMeasure(depth int) string {
	subject := g.named(text, depth)
	switch {
	case g.chance(30):
		g.guard(subject + ".more")
		return join("rank(", subject, ".getchar)")
	case g.chance(40):
		return join(subject, ".getint")
	}
	return join(subject, g.oneOf(".length", ".pos"))
}

func (g *generator) real(depth int) string {
	constant := g.oneOf("0.5", "1.25", "2.5", "0.1", "7.75")
	if depth <= 0 || g.chance(30) {
		return cmp.Or(g.named(real, depth), constant)
	}
	switch g.below(6) {
	case 0:
		return "(" + g.integer(depth-1) + " / " + g.divisor(depth-1) + ")"
	case 1:
		return "(" + g.oneOf("", "-") + g.real(depth-1) + g.oneOf(" * ", " / ") + constant + ")"
	case 2:
		return "(if " + g.boolean(depth-1) + " then " + g.integer(depth-1) + " else " + g.real(depth-1) + ")"
	}
	return "(" + g.real(depth-1) + g.oneOf(" + ", " - ") + g.convertible(valueType{kind: real}, depth-1) + ")"
}

func (g *generator) boolean(depth int) string {
	relation := g.oneOf(" < ", " <= ", " = ", " >= ", " > ", " <> ")
	compare := func(operand func(int) string) func() string {
		return func() string { return operand(depth-1) + relation + operand(depth-1) }
	}
	return cmp.Or(g.choose(
		option{5, core, compare(g.integer)},
		option{1, reals, compare(g.real)},
		option{1, texts, compare(g.text)},
		option{2, core, func() string { return "mod(" + g.integer(depth-1) + ", 2) = 0" }},
		option{2, core, func() string { return g.named(boolean, depth) }},
		option{2, core, func() string { return g.objectRelation(depth - 1) }},
		option{2 * max(depth, 0), core, func() string {
			return "(" + g.oneOf("", "", "not ") + g.boolean(depth-1) +
				g.oneOf(" and ", " or ", " and then ", " or else ", " imp ", " eqv ") + g.boolean(depth-1) + ")"
		}},
	), "true")
}

func (g *generator) objectRelation(depth int) string {
	object, class := g.object(nil, depth)
	if object == "" {
		return ""
	}
	if tested := g.findClass(func(c *scope) bool { return c.hasLayer(class) }); tested != nil && g.chance(50) {
		return object + g.oneOf(" is ", " in ") + tested.name
	}
	return object + g.oneOf(" == ", " =/= ") + g.value(valueType{reference, class}, depth)
}

func (g *generator) text(depth int) string {
	constant := g.oneOf(`"12"`, `"-5 ab"`, `"308"`, `"word"`)
	if depth <= 0 || g.chance(30) {
		if named := g.named(text, depth); named != "" && g.chance(50) {
			return named
		}
		return g.oneOf(constant, "copy("+constant+")", "copy("+constant+")")
	}
	switch g.below(4) {
	case 0:
		return "(" + g.text(depth-1) + " & " + constant + ")"
	case 1:
		return "blanks(" + g.subscript(depth-1) + ")"
	case 2:
		if subject := g.named(text, depth-1); subject != "" {
			g.guard(subject + ".length > 3")
			return subject + ".sub(2, " + g.subscript(depth-1) + ")"
		}
	}
	return "copy(" + g.text(depth-1) + ")"
}
