package generate

import (
	"fmt"
	"slices"
	"strings"
)

// Every object has an attribute state, which guards use to foresee what the runtime will say.
const (
	running = "0"
	idle    = "1"
	ended   = "2"
)

const prelude = `integer fuel, jumps;
Boolean procedure spend; begin fuel := fuel - 1; spend := fuel > 0 end`

// body writes a scope whose symbols have been declared.
func (g *generator) body(s *scope) string {
	defer g.enter(s)()
	guards, budget := g.guards, g.budget
	g.guards = nil
	s.visible = s.bindings()
	var declarations []string
	for _, declared := range s.symbols {
		if declared.role != labelRole {
			declarations = append(declarations, g.declaration(declared))
		}
	}
	// Each class and procedure has a small budget of its own, lest the first one take all.
	if g.budget = budget; s.kind == classScope || s.kind == procedureScope {
		g.budget = 1 + g.below(4)
		defer func() { g.budget = budget - 1 }()
	}
	statements := g.operations(s)
	switch {
	case s.kind == mainScope:
		declarations, statements = append(append(declarations, prelude), g.disturbers()...), slices.Insert(statements, 0, "jumps := 8")
	case s.library:
		declarations, statements = append(declarations, prelude), slices.Insert(statements, 0, "fuel := jumps := 3")
	}
	if s.kind == classScope && s.prefix == nil {
		declarations, statements = append(declarations, "integer state"), append(statements, "state := "+ended)
	}
	if len(s.counters) > 0 {
		declarations = append(declarations, "integer "+strings.Join(s.counters, ", "))
	}
	s.finished, g.guards = true, guards
	return compound(append(declarations, statements...)...)
}

// operations writes the statements of a scope: it sets its variables, works, and shows what came of it.
func (g *generator) operations(s *scope) []string {
	start, work := g.initialisations(s), g.work(s)
	if s.kind == mainScope {
		start = slices.Insert(start, 0, "fuel := 12")
		for i := 0; i < len(work); i += 4 {
			work = slices.Insert(work, i, fmt.Sprint("fuel := ", 5+g.below(20)))
		}
	}
	if s.kind == classScope && (s.prefix == nil || g.chance(50)) {
		work = g.insert(work, "inner")
	}
	for _, declared := range s.symbols {
		if declared.role == labelRole {
			work = g.insert(work, declared.name+": "+g.trace())
		}
	}
	if s.result.kind != untyped {
		work = append(work, g.guarded(func() string { return s.name + s.result.assignment() + g.value(s.result, 2) }))
	}
	if s.kind != procedureScope || g.chance(40) {
		work = append(work, g.summary(s))
	}
	return slices.DeleteFunc(append(start, work...), func(statement string) bool { return statement == "" })
}

func (g *generator) insert(statements []string, statement string) []string {
	return slices.Insert(statements, g.below(len(statements)+1), statement)
}

func (g *generator) initialisations(s *scope) (statements []string) {
	for _, v := range s.symbols {
		if v.role == variableRole && (s.kind == mainScope || g.chance(60)) {
			statements = append(statements, g.guarded(func() string {
				if v.kind == reference && s.kind != classScope {
					return join(v.name, " :- ", g.generation(v.class, 1))
				}
				if v.kind == integer {
					return fmt.Sprint(v.name, " := ", g.oneOf("", "fuel + "), 1+g.below(99))
				}
				if initial := g.value(v.valueType, 0); initial != v.name {
					return v.name + v.assignment() + initial
				}
				return ""
			}))
		}
	}
	if s.usesThis {
		statements = append(statements, g.guarded(func() string { return g.publish(s, "this "+s.name) }))
	}
	return statements
}

// work writes random statements, among them uses of what the scope declares.
func (g *generator) work(s *scope) (statements []string) {
	count := 1 + g.below(2)
	if s.kind == mainScope {
		count = 4
	}
	statements = g.statements(count)
	if s.kind == mainScope || s.kind == blockScope && s.depth < 3 && g.chance(35) {
		statements = g.insert(statements, g.guarded(g.block))
	}
	for _, declared := range s.symbols {
		if declared.role == procedureRole && g.chance(75) || declared.role == classRole && s.kind != mainScope {
			use := func() string { return g.guarded(func() string { return g.use(declared) }) }
			if g.chance(35) {
				statements = g.insert(statements, g.counted(use))
			} else {
				statements = g.insert(statements, use())
			}
		}
	}
	if s.kind == mainScope {
		statements = append(statements, g.revisits(s)...)
	}
	if s.kind == classScope {
		for g.chance(12 * g.emphasis[coroutines]) {
			statements = g.insert(statements, compound("state := "+idle, "detach"))
		}
	}
	return statements
}

// revisits enters the objects that the scope refers to, which may have outlived their blocks.
func (g *generator) revisits(s *scope) (statements []string) {
	for _, v := range s.symbols {
		if v.role != variableRole || v.kind != reference {
			continue
		}
		statements = append(statements, g.guarded(func() string {
			g.guard(v.name + " =/= none")
			if p := g.among(v.class.attributes(g.scope), func(b binding) bool { return b.role == procedureRole }); p != nil && g.chance(70) {
				return g.call(v.name+"."+p.name, p, 1)
			}
			if g.uses(coroutines) && v.class.hasLayer(g.first) {
				return "wake(" + v.name + ")"
			}
			return ""
		}))
	}
	return statements
}

func (g *generator) use(declared *symbol) string {
	if declared.role == procedureRole {
		return g.call(declared.name, declared, 1)
	}
	return g.publish(declared.body, g.newObject(declared.body, 1))
}

// publish stores an object where others can find it.
func (g *generator) publish(class *scope, object string) string {
	target, _ := g.designator(1, false, func(s *symbol) bool { return s.kind == reference && class.hasLayer(s.class) })
	if target == "" && strings.HasPrefix(object, "new") {
		return object
	}
	return join(target, " :- ", object)
}

// summary prints a number that depends on the scope's own variables.
func (g *generator) summary(s *scope) string {
	var terms []string
	for _, b := range s.attributes(nil) {
		name := b.name
		if b.role == arrayRole {
			name += "(1" + strings.Repeat(", 2", b.dimensions-1) + ")"
		}
		if b.role <= arrayRole && b.mode != "name" && b.kind == integer {
			terms = append(terms, name)
		} else if b.role <= arrayRole && b.mode != "name" && b.kind == real {
			terms = append(terms, "entier(8 * "+name+")")
		}
	}
	return show(strings.Join(terms[:min(len(terms), 5)], " - "))
}

func show(number string) string { return join("outint(", number, ", 20)") }

func (g *generator) trace() string { return fmt.Sprintf("outchar('%c')", 'a'+g.below(26)) }
