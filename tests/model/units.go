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
	// prefixDeclarer has the declaration that the name of the prefix stands for.
	prefixDeclarer *unit
	// hides has the attributes that are specified hidden here.
	hides []*symbol
	// system says that the text is that of a system class.
	system bool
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
	// class is the qualification of that type, once it is needed.
	class *unit
	// virtual is the virtual specification that this is or matches, if any.
	virtual *symbol
	// heading is the procedure specification of a formal or virtual procedure, if it has one.
	heading *ast.ProcedureDecl
	// node is the value of a constant, or the declaration of anything but a variable, parameter or virtual quantity.
	node                               ast.Node
	formal, byName, byValue, protected bool
}

func (p *Program) newUnit(node ast.Node, kind unitKind, parent *unit) *unit {
	u := &unit{number: len(p.units), kind: kind, parent: parent, names: map[string]*symbol{}}
	u.sequence, u.system = []*unit{u}, parent != nil && parent.system
	p.units[node] = u
	return u
}

// unitOf returns the unit of a block, class or procedure that is written in parent.
func (p *Program) unitOf(node ast.Node, parent *unit) *unit {
	if u := p.units[node]; u != nil {
		return u
	}
	// A library is one unit, whichever blocks declare it.
	if _, isLibrary := p.heads[node]; isLibrary {
		parent = p.root
	}
	u := p.newUnit(node, subblock, parent)
	switch n := node.(type) {
	case *ast.Block:
		if n.Prefix != nil {
			u.kind = prefixedBlock
		}
		p.concatenate(u, n.Prefix, n.Decls, n.Stmts)
	case *ast.ClassDecl:
		u.kind, u.system = class, u.system || n.Span().File == system().Span().File
		u.declareFormals(n.Formals)
		for _, spec := range n.Virtuals {
			for _, name := range spec.Names {
				s := u.declare(name.Key, procedureSymbol, nil, nil)
				s.specify(spec)
				s.virtual = s
			}
		}
		declarations, statements := parts(n.Body)
		p.concatenate(u, n.Prefix, declarations, statements)
		u.protect(n.Protections)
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
		prefix, u.prefixDeclarer = p.class(prefixName, u.parent), p.resolve(prefixName, u.parent).unit
	}
	u.sequence = slices.Concat(prefix.sequence, u.sequence)
	u.parameters = slices.Concat(prefix.parameters, u.parameters)
	for _, declaration := range declarations {
		p.declareAll(u, declaration)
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
	if earlier := u.attribute(key); earlier != nil && earlier.kind == kind && node != nil {
		s.virtual = earlier.virtual
	}
	u.names[key], u.symbols = s, append(u.symbols, s)
	return s
}

func (p *Program) declareAll(u *unit, declaration ast.Decl) {
	switch d := declaration.(type) {
	case *ast.VariableDecl:
		for _, variable := range d.Variables {
			u.declare(variable.Name.Key, variableSymbol, d.Type, variable.Value)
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
	case *ast.ExternalDecl:
		for _, item := range d.Items {
			library := p.root.names[item.Name.Key]
			u.declare(library.key, library.kind, library.written, library.node)
			// Standard 6.1.
			for _, inherited := range p.heads[library.node] {
				p.declareAll(u, inherited)
			}
		}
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
