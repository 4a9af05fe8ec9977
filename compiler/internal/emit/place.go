package emit

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// site is what a runtime error underlines and names.
type site struct {
	at      bytecode.Position
	subject string
}

func (c *coder) site(node ast.Node) site { return site{c.at(node), subject(node)} }

func (s site) instruction(op bytecode.Op, b register) instruction {
	return instruction{Op: op, B: b, Position: s.at, Subject: s.subject}
}

type placeKind uint8

const (
	attributePlace placeKind = iota
	elementPlace
	namePlace
	// anonymousPlace is a text that is no variable (Standard, 3.7.2).
	anonymousPlace
)

// place is a variable that has been found. It holds no address, since any call may kill the object.
type place struct {
	site
	kind placeKind
	typ  units.Type
	// base is the holder or none, the array, the located name, or the anonymous text.
	base       register
	unit       bytecode.UnitNumber
	offset     int64
	subscripts []register
}

// own returns an attribute of an instance on the static chain.
func (c *coder) own(symbol *units.Symbol) place {
	unit, offset := c.member(symbol)
	return place{typ: symbol.Type, base: none, unit: unit, offset: offset}
}

// local adds a nameless attribute to the unit.
func (c *coder) local(t units.Type) place {
	out := c.units[c.unit.Number]
	offset := c.unit.NextOffset() + bytecode.Offset(len(out.Attributes)-len(c.unit.Attributes))
	out.Attributes = append(out.Attributes, bytecode.Attribute{Offset: offset, Type: c.valueType(t), Local: true})
	return place{typ: t, base: none, unit: c.unit.Number, offset: int64(offset)}
}

// holder evaluates the object whose attribute is meant at a node: what stands before
// the dot, or the connected object. It returns none for an instance on the static chain.
func (c *coder) holder(use units.Binding, object ast.Expr, at ast.Node) (register, site) {
	connection, here := use.Connection(), site{at: c.at(at)}
	switch this, local := object.(*ast.This); {
	case local && c.checked.Objects[this] == nil:
		return none, here
	case object != nil:
		return c.value(object), c.site(object)
	case connection == nil:
		return none, here
	case connection.Reference.Kind == units.Variable:
		here.subject = c.inspected[connection]
		return c.load(c.own(connection.Reference)), here
	}
	here.subject = connection.Reference.Name
	file := here.instruction(bytecode.Call, none)
	file.Unit = c.number(connection.Reference.Unit)
	return c.produce(*connection.Reference.Type.Element, file), here
}

func (c *coder) checkObject(holder register, s site) {
	if holder != none {
		c.emit(s.instruction(bytecode.CheckObject, holder))
	}
}

func objectOf(e ast.Expr) ast.Expr {
	if remote, ok := e.(*ast.Remote); ok {
		return remote.X
	}
	return nil
}

// attributeOf returns the attribute that an identifier or remote identifier names, which may hold a Name.
func (c *coder) attributeOf(e ast.Expr) place {
	use := c.checked.BindingOf(e)
	if use.Symbol.Kind == units.Procedure {
		return c.own(use.Symbol.Unit.Result)
	}
	p := c.own(use.Symbol)
	p.base, p.site = c.holder(use, objectOf(e), e)
	return p
}

func (c *coder) elementOf(e *ast.Call) place {
	p := place{site: site{c.at(e), subject(e.Callee)}, kind: elementPlace, base: c.value(e.Callee)}
	p.typ = *c.types[p.base].Element
	for _, subscript := range e.Arguments {
		p.subscripts = append(p.subscripts, c.valueAs(subscript, integer()))
	}
	return p
}

// named finds the variable of a Name. With anyText, a text that is no variable will do.
func (c *coder) named(name register, anyText bool, s site) place {
	op := bytecode.LocateName
	if anyText {
		op = bytecode.LocateText
	}
	t := c.types[name]
	return place{site: s, kind: namePlace, typ: *t.Element, base: c.produce(t, s.instruction(op, name))}
}

// find evaluates a variable, or with anyText any text expression, up to the point where it could be read or written.
func (c *coder) find(e ast.Expr, anyText bool) place {
	if anyText && !c.hasPosition(e) && !c.isResult(e) {
		return place{kind: anonymousPlace, typ: c.checked.Types[e], base: c.value(e)}
	}
	if element, ok := e.(*ast.Call); ok {
		return c.elementOf(element)
	}
	p := c.attributeOf(e)
	if p.typ.Kind == bytecode.Name {
		return c.named(c.load(p), anyText, c.site(e))
	}
	return p
}

// hasPosition reports whether a text keeps its position. A constant does: that is no part of its value.
func (c *coder) hasPosition(text ast.Expr) bool {
	symbol := c.checked.BindingOf(text).Symbol
	return c.checked.IsVariable(text) || symbol != nil && symbol.Constant
}

// isResult reports whether e is a procedure identifier as a left part.
func (c *coder) isResult(e ast.Expr) bool {
	symbol := c.checked.BindingOf(e).Symbol
	return symbol != nil && symbol.Kind == units.Procedure && c.checked.Calls[e] == nil
}

// leftPart is find for a variable that is used only after other things have been evaluated.
func (c *coder) leftPart(e ast.Expr, anyText bool) place {
	p := c.find(e, anyText)
	switch p.kind {
	case attributePlace:
		c.checkObject(p.base, p.site)
	case elementPlace:
		c.emit(p.access(bytecode.CheckElement))
	}
	return p
}

func (p place) access(op bytecode.Op) instruction {
	in := p.instruction(op, p.base)
	in.Unit, in.K, in.Args = p.unit, p.offset, append(in.Args, p.subscripts...)
	return in
}

func (c *coder) load(p place) register {
	if p.kind == anonymousPlace {
		return p.base
	}
	return c.produce(p.typ, p.access([...]bytecode.Op{bytecode.Load, bytecode.LoadElement, bytecode.LoadName}[p.kind]))
}

func (c *coder) store(p place, r register) { c.storeWith(bytecode.Store, p, r) }

// storeWith stores r, using op if the place is an attribute.
func (c *coder) storeWith(op bytecode.Op, p place, r register) {
	if p.kind != anonymousPlace {
		in := p.access([...]bytecode.Op{op, bytecode.StoreElement, bytecode.StoreName}[p.kind])
		in.C = r
		c.emit(in)
	}
}

// locate returns the located Name of a place that is not anonymous.
func (c *coder) locate(p place) register {
	if p.kind == namePlace {
		return p.base
	}
	return c.produce(units.Of(bytecode.Name, p.typ), p.access([...]bytecode.Op{bytecode.Locate, bytecode.LocateElement}[p.kind]))
}
