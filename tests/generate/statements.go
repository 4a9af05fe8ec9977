package generate

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// need makes the statement being written depend on a condition.
func (g *generator) need(condition string) {
	if !slices.Contains(g.guards, condition) {
		g.guards = append(g.guards, condition)
	}
}

// guard is need for a condition that is now and then forgotten.
func (g *generator) guard(condition string) {
	if !g.careless() {
		g.need(condition)
	}
}

// guarded writes a statement under the conditions that it turns out to need.
func (g *generator) guarded(write func() string) string {
	outer := g.guards
	g.guards, g.accessed = nil, ""
	statement, guards := write(), g.guards
	g.guards, g.accessed = outer, ""
	if statement == "" || len(guards) == 0 {
		return statement
	}
	return "if " + strings.Join(guards, " and then ") + " then " + closed(statement)
}

// closed makes a statement fit to follow "then" or "do", whatever comes after it.
func closed(statement string) string {
	switch first, _, _ := strings.Cut(statement, " "); first {
	case "", "if", "for", "while", "inspect":
		return compound(statement)
	}
	return statement
}

func (g *generator) statements(count int) []string {
	statements := make([]string, count)
	for i := range statements {
		statements[i] = g.statement()
	}
	return statements
}

// some writes one or a few statements as one.
func (g *generator) some() string {
	if g.budget <= 0 || g.chance(35) {
		return closed(g.statement())
	}
	return compound(g.statements(2 + g.below(2))...)
}

func (g *generator) statement() string {
	g.budget--
	nested, shallow := 0, 0
	if g.budget > 0 {
		nested = 1
	}
	if g.budget > 0 && g.scope.depth < 7 && len(g.counters) < 3 {
		shallow = 1
	}
	return cmp.Or(g.guarded(func() string {
		return g.choose(
			option{16, core, g.assignment},
			option{3, core, func() string { return show(g.integer(2)) }},
			option{8, core, g.procedureStatement},
			option{3, core, g.escape},
			option{3 * nested, core, g.conditional},
			option{6 * shallow, core, g.loop},
			option{4 * shallow, blocks, g.block},
			option{3 * shallow, connections, g.connection},
			option{shallow, pressure, g.crowdedLoop},
			option{2 * shallow, catching, g.caught},
			option{shallow, core, g.excursion},
			option{8, coroutines, g.sequencing},
			option{5, kills, g.kill},
			option{4, jumps, g.jump},
			option{nested, jumps, g.skip},
			option{4, texts, g.textStatement},
			option{min(g.carelessness/25, 1), core, func() string { return "if " + g.boolean(1) + ` then error("stop")` }},
		)
	}), g.trace())
}

func (g *generator) assignment() string {
	target, found := g.designator(2, false, func(*symbol) bool { return true })
	if target == "" {
		return ""
	}
	t := found.valueType
	switch {
	case g.chance(10):
		second, _ := g.designator(1, false, func(s *symbol) bool {
			return s.fits(t) || t.kind <= real && s.kind <= real
		})
		if second != "" && t.kind != reference {
			target += t.assignment() + second
		}
	case t.kind == integer && g.chance(50):
		return target + " := " + target + g.oneOf(" + ", " - ") + g.integer(1)
	}
	return target + t.assignment() + g.convertible(t, 2)
}

func (g *generator) procedureStatement() string {
	name, found := g.member(2, func(s *symbol) bool { return s.role == procedureRole })
	if name == "" {
		return ""
	}
	return g.call(name, found, 2)
}

func (g *generator) escape() string {
	if class := g.findClass(anyClass); class != nil {
		return g.publish(class, g.newObject(class, 1))
	}
	return ""
}

func (g *generator) conditional() string {
	written := "if " + g.boolean(2) + " then " + g.some()
	if g.chance(50) {
		written += " else " + g.some()
	}
	return written
}

// counted writes a loop whose controlled variable is a valid subscript.
func (g *generator) counted(body func() string) string {
	declarer, counter := g.scope, g.fresh("k")
	for declarer.kind == connectionScope {
		declarer = declarer.parent
	}
	declarer.counters = append(declarer.counters, counter)
	elements := g.oneOf("0 step 1 until 3", "0 step 1 until 3", "1 step 1 until 2", "3 step -1 until 0", "0 step 2 until 3",
		"2, 0 step 1 until 1", "1 step 1 until mod("+g.plainInteger()+", 4)", "0 step 1 + mod("+g.plainInteger()+", 2) until 3")
	g.counters = append(g.counters, counter)
	defer func() { g.counters = g.counters[:len(g.counters)-1] }()
	return "for " + counter + " := " + elements + " do " + closed(body())
}

func (g *generator) loop() string {
	switch g.below(10) {
	case 0:
		return "while spend and " + g.boolean(0) + " do " + g.some()
	case 1:
		v := g.find(func(b binding) bool { return b.role == variableRole && b.mode != "name" && b.kind != text })
		if v == nil {
			return ""
		}
		return "for " + v.name + v.assignment() + g.convertible(v.valueType, 1) + ", " +
			g.value(v.valueType, 1) + g.oneOf("", " while spend") + " do " + g.some()
	}
	return g.counted(g.some)
}

func (g *generator) block() string {
	s, prefix := g.newScope(blockScope), ""
	if g.chance(65) {
		s.prefix = g.findPrefix(true)
	}
	if s.prefix != nil {
		if prefix = join(g.instantiation(s.prefix, 1), " "); prefix == "" {
			return ""
		}
	}
	g.declare(s)
	return prefix + g.body(s)
}

// caught goes on after an error, and so shows the state that the error left.
func (g *generator) caught() string {
	defer func(outer bool) { g.inTheme = outer }(g.inTheme)
	g.inTheme = true
	carelessness := g.carelessness
	g.carelessness = 40
	risky := g.some()
	g.carelessness = carelessness
	return "CatchingErrors " + compound("procedure onError(message); text message; "+closed(g.statement()), risky, g.trace())
}

// excursion writes a block of a theme, which has some statements of the surroundings in it.
func (g *generator) excursion() string {
	if g.inTheme || g.scope.depth > 1 || g.chance(60) {
		return ""
	}
	g.budget, g.inTheme = g.budget-5, true
	defer func() { g.inTheme = false }()
	return g.themed(g.oneOf("loops", "objects", "simulation", "simulation"), "{length={2..9}}")
}

func (g *generator) connection() string {
	object, class := g.object(nil, 2)
	if object == "" {
		return ""
	}
	written := "inspect " + object
	if g.chance(50) {
		written += " do " + g.connected(class)
	} else {
		for range 1 + g.below(2) {
			when := g.findClass(func(c *scope) bool { return c.hasLayer(class) })
			if when == nil {
				return ""
			}
			written += " when " + when.name + " do " + g.connected(when)
		}
	}
	return written + g.oneOf("", " otherwise "+g.trace())
}

func (g *generator) connected(class *scope) string {
	s := g.newScope(connectionScope)
	s.prefix = class
	s.visible = s.bindings()
	defer g.enter(s)()
	return g.some()
}

// crowdedLoop keeps more values alive than a machine has registers.
func (g *generator) crowdedLoop() string {
	g.budget -= 6
	s, t := g.newScope(blockScope), valueType{kind: integer}
	if g.uses(reals) && g.chance(40) {
		t.kind = real
	}
	names := make([]string, 12+g.below(8))
	for i := range names {
		names[i] = g.fresh("w")
		s.symbols = append(s.symbols, &symbol{name: names[i], valueType: t})
	}
	s.visible = s.bindings()
	defer g.enter(s)()
	loop := g.counted(func() string {
		var steps []string
		for i, name := range names {
			steps = append(steps, fmt.Sprint(name, " := ", pick(g, names), g.oneOf(" + ", " - "), i+1))
		}
		return compound(g.insert(g.insert(steps, g.statement()), g.statement())...)
	})
	return compound(t.String()+strings.Join(names, ", "), "integer "+strings.Join(s.counters, ", "), loop,
		show("entier("+strings.Join(names, " + ")+")"))
}

func (g *generator) jump() string {
	target := g.designation()
	g.need("jumps > 0")
	if g.chance(60) {
		g.need("(" + g.boolean(1) + ")")
	}
	return join("begin jumps := jumps - 1; goto ", target, " end")
}

// skip writes a jump that can only go forward.
func (g *generator) skip() string {
	label := g.fresh("L")
	return compound("if "+g.boolean(1)+" then goto "+label, g.statement(), label+": "+g.statement())
}

func (g *generator) designation() string {
	if s := g.findRole(switchRole); s != nil && g.chance(40) {
		if g.careless() {
			return s.name + "(" + g.integer(0) + ")"
		}
		return s.name + "(1 + mod(" + g.integer(0) + ", 2))"
	}
	first, second := g.findRole(labelRole), g.findRole(labelRole)
	switch {
	case first == nil:
		return ""
	case g.chance(15):
		return "if " + g.boolean(0) + " then " + first.name + " else " + second.name
	}
	return first.name
}

func (g *generator) textStatement() string {
	subject, _ := g.designator(1, false, func(s *symbol) bool { return s.kind == text })
	switch g.below(5) {
	case 0:
		return "outtext(" + g.text(2) + ")"
	case 1:
		g.guard(subject + ".length > 1")
		return join(subject, " := ", g.oneOf(`"7"`, `"ab"`, "notext", g.text(0)))
	case 2:
		g.guard(subject + ".more")
		return join(subject, ".putchar('", g.oneOf("3", "z"), "')")
	case 3:
		return join(subject, ".setpos(", g.subscript(1), ")")
	}
	return join(subject, " :- ", g.text(2))
}
