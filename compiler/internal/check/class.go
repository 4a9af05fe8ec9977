package check

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

func (c *checker) classSyntax(class *units.Unit) *ast.ClassDecl {
	return c.Syntax[class].(*ast.ClassDecl)
}

func (c *checker) defineClass(d *ast.ClassDecl) nest {
	class := c.defineUnit(bytecode.Class, d.Name, d)
	defer c.enter(class.Scope)()
	c.defineParameters(&d.Formals)
	specified := map[string]*units.Symbol{}
	for _, spec := range d.Virtuals {
		for _, name := range spec.Names {
			symbol := &units.Symbol{Kind: units.Virtual}
			if c.name(name, symbol); specified[name.Key] != nil {
				c.duplicate(name, specified[name.Key])
				class.Virtuals = class.Virtuals[:symbol.Index]
				continue
			}
			specified[name.Key] = symbol
		}
	}
	for _, protection := range d.Protections {
		for _, name := range protection.Names {
			if protection.Protected {
				class.Protected = append(class.Protected, name.Key)
			}
			if protection.Hidden {
				class.Hidden = append(class.Hidden, name.Key)
			}
		}
	}
	return append(nest{{class}}, c.define(Contents(d.Body))...)
}

// bindPrefixes concatenates classes whose enclosing classes are concatenated already.
func (c *checker) bindPrefixes(classes []*units.Unit) {
	open := make(map[*units.Unit]bool, len(classes))
	for _, class := range classes {
		leave := c.enter(class.Scope.Parent)
		c.bindPrefix(class, c.classSyntax(class).Prefix)
		leave()
		open[class] = true
	}
	for _, class := range classes {
		var chain []*units.Unit
		for ; open[class]; class = class.Prefix {
			open[class] = false
			chain = append(chain, class)
		}
		if start := slices.Index(chain, class); start >= 0 {
			c.prefixCycle(chain[start:])
		}
		for _, layer := range slices.Backward(chain) {
			c.limitPrefix(layer, c.classSyntax(layer).Prefix)
			layer.Concatenate()
		}
	}
}

func (c *checker) bindPrefix(unit *units.Unit, name *ast.Ident) {
	if name == nil {
		unit.SetPrefix(nil)
		return
	}
	switch prefix := c.class(name); {
	case prefix == nil:
		unit.Incomplete = true
	case c.Uses[name].Connection() != nil:
		c.errorf(diag.IllegalPrefix, name,
			"'%s' cannot be a prefix here: it is visible only through 'inspect', and the inspected object "+
				"is not on the static chain where the prefix's code would look for it", name.Name)
		unit.Incomplete = true
	default:
		unit.SetPrefix(c.Uses[name].Symbol)
	}
}

func (c *checker) prefixCycle(cycle []*units.Unit) {
	const longest = 8
	var names []string
	for _, class := range cycle[:min(len(cycle), longest)] {
		names = append(names, class.Name)
	}
	if len(cycle) > longest {
		names = append(names, "...")
	}
	c.errorf(diag.PrefixCycle, c.classSyntax(cycle[0]).Prefix, "'%s' occurs in its own prefix sequence: %s",
		cycle[0].Name, strings.Join(append(names, cycle[0].Name), " is prefixed by "))
	last := cycle[len(cycle)-1]
	last.Prefix, last.Incomplete = nil, true
}

func (c *checker) limitPrefix(unit *units.Unit, name *ast.Ident) {
	if unit.Prefix == nil || unit.Prefix.Level < units.MaxPrefixLevel {
		return
	}
	if unit.Prefix.Known() {
		c.errorf(diag.LimitExceeded, name, "a prefix sequence may have at most %d classes", units.MaxPrefixLevel)
	}
	unit.Prefix, unit.Incomplete = nil, true
}

func (c *checker) resolveClass(d *ast.ClassDecl) {
	class := c.Scopes[d].Unit
	// The specification part sees the attributes of the prefix, but not those of the class itself.
	heading := &units.Unit{Kind: bytecode.Class, Parent: class.Parent, Prefix: class.Prefix, Incomplete: class.Incomplete}
	heading.Scope = c.scope.Nest(heading, d.Span())
	defer c.enter(heading.Scope)()
	class.Signature.Parameters = c.formals(&d.Formals, true, 0)
	c.typeParameters(class, &d.Formals)
	c.scope = class.Scope
	for _, spec := range d.Virtuals {
		t := c.specified(spec, 0)
		if spec.Kind == ast.SimpleSpec || spec.Kind == ast.ArraySpec {
			c.errorf(diag.IllegalSpecification, spec, "only a procedure, a label or a switch can be virtual")
			t = invalid()
		}
		for _, name := range spec.Names {
			c.Definitions[name].Type = t
		}
	}
	decls, _ := Contents(d.Body)
	c.resolveTypes(decls)
}

func (c *checker) virtualPart(class *units.Unit) {
	for _, virtual := range class.Virtuals {
		if outer := class.Inherited(virtual.Key); outer != nil && outer.Virtual() != nil {
			d := c.errorAt(diag.DuplicateName, virtual.Span, "'%s' is already virtual in the prefix '%s'",
				virtual.Name, outer.Virtual().Container.Name)
			c.showDeclaration(d, outer.Virtual())
		}
	}
}

// matches compares declarations with the virtuals of their names (Standard, 5.5.3).
func (c *checker) matches(unit *units.Unit) {
	for _, match := range unit.Matches {
		wanted := match.Matches.Type
		if problem := c.mismatch(unit, match); problem != "" {
			c.mismatchedVirtual(match, problem)
		} else if s := wanted.Specification; s != nil && match.Type.Specification != nil && !s.SameParameters(match.Type.Specification) {
			c.allow(c.mismatchedVirtual(match, "its parameters must be "+c.spellParameters(s.Parameters)), dialect.Cim)
		} else if wanted.Specification != nil && !wanted.Agrees(match.Type) {
			d := c.mismatchedVirtual(match, "it must be exactly "+c.article(wanted)+", as specified after 'is'")
			if wanted.Element.Kind == bytecode.Ref {
				c.forgive(d, dialect.Portable, dialect.Cim)
			}
		}
	}
}

func (c *checker) mismatchedVirtual(match *units.Symbol, problem string) *report {
	d := c.errorAt(diag.VirtualMismatch, match.Span, "'%s' does not match the virtual of class '%s': %s",
		match.Name, match.Matches.Container.Name, problem)
	c.showDeclaration(d, match.Matches)
	return d
}

func (c *checker) mismatch(unit *units.Unit, match *units.Symbol) string {
	wanted := match.Matches.Type
	if wanted.Kind == units.Invalid || match.Kind == units.Erroneous {
		return ""
	}
	switch {
	case match.Kind == units.Variable || match.Type.Kind != wanted.Kind:
		return "it must be " + c.article(wanted)
	case match.External():
		return "an external procedure cannot be a match; declare one that calls it"
	case wanted.Kind != bytecode.Procedure:
		return ""
	case wanted.Specification != nil && !wanted.Specification.SameParameters(match.Type.Specification) &&
		!differInQualification(wanted.Specification, match.Type.Specification):
		return "its parameters must be " + c.spellParameters(wanted.Specification.Parameters)
	}
	if outer := unit.Inherited(match.Key); outer != nil && outer.Matches == match.Matches && outer.Kind == units.Procedure {
		wanted = outer.Type
	}
	if !wanted.Element.Includes(*match.Type.Element) {
		return "it must be " + c.article(wanted)
	}
	return ""
}

// protectionPart checks what Unit.Concatenate has applied (Standard, 5.5.4).
func (c *checker) protectionPart(class *units.Unit) {
	for _, protection := range c.classSyntax(class).Protections {
		for _, name := range protection.Names {
			symbol := class.Protectable(name.Key)
			if !protection.Protected {
				symbol = class.Hideable(name.Key)
			}
			switch {
			case symbol != nil:
				c.Uses[name] = units.Binding{Symbol: symbol, Scope: class.Scope}
			case protection.Protected:
				c.errorf(diag.IllegalProtection, name,
					"'%s' cannot be protected here: only the class that declares an attribute, or specifies it virtual, can protect it", name.Name)
			case class.Known():
				d := c.errorf(diag.IllegalProtection, name, "'%s' cannot be hidden: it is not a visible, protected attribute of '%s'", name.Name, class.Name)
				if class.Protectable(name.Key) != nil {
					c.forgive(d, dialect.Cim)
				}
			}
		}
	}
}

func (c *checker) classBody(d *ast.ClassDecl) {
	defer c.enter(c.Scopes[d])()
	decls, statements := Contents(d.Body)
	c.bodies(decls)
	outer := c.inner
	inner, nested := firstInner(statements)
	if c.inner = inner; nested {
		c.allow(c.misplacedInner(inner), dialect.Cim)
	}
	for _, statement := range statements {
		c.statement(statement)
	}
	c.inner = outer
}

func (c *checker) misplacedInner(inner *ast.Inner) *report {
	return c.errorf(diag.IllegalInner, inner, "'inner' may stand only once in a class, directly among the statements of its body")
}

func unlabeled(statement ast.Stmt) ast.Stmt {
	for {
		labeled, ok := statement.(*ast.Labeled)
		if !ok {
			return statement
		}
		statement = labeled.Stmt
	}
}

func (c *checker) prefixedBlock(block *ast.Block) {
	unit := c.newUnit(bytecode.PrefixedBlock, "", block.Prefix.Span(), block)
	c.bindPrefix(unit, block.Prefix)
	c.classArguments(unit.Prefix, block.Prefix, block.Arguments)
	c.limitPrefix(unit, block.Prefix)
	c.prefixedBlocks = append(c.prefixedBlocks, unit)
	c.contentsIn(unit.Scope, block.Decls, block.Stmts)
}
