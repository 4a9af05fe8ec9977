package generate

import (
	"fmt"
	"slices"
	"strings"
)

// disturbers declares functions that kill or call an object in the middle of an expression.
func (g *generator) disturbers() (declarations []string) {
	const form = "integer procedure %s(y); ref(%s) y; if y =/= none and then y.state %s then begin %s; %[1]s := 1 end"
	if g.uses(kills) {
		declarations = append(declarations, fmt.Sprintf(form, "drop", g.first.name, "<> "+running, "kill(y)"))
	}
	if g.uses(coroutines) {
		declarations = append(declarations, fmt.Sprintf(form, "wake", g.first.name, "= "+idle, "y.state := "+running+"; call(y)"))
	}
	return declarations
}

// disturbance calls a disturber, preferably with an object that the statement is using.
func (g *generator) disturbance(function string) string {
	if g.first == nil {
		return ""
	}
	object := g.accessed
	if object == "" {
		object, _ = g.object(g.first, 0)
	}
	return join(function, "(", object, ")")
}

// inState returns a reference that is probably to an object whose state satisfies the relation.
func (g *generator) inState(relation string) string {
	name, _ := g.designator(0, false, func(s *symbol) bool { return s.kind == reference })
	if name != "" && !g.careless() {
		g.need(name + " =/= none")
		g.need(name + ".state " + relation)
	}
	return name
}

// operating returns a reference that is probably to an operating object.
func (g *generator) operating() string {
	if object, _ := g.localObject(nil); object != "" && g.chance(70) {
		g.guard(object + ".state = " + running)
		return object
	}
	return g.inState("= " + running)
}

func (g *generator) sequencing() string {
	becomes := func(object, state string) string { return join(object, ".state := ", state, "; ") }
	var statements string
	switch lot := g.below(12); {
	case lot < 6:
		y := g.inState("= " + idle)
		statements = join(becomes(y, running), g.oneOf("call(", "call(", "resume("), y, ")")
		if x, _ := g.localObject(nil); x != "" && lot == 0 {
			g.guard(x + ".state = " + running)
			statements = join(becomes(x, idle), becomes(y, running), "resume(", y, ")")
		}
	case lot < 8:
		x := g.operating()
		statements = join(becomes(x, idle), g.oneOf(x+".detach", "detach("+x+")"))
	case lot < 10:
		x, y := g.operating(), g.inState("= "+idle)
		statements = join(becomes(x, idle), becomes(y, running), "rotate(", x, ", ", y, ")")
	case g.insideObject() && !g.inTheme:
		g.guard("state = " + running)
		statements = "state := " + idle + "; detach"
	}
	if g.careless() {
		x, _ := g.object(nil, 0)
		return join(g.oneOf("call(", "resume(", "detach(", "rotate("+x+", "), x, ")")
	}
	return join("begin ", statements, " end")
}

func (g *generator) insideObject() bool {
	for s := g.scope; s != nil; s = s.parent {
		if s.kind == classScope || s.prefix != nil {
			return true
		}
	}
	return false
}

// kill often generates an object next, which takes the place of the dead one.
func (g *generator) kill() string {
	if g.chance(25) {
		return g.killInUse()
	}
	victim := g.inState("<> " + running)
	if victim == "" {
		return ""
	}
	if g.chance(40) {
		return "kill(" + victim + ")"
	}
	return compound("kill("+victim+")", g.guarded(g.escape))
}

// killInUse kills an object between two uses, where a check that was made once is not enough.
func (g *generator) killInUse() string {
	object, class := g.accessible(0)
	if object == "" || !class.hasLayer(g.first) {
		return ""
	}
	attribute := g.among(class.attributes(g.scope), func(b binding) bool { return b.role == variableRole && b.kind == integer })
	if attribute == nil {
		return ""
	}
	remote, drop := object+"."+attribute.name, "drop("+object+")"
	if len(g.counters) > 0 {
		drop = "(if " + pick(g, g.counters) + " = 2 then " + drop + " else 3)"
	}
	forms := []string{remote + " := " + drop, show(remote + " + " + drop + " + " + remote)}
	// Inside the connection, a name in the object expression could mean an attribute.
	if !slices.ContainsFunc(class.attributes(g.scope), func(b binding) bool { return strings.Contains(object, b.name) }) {
		forms = append(forms, "inspect "+object+" do "+attribute.name+" := "+attribute.name+" + "+drop)
	}
	return g.oneOf(forms...)
}

// localObject returns "this C" for some C that fits wanted, and C.
func (g *generator) localObject(wanted *scope) (string, *scope) {
	var classes []*scope
	for s := g.scope; s != nil; s = s.parent {
		class := s
		if s.kind == connectionScope {
			class = s.prefix
		}
		if class.usesThis && (wanted == nil || class.hasLayer(wanted)) && g.sees(class) {
			classes = append(classes, class)
		}
	}
	if class := pick(g, classes); class != nil {
		return "this " + class.name, class
	}
	return "", nil
}

func (g *generator) sees(class *scope) bool {
	return g.findClass(func(c *scope) bool { return c == class }) != nil
}
