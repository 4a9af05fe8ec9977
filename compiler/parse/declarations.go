package parse

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
)

func (b *builder) declaration(rule grammar.IDeclarationContext) ast.Decl {
	typ := typeName(rule.TypeName())
	switch part := rule.GetChild(rule.GetChildCount() - 1).(type) {
	case *grammar.ArraysContext:
		return &ast.ArrayDecl{Place: placeOf(rule), Type: typ, Segments: each(part.AllArraySegment(), b.arraySegment)}
	case *grammar.ProcedureContext:
		return b.procedure(part, typ)
	case *grammar.SwitchDeclarationContext:
		return &ast.SwitchDecl{Place: placeOf(rule), Name: name(part.IDENTIFIER(), part), Targets: b.expressions(part.AllExpression())}
	case *grammar.ClassDeclarationContext:
		return b.class(part)
	case *grammar.ExternalDeclarationContext:
		return b.external(part)
	}
	return &ast.VariableDecl{Place: placeOf(rule), Type: typ, Variables: each(rule.AllVariable(), b.variable)}
}

func typeName(rule grammar.ITypeNameContext) *ast.Type {
	if rule == nil {
		return nil
	}
	typ := &ast.Type{Place: placeOf(rule)}
	switch first(rule).kind {
	case grammar.SimulaLexerSHORT:
		typ.Kind = ast.ShortInteger
	case grammar.SimulaLexerINTEGER:
		typ.Kind = ast.Integer
	case grammar.SimulaLexerLONG:
		typ.Kind = ast.LongReal
	case grammar.SimulaLexerREAL:
		typ.Kind = ast.Real
	case grammar.SimulaLexerBOOLEAN:
		typ.Kind = ast.Boolean
	case grammar.SimulaLexerCHARACTER:
		typ.Kind = ast.Character
	case grammar.SimulaLexerTEXT:
		typ.Kind = ast.Text
	case grammar.SimulaLexerREF:
		typ.Kind, typ.Class = ast.Ref, name(rule.IDENTIFIER(), rule)
	}
	return typ
}

func (b *builder) variable(rule grammar.IVariableContext) *ast.Variable {
	return &ast.Variable{Place: placeOf(rule), Name: name(rule.IDENTIFIER(), rule), Value: b.optionalExpression(rule.Expression())}
}

func (b *builder) arraySegment(rule grammar.IArraySegmentContext) *ast.ArraySegment {
	return &ast.ArraySegment{Place: placeOf(rule), Names: names(rule.Identifiers()), Bounds: each(rule.AllBoundPair(), b.boundPair)}
}

func (b *builder) boundPair(rule grammar.IBoundPairContext) *ast.BoundPair {
	return &ast.BoundPair{Place: placeOf(rule), Lower: b.expression(rule.GetLower(), rule), Upper: b.expression(rule.GetUpper(), rule)}
}

func (b *builder) procedure(rule grammar.IProcedureContext, typ *ast.Type) *ast.ProcedureDecl {
	procedure := &ast.ProcedureDecl{
		Place: placeOf(rule), Type: typ, Name: name(rule.IDENTIFIER(), rule),
		Formals: b.formals(rule.Formals()), Body: b.statement(rule.Statement(), rule),
	}
	if typ != nil {
		procedure.At = typ.At.To(procedure.At)
	}
	return procedure
}

func (b *builder) formals(rule grammar.IFormalsContext) ast.Formals {
	if rule == nil {
		return ast.Formals{}
	}
	return ast.Formals{
		Parameters: names(rule.Identifiers()),
		Modes:      each(rule.AllModePart(), modePart),
		Specs:      each(rule.AllSpecification(), b.specification),
	}
}

func modePart(rule grammar.IModePartContext) *ast.ModePart {
	part := &ast.ModePart{Place: placeOf(rule), Mode: ast.ByValue, Names: names(rule.Identifiers())}
	if rule.NAME() != nil {
		part.Mode = ast.ByName
	}
	return part
}

func (b *builder) specification(rule grammar.ISpecificationContext) *ast.Spec {
	spec := &ast.Spec{Place: placeOf(rule), Type: typeName(rule.TypeName()), Names: names(rule.Identifiers())}
	switch {
	case rule.ARRAY() != nil:
		spec.Kind = ast.ArraySpec
	case rule.PROCEDURE() != nil:
		spec.Kind = ast.ProcedureSpec
	case rule.LABEL() != nil:
		spec.Kind = ast.LabelSpec
	case rule.SWITCH() != nil:
		spec.Kind = ast.SwitchSpec
	}
	spec.Is = b.binding(rule.Binding(), spec.Kind == ast.ProcedureSpec && len(spec.Names) == 1)
	return spec
}

func (b *builder) binding(rule grammar.IBindingContext, allowed bool) *ast.ProcedureDecl {
	if rule == nil || rule.Procedure() == nil {
		return nil
	}
	if !allowed {
		b.error(first(rule).place(), diag.SyntaxError, "'is' can only describe a single procedure")
		return nil
	}
	return b.procedure(rule.Procedure(), typeName(rule.TypeName()))
}

func (b *builder) class(rule grammar.IClassDeclarationContext) *ast.ClassDecl {
	return &ast.ClassDecl{
		Place: placeOf(rule), Prefix: optionalName(rule.PREFIX_IDENTIFIER()), Name: name(rule.IDENTIFIER(), rule),
		Formals:     b.formals(rule.Formals()),
		Protections: each(rule.AllProtection(), protection),
		Virtuals:    each(rule.AllSpecification(), b.specification),
		Body:        b.statement(rule.Statement(), rule),
	}
}

func protection(rule grammar.IProtectionContext) *ast.Protection {
	return &ast.Protection{
		Place: placeOf(rule), Hidden: rule.HIDDEN_KEYWORD() != nil, Protected: rule.PROTECTED() != nil,
		Names: names(rule.Identifiers()),
	}
}

func (b *builder) external(rule grammar.IExternalDeclarationContext) *ast.ExternalDecl {
	external := &ast.ExternalDecl{
		Place: placeOf(rule), Class: rule.CLASS() != nil, Kind: optionalName(rule.IDENTIFIER()),
		Type: typeName(rule.TypeName()), Items: each(rule.AllExternalItem(), externalItem),
	}
	external.Is = b.binding(rule.Binding(), !external.Class && len(external.Items) == 1)
	return external
}

func externalItem(rule grammar.IExternalItemContext) *ast.ExternalItem {
	item := &ast.ExternalItem{Place: placeOf(rule), Name: name(rule.IDENTIFIER(), rule)}
	if text := rule.Text(); text != nil {
		item.Identification = textLiteral(text)
	}
	return item
}
