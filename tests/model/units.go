package model

import (
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
)

type unitKind uint8

const (
	subblock unitKind = iota
	prefixedBlock
	class
	procedure
	connection
)

// A unit is a node of Bartol's tree T. A procedure and its body are one unit.
type unit struct {
	number int
	kind   unitKind
	parent *unit
	// sequence is prefseq, which ends with the unit itself.
	sequence []*unit
	names    map[string]*symbol
	// symbols is in the order of declaration, and so begins with the parameters.
	symbols, parameters []*symbol
	// body is the concatenated operation rule, and inner is where a subclass's goes in it.
	body  []operation
	inner int
	// result holds the value of a procedure, or the hidden reference of a connection.
	result *symbol
	// qualification is the block qualification of a connection.
	qualification *unit
}

// An operation is a statement and the unit whose text it is in.
type operation struct {
	ast.Stmt
	unit *unit
}

type symbolKind uint8

const (
	variableSymbol symbolKind = iota
	arraySymbol
	procedureSymbol
	labelSymbol
	switchSymbol
	classSymbol
)

// A symbol is a declared quantity.
type symbol struct {
	key    string
	kind   symbolKind
	unit   *unit
	offset int
	// written is the type in the text, if there is one.
	written *ast.Type
	// heading is the procedure specification of a formal or virtual procedure, if it has one.
	heading *ast.ProcedureDecl
	// node is the declaration of anything but a variable, parameter or virtual quantity.
	node                             ast.Node
	formal, byName, byValue, virtual bool
}

func (p *Program) newUnit(node ast.Node, kind unitKind, parent *unit) *unit {
	u := &unit{number: len(p.units), kind: kind, parent: parent, names: map[string]*symbol{}}
	u.sequence = []*unit{u}
	p.units[node] = u
	return u
}

// unitOf returns the unit of a block, class or procedure that is written in parent.
func (p *Program) unitOf(node ast.Node, parent *unit) *unit {
	if u := p.units[node]; u != nil {
		return u
	}
	u := p.newUnit(node, subblock, parent)
	switch n := node.(type) {
	case *ast.Block:
		if n.Prefix != nil {
			u.kind = prefixedBlock
		}
		p.concatenate(u, n.Prefix, n.Decls, n.Stmts)
	case *ast.ClassDecl:
		u.kind = class
		u.declareFormals(n.Formals)
		for _, spec := range n.Virtuals {
			for _, name := range spec.Names {
				s := u.declare(name.Key, procedureSymbol, nil, nil)
				s.specify(spec)
				s.virtual = true
			}
		}
		declarations, statements := parts(n.Body)
		p.concatenate(u, n.Prefix, declarations, statements)
	case *ast.ProcedureDecl:
		u.kind = procedure
		u.declareFormals(n.Formals)
		u.result = u.declare("", variableSymbol, n.Type, nil)
		declarations, statements := parts(n.Body)
		p.concatenate(u, nil, declarations, statements)
	}
	return u
}

// parts takes a body as a block, whether it has that form or not.
func parts(body ast.Stmt) ([]ast.Decl, []ast.Stmt) {
	if block, ok := body.(*ast.Block); ok && block.Prefix == nil {
		return block.Decls, block.Stmts
	}
	return nil, []ast.Stmt{body}
}

// concatenate gives u its own text, and joins that to its prefix (Standard 5.5.2).
func (p *Program) concatenate(u *unit, prefixName *ast.Ident, declarations []ast.Decl, statements []ast.Stmt) {
	prefix := &unit{}
	if prefixName != nil {
		prefix = p.class(prefixName, u.parent)
	}
	u.sequence = slices.Concat(prefix.sequence, u.sequence)
	u.parameters = slices.Concat(prefix.parameters, u.parameters)
	for _, declaration := range declarations {
		u.declareAll(declaration)
	}
	u.body, u.inner = slices.Clone(prefix.body[:prefix.inner]), -1
	for _, statement := range statements {
		for labeled, ok := statement.(*ast.Labeled); ok; labeled, ok = statement.(*ast.Labeled) {
			u.declare(labeled.Label.Key, labelSymbol, nil, labeled)
			u.body, statement = append(u.body, operation{labeled, u}), labeled.Stmt
		}
		if _, ok := statement.(*ast.Inner); ok {
			u.inner = len(u.body)
		} else {
			u.body = append(u.body, operation{statement, u})
		}
	}
	if u.inner < 0 {
		u.inner = len(u.body)
	}
	u.body = append(u.body, prefix.body[prefix.inner:]...)
}

func (u *unit) declare(key string, kind symbolKind, written *ast.Type, node ast.Node) *symbol {
	s := &symbol{key: key, kind: kind, unit: u, offset: len(u.symbols), written: written, node: node}
	if kind == procedureSymbol {
		earlier := u.attribute(key)
		s.virtual = earlier != nil && earlier.virtual
	}
	u.names[key], u.symbols = s, append(u.symbols, s)
	return s
}

func (u *unit) declareAll(declaration ast.Decl) {
	switch d := declaration.(type) {
	case *ast.VariableDecl:
		for _, variable := range d.Variables {
			if variable.Value != nil {
				panic(unsupported(variable))
			}
			u.declare(variable.Name.Key, variableSymbol, d.Type, nil)
		}
	case *ast.ArrayDecl:
		for _, segment := range d.Segments {
			for _, name := range segment.Names {
				u.declare(name.Key, arraySymbol, d.Type, segment)
			}
		}
	case *ast.SwitchDecl:
		u.declare(d.Name.Key, switchSymbol, nil, d)
	case *ast.ProcedureDecl:
		u.declare(d.Name.Key, procedureSymbol, d.Type, d)
	case *ast.ClassDecl:
		u.declare(d.Name.Key, classSymbol, nil, d)
	default:
		panic(unsupported(d))
	}
}

func (u *unit) declareFormals(formals ast.Formals) {
	for _, name := range formals.Parameters {
		u.parameters = append(u.parameters, u.declare(name.Key, variableSymbol, nil, nil))
	}
	for _, spec := range formals.Specs {
		for _, name := range spec.Names {
			s := u.names[name.Key]
			s.specify(spec)
			s.formal = true
		}
	}
	for _, part := range formals.Modes {
		for _, name := range part.Names {
			s := u.names[name.Key]
			s.byName, s.byValue = part.Mode == ast.ByName, part.Mode == ast.ByValue
		}
	}
}

func (s *symbol) specify(spec *ast.Spec) {
	kinds := [...]symbolKind{ast.SimpleSpec: variableSymbol, ast.ArraySpec: arraySymbol,
		ast.ProcedureSpec: procedureSymbol, ast.LabelSpec: labelSymbol, ast.SwitchSpec: switchSymbol}
	s.kind, s.written, s.heading = kinds[spec.Kind], spec.Type, spec.Is
	if spec.Is != nil {
		s.written = spec.Is.Type
	}
}

// connectionOf returns the connection block around body, with the given block qualification.
func (p *Program) connectionOf(body ast.Stmt, parent, qualification *unit) *unit {
	u := p.connections[body]
	if u == nil {
		u = p.newUnit(&ast.Empty{}, connection, parent)
		u.result, u.qualification = u.declare("", variableSymbol, nil, nil), qualification
		u.body = []operation{{body, u}}
		p.connections[body] = u
	}
	return u
}

func (u *unit) level() int { return len(u.sequence) - 1 }

// hasLayer is "layer pref* u".
func (u *unit) hasLayer(layer *unit) bool {
	return layer.level() <= u.level() && u.sequence[layer.level()] == layer
}

// attribute reads prefseq(u) from right to left.
func (u *unit) attribute(key string) *symbol {
	for _, layer := range slices.Backward(u.sequence) {
		if s := layer.names[key]; s != nil {
			return s
		}
	}
	return nil
}

// A meaning is what an occurrence of an identifier stands for. A standard identifier has no symbol.
type meaning struct {
	*symbol
	// connection is the connection block that makes it visible, if any.
	connection *unit
}

// resolve is Algorithm 4.1, with the connections of Standard 4.8.
func (p *Program) resolve(id *ast.Ident, u *unit) meaning {
	found, known := p.meanings[id]
	if known {
		return found
	}
	for ; u != nil && found.symbol == nil; u = u.parent {
		if u.kind != connection {
			found.symbol = u.attribute(id.Key)
		} else if s := u.qualification.attribute(id.Key); s != nil && s.kind != labelSymbol && s.kind != switchSymbol {
			found = meaning{s, u}
		}
	}
	p.meanings[id] = found
	return found
}

func (p *Program) class(id *ast.Ident, u *unit) *unit {
	s := p.resolve(id, u)
	return p.unitOf(s.node, s.unit)
}
