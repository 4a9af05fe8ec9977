package check

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// this checks a local object (Standard, 3.8.3).
func (c *checker) this(e *ast.This) units.Type {
	class := c.class(e.Class)
	if class == nil {
		return invalid()
	}
	switch scope := c.nearestIn(class); {
	case scope != nil:
		c.Objects[e] = scope
		c.localObjects = append(c.localObjects, e)
	case c.scope.Known():
		c.errorf(diag.IllegalThis, e, "'this %[1]s' needs an enclosing class or 'inspect' of '%[1]s' or of a subclass", class.Name)
	}
	return units.RefTo(class)
}

// nearestIn returns the smallest enclosing body or connection block that has class as a layer, or nil.
func (c *checker) nearestIn(class *units.Unit) *units.Scope {
	scope := c.scope
	for scope != nil && !scope.Object().In(class) {
		scope = scope.Parent
	}
	return scope
}

// selectLayer recognises `this Prefix.x` where it only reaches past a
// redefinition of x. That needs no reference, so it also works in a prefixed block.
func (c *checker) selectLayer(e *ast.Remote, attribute *units.Symbol) {
	this, ok := e.X.(*ast.This)
	if !ok || attribute == nil || attribute.Kind == units.Intrinsic {
		return
	}
	if attribute.Matches != nil {
		attribute = attribute.Matches
	}
	scope := c.Objects[this]
	if scope != nil && scope.Connection == nil && scope.Unit != c.Types[this].Class && c.nearestIn(attribute.Container) == scope {
		delete(c.Objects, this)
	}
}

// blockPrefixes keeps references away from prefixed blocks (Standard, 4.10.1).
// It must wait until every class body has been seen.
func (c *checker) blockPrefixes() {
	for _, this := range c.localObjects {
		switch scope := c.Objects[this]; {
		case scope == nil || scope.Connection != nil:
		case scope.Unit.Kind == bytecode.PrefixedBlock:
			c.errorf(diag.IllegalThis, this, "'this %s' would be a prefixed block, and a block is not an object", this.Class.Name)
		case c.isEnvironment():
			// A file hands itself only to the runtime, which allows for a block.
		default:
			scope.Unit.UsesThis = true
		}
	}
	for _, block := range c.prefixedBlocks {
		for layer := block.Prefix; layer != nil; layer = layer.Prefix {
			if layer.UsesThis {
				c.allow(c.errorAt(diag.IllegalPrefix, block.Span,
					"'%s' cannot prefix a block, because '%s' refers to itself with 'this' and a block is not an object",
					block.Prefix.Name, layer.Name), dialect.Cim)
				break
			}
		}
	}
}
