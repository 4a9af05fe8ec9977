// Package emit translates a checked module to bytecode.
//
// The translation is naive, because the link step inlines, promotes attributes
// to registers and removes redundant checks. It relies on these rules:
//
//   - Every intermediate value has a fresh register of its exact type, written
//     once, or once on each branch of a conditional expression.
//   - No register is live across statements. The state of a for statement and a
//     connected reference are Local attributes.
//   - Conditions are jumps, and loops have their test at the bottom.
//   - Evaluation is strictly from left to right, and a left part is found and
//     checked before the right part is evaluated (Standard, 4.1).
package emit

import (
	"crypto/sha256"
	"path/filepath"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/check"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

type emitter struct {
	checked *check.Result
	out     *bytecode.Loaded
	// units becomes Module.Units. Stubs are added while other units are being filled.
	units []*bytecode.Unit

	sources map[*diag.File]int32
	imports map[*units.Library]int32
	stubs   map[*units.Unit]bytecode.UnitNumber
	// members has the place of an attribute, virtual or label in its stub.
	members map[*units.Symbol]int
	// An expression in a for list is translated twice, but has its thunks and texts once.
	thunks map[ast.Expr]int64
	texts  map[*ast.TextLiteral]int64
	// inspected has the subject of each connection whose statement has been translated.
	inspected map[*units.Connection]string
	// expanded counts the entries of each switch that have been copied into goto statements.
	expanded map[*units.Symbol]int
}

// Module translates a module that was checked without errors.
func Module(checked *check.Result) *bytecode.Module { return Loaded(checked).Module }

// Loaded is Module together with the source files and the module behind each
// import, including those that are reached only through another library's interface.
// Sources are named relative to the main file, and the Fingerprint is set.
func Loaded(checked *check.Result) *bytecode.Loaded {
	module := &bytecode.Module{Name: checked.Name, Standard: checked.Standard, Dialect: checked.Dialect, Main: checked.Main.Number}
	e := &emitter{
		checked:   checked,
		out:       &bytecode.Loaded{Module: module, Files: checked.Module.Files},
		sources:   map[*diag.File]int32{},
		imports:   map[*units.Library]int32{},
		stubs:     map[*units.Unit]bytecode.UnitNumber{},
		members:   map[*units.Symbol]int{},
		thunks:    map[ast.Expr]int64{},
		texts:     map[*ast.TextLiteral]int64{},
		inspected: map[*units.Connection]string{},
		expanded:  map[*units.Symbol]int{},
	}
	e.listSources()
	e.listImports()
	if checked.Environment != checked.Main {
		e.number(checked.Environment)
	}
	for range checked.Units {
		e.units = append(e.units, &bytecode.Unit{})
	}
	for _, unit := range checked.Units {
		e.describe(unit)
		e.translate(unit)
	}
	module.Units = make([]bytecode.Unit, len(e.units))
	for i, unit := range e.units {
		module.Units[i] = *unit
	}
	module.Fingerprint = bytecode.Fingerprint(module)
	return e.out
}

func (e *emitter) listSources() {
	for i, file := range e.out.Files {
		name, err := filepath.Rel(filepath.Dir(e.out.Files[0].Name), file.Name)
		if err != nil {
			name = file.Name
		}
		e.sources[file] = int32(i)
		e.out.Sources = append(e.out.Sources, bytecode.Source{Name: filepath.ToSlash(name), Digest: sha256.Sum256([]byte(file.Text))})
	}
}

// listImports records each library once, as its first declaration has it. The external head comes first.
func (e *emitter) listImports() {
	for _, imported := range e.checked.Imports {
		if _, listed := e.imports[imported.Library]; !listed {
			i := e.importOf(imported.Library)
			entry := &e.out.Imports[i]
			entry.Identification, entry.Head, entry.Position = imported.Identification, imported.Head, e.position(imported.Span)
		}
	}
}

func (e *emitter) position(span diag.Span) bytecode.Position {
	source, own := e.sources[span.File]
	if !own || span.Line == 0 {
		return bytecode.Position{}
	}
	return bytecode.Position{Source: source, Line: span.Line, Column: span.Column, EndLine: span.EndLine, EndColumn: span.EndColumn}
}

// describe fills in everything of one of the module's own units but its code.
func (e *emitter) describe(unit *units.Unit) {
	out := e.units[unit.Number]
	*out = bytecode.Unit{
		Kind: unit.Kind, Name: unit.Name, Position: e.position(unit.Span), Exported: unit.Exported,
		Parent: e.number(unit.Parent), Prefix: e.number(unit.Prefix), System: e.number(unit.System),
		Signature: e.signature(&unit.Signature), Host: unit.Host,
		Protected: unit.Protected, Hidden: unit.Hidden, UsesThis: unit.UsesThis,
	}
	for _, attribute := range unit.Attributes {
		out.Attributes = append(out.Attributes, e.attribute(attribute))
	}
	for _, virtual := range unit.Virtuals {
		out.Virtuals = append(out.Virtuals, bytecode.Virtual{Name: virtual.Name, Type: e.declaredType(virtual.Type)})
	}
	for _, label := range unit.Labels {
		out.Labels = append(out.Labels, bytecode.LabelTarget{Name: label.Name, Local: label.Local})
	}
	for _, match := range unit.Matches {
		target := int32(match.Index)
		if match.Unit != nil {
			target = int32(match.Unit.Number)
		}
		container, virtual := e.member(match.Matches)
		out.Matches = append(out.Matches, bytecode.Match{Unit: container, Virtual: int32(virtual), Target: target})
	}
	for _, external := range unit.Externals {
		if unit.Scope.Symbols[external.Key] == external {
			out.Externals = append(out.Externals, e.number(external.Unit))
		}
	}
}

func (e *emitter) attribute(symbol *units.Symbol) bytecode.Attribute {
	return bytecode.Attribute{
		Name: symbol.Name, Offset: symbol.Offset(), Type: e.declaredType(symbol.Type), Dimensions: int32(symbol.Dimensions),
		Constant: symbol.Constant, Local: symbol.Local, Scope: e.position(symbol.Block),
	}
}

func (e *emitter) signature(signature *units.Signature) bytecode.Signature {
	out := bytecode.Signature{Result: e.declaredType(signature.Result)}
	for _, parameter := range signature.Parameters {
		out.Parameters = append(out.Parameters, bytecode.Parameter{Type: e.declaredType(parameter.Type), Copied: parameter.Copied})
	}
	return out
}

// declaredType keeps the specification of a procedure, for modules that import this one.
func (e *emitter) declaredType(t units.Type) bytecode.Type {
	if t.Element == nil {
		return e.valueType(t)
	}
	out := bytecode.Type{Kind: t.Kind, Element: new(e.declaredType(*t.Element))}
	if t.Specification != nil {
		out.Specification = new(e.signature(t.Specification))
	}
	return out
}

func (e *emitter) valueType(t units.Type) bytecode.Type {
	out := bytecode.Type{Kind: t.Kind}
	if t.Kind == bytecode.Ref {
		out.Class = e.number(t.Class)
	} else if t.Element != nil {
		out.Element = new(e.valueType(*t.Element))
	}
	return out
}
