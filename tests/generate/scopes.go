package generate

import "slices"

type kind uint8

const (
	untyped kind = iota
	integer
	real
	boolean
	text
	reference
)

type valueType struct {
	kind  kind
	class *scope
}

func (t valueType) String() string {
	if t.kind == reference {
		return "ref(" + t.class.name + ") "
	}
	return [...]string{"", "integer ", "real ", "Boolean ", "text "}[t.kind]
}

// fits reports whether t coincides with or is subordinate to wanted.
func (t valueType) fits(wanted valueType) bool {
	return t.kind == wanted.kind && (wanted.class == nil || t.class.hasLayer(wanted.class))
}

func (t valueType) assignment() string {
	if t.kind >= text {
		return " :- "
	}
	return " := "
}

type role uint8

const (
	variableRole role = iota
	arrayRole
	procedureRole
	labelRole
	switchRole
	classRole
)

type symbol struct {
	name string
	role role
	valueType
	// mode is "name", "value" or "".
	mode       string
	dimensions int
	signature  *signature
	// body is nil for a procedure that is formal, or only specified as virtual.
	body *scope
	// specified says that a formal or virtual procedure is written with its heading.
	virtual, specified bool
	// matches is the virtual specification that this is a match for.
	matches *symbol
	// protectedIn is the class that specifies it protected.
	protectedIn *scope
	external    bool
}

type signature struct {
	result     valueType
	parameters []*symbol
}

type scopeKind uint8

const (
	mainScope scopeKind = iota
	blockScope
	classScope
	procedureScope
	// The prefix of a connectionScope is its block qualification.
	connectionScope
)

type scope struct {
	kind                          scopeKind
	name                          string
	parent, prefix                *scope
	depth                         int
	parameters, virtuals, symbols []*symbol
	// counters are declared as loops need them.
	counters []string
	// result is the type of a procedure.
	result valueType
	// usesThis makes a class unfit to prefix a block.
	usesThis bool
	// finished says that the body is written, so that what is written from now on is not called by it.
	finished bool
	visible  []binding
	// protected and hidden are the protection part.
	protected []string
	hidden    []*symbol
	// extended says that a subclass has its attributes already, as one inside an earlier class may.
	extended bool
	// library says that this is a module.
	library bool
}

// A binding is a symbol as seen from some scope.
type binding struct {
	*symbol
	connected bool
}

func (g *generator) newScope(kind scopeKind) *scope {
	s := &scope{kind: kind, parent: g.scope}
	if g.scope != nil {
		s.depth = g.scope.depth + 1
	}
	return s
}

// enter makes s the current scope until the result is called.
func (g *generator) enter(s *scope) (leave func()) {
	outer := g.scope
	g.scope = s
	return func() { g.scope = outer }
}

func (s *scope) anyLayer(test func(*scope) bool) bool {
	return s != nil && (test(s) || s.prefix.anyLayer(test))
}

func (s *scope) hasLayer(layer *scope) bool {
	return s.anyLayer(func(l *scope) bool { return l == layer })
}

func (s *scope) root() *scope {
	for s.prefix != nil {
		s = s.prefix
	}
	return s
}

func (s *scope) allParameters() []*symbol {
	if s == nil {
		return nil
	}
	return slices.Concat(s.prefix.allParameters(), s.parameters)
}

// attributes returns what s and its prefixes declare and do not hide, innermost first.
// From is the place of a remote access or connection, or nil for the text of s itself.
func (s *scope) attributes(from *scope) (found []binding) {
	for layer := s; layer != nil; layer = layer.prefix {
		for _, declared := range slices.Concat(layer.symbols, layer.virtuals, layer.parameters) {
			connected := s.kind == connectionScope
			visible := from == nil && !s.prefix.hides(declared) || from != nil && declared.visible(from)
			if visible && (!connected || declared.role != labelRole && declared.role != switchRole) {
				found = addUnlessHidden(found, binding{declared, connected})
			}
		}
	}
	return found
}

func addUnlessHidden(found []binding, b binding) []binding {
	if slices.ContainsFunc(found, func(earlier binding) bool { return earlier.name == b.name }) {
		return found
	}
	return append(found, b)
}

// bindings returns all that is visible in s, innermost first.
func (s *scope) bindings() (found []binding) {
	if s.visible != nil {
		return s.visible
	}
	for enclosing := s; enclosing != nil; enclosing = enclosing.parent {
		var viewpoint *scope
		if enclosing.kind == connectionScope {
			viewpoint = s
		}
		for _, b := range enclosing.attributes(viewpoint) {
			found = addUnlessHidden(found, b)
		}
	}
	return found
}

// among picks a symbol that passes the test, with a liking for the first ones.
func (g *generator) among(bindings []binding, test func(binding) bool) *symbol {
	var passed []*symbol
	for _, b := range bindings {
		if test(b) {
			passed = append(passed, b.symbol)
		}
	}
	if g.chance(35) {
		passed = passed[:(len(passed)+2)/3]
	}
	return pick(g, passed)
}

func (g *generator) find(test func(binding) bool) *symbol { return g.among(g.scope.bindings(), test) }

// findClass returns a visible class that passes the test, or nil.
func (g *generator) findClass(test func(*scope) bool) *scope {
	if found := g.find(func(b binding) bool { return b.role == classRole && test(b.body) }); found != nil {
		return found.body
	}
	return nil
}

func anyClass(*scope) bool { return true }

// findPrefix leaves out the classes that only a connection makes visible.
func (g *generator) findPrefix(forBlock bool) *scope {
	found := g.find(func(b binding) bool {
		return b.role == classRole && !b.connected && (!forBlock || !b.body.anyLayer(func(l *scope) bool { return l.usesThis }))
	})
	if found == nil {
		return nil
	}
	return found.body
}
