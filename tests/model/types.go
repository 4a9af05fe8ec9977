package model

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// A value is an int64, float32, float64, bool, rune, text, reference, *array, label, closure or actual.
type value = any

// A valueType is a type. That of none is a reference without a class.
// The kind Real is binary32, which only the portable dialect has.
type valueType struct {
	kind  ast.TypeKind
	class *unit
}

// noType is the kind of a label, a switch or a proper procedure.
const noType = ast.Ref + 1

func (t valueType) arithmetic() bool { return t.kind <= ast.LongReal }

// assignable reports whether a value of type t may be assigned to a variable of type to.
func (t valueType) assignable(to valueType) bool {
	if t.class != nil && to.class != nil {
		return t.class.hasLayer(to.class) || to.class.hasLayer(t.class)
	}
	return t.kind == to.kind || t.arithmetic() && to.arithmetic()
}

func (t valueType) initial() value {
	return [...]value{ast.Integer: int64(0), ast.Real: float32(0), ast.LongReal: 0.0, ast.Boolean: false, ast.Character: rune(0),
		ast.Text: text{}, ast.Ref: none, noType: nil}[t.kind]
}

func (p *Program) typeOfSymbol(s *symbol) valueType {
	switch {
	case s.written == nil:
		return valueType{kind: noType}
	case s.written.Kind == ast.Ref:
		if s.class == nil {
			s.class = p.class(s.written.Class, s.unit)
		}
		return valueType{ast.Ref, s.class}
	case s.written.Kind == ast.Real:
		return valueType{kind: p.real}
	case s.written.Kind == ast.ShortInteger:
		return valueType{kind: ast.Integer}
	}
	return valueType{kind: s.written.Kind}
}

// symbolOf returns the declared quantity that e names, calls or subscripts, or nil.
func (p *Program) symbolOf(e ast.Expr, u *unit) *symbol {
	switch e := e.(type) {
	case *ast.Ident:
		return p.resolve(e, u).symbol
	case *ast.Remote:
		if qualification := p.typeOf(e.X, u).class; qualification != nil {
			return qualification.remoteAttribute(e.Name.Key, u)
		}
	case *ast.Call:
		return p.symbolOf(e.Callee, u)
	}
	return nil
}

// typeOf returns the type that e has by its text.
func (p *Program) typeOf(e ast.Expr, u *unit) valueType {
	if s := p.symbolOf(e, u); s != nil {
		return p.typeOfSymbol(s)
	}
	switch e := e.(type) {
	case *ast.IntegerLiteral:
		return valueType{kind: ast.Integer}
	case *ast.RealLiteral:
		if e.Long {
			return valueType{kind: ast.LongReal}
		}
		return valueType{kind: p.real}
	case *ast.BooleanLiteral, *ast.ClassTest:
		return valueType{kind: ast.Boolean}
	case *ast.CharacterLiteral:
		return valueType{kind: ast.Character}
	case *ast.TextLiteral, *ast.Notext:
		return valueType{kind: ast.Text}
	case *ast.None:
		return valueType{kind: ast.Ref}
	case *ast.New:
		return valueType{ast.Ref, p.class(e.Class, u)}
	case *ast.This:
		return valueType{ast.Ref, p.class(e.Class, u)}
	case *ast.Qua:
		return valueType{ast.Ref, p.class(e.Class, u)}
	case *ast.Paren:
		return p.typeOf(e.X, u)
	case *ast.Unary:
		return p.typeOf(e.X, u)
	case *ast.Conditional:
		return common(p.typeOf(e.Then, u), p.typeOf(e.Else, u))
	case *ast.Binary:
		if e.Op >= ast.Less {
			return valueType{kind: ast.Boolean}
		}
		return valueType{kind: p.resultKind(e.Op, max(p.typeOf(e.X, u).kind, p.typeOf(e.Y, u).kind))}
	}
	return p.standardType(e, u)
}

// common returns the type of a conditional expression with these alternatives (Standard 3.3.1, 3.8.1).
func common(a, b valueType) valueType {
	if b.kind > a.kind || a.kind == ast.Ref && a.class == nil {
		return b
	}
	for b.class != nil && !b.class.hasLayer(a.class) {
		a.class = a.class.sequence[a.class.level()-1]
	}
	return a
}

// convert returns v as an assignment to a variable of type t leaves it (Standard 4.1.1, 4.1.4).
func (m *machine) convert(v value, t valueType) value {
	if x, ok := v.(reference); ok {
		object := m.member(x)
		require(object == nil || object.unit.hasLayer(t.class), diag.WrongQualification)
	} else if t.arithmetic() {
		return m.number(v, t.kind)
	}
	return v
}
