package check

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/xrash/smetrics"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// A suggestion costs a pass over all names, so only the first few errors get one.
const (
	maxSuggestions      = 20
	maxSuggestionLength = 64
)

// lookup binds an identifier in the current scope. The Symbol is nil if that fails or its declaration is in error.
func (c *checker) lookup(name *ast.Ident) units.Binding {
	if name == nil || name.Key == "" {
		return units.Binding{}
	}
	use := c.scope.Lookup(name.Key)
	if use.Symbol == nil {
		use = c.systemClass(name)
	}
	if use.Symbol == nil {
		c.notVisible(name)
		return use
	}
	c.Uses[name] = use
	// After an error, a missing prefix or connection may have had a nearer declaration.
	if use.Symbol.Kind == units.Erroneous || len(c.diagnostics) > 0 && !c.scope.KnownInside(use.Scope) {
		return units.Binding{}
	}
	return use
}

func isSystemClass(key string) bool {
	return slices.Contains([]string{"simset", "simulation", "catchingerrors", "dec_lib", "drawing"}, key)
}

// systemClass loads a class that needs no external declaration.
func (c *checker) systemClass(name *ast.Ident) units.Binding {
	if !isSystemClass(name.Key) || c.isEnvironment() {
		return units.Binding{}
	}
	symbol := &units.Symbol{Name: name.Name, Key: name.Key, Type: invalid()}
	if library := c.standardLibrary(name.Key, name.Span()); library != nil {
		symbol = library.Symbol(c.Environment)
	}
	c.universe.Insert(symbol)
	return units.Binding{Symbol: symbol, Scope: c.universe}
}

// class binds an identifier that must name a class, and returns nil if it does not.
func (c *checker) class(name *ast.Ident) *units.Unit {
	use := c.lookup(name)
	switch {
	case use.Symbol == nil:
	case use.Symbol.Kind == units.Class:
		return use.Symbol.Unit
	case !c.hidesOtherKind(name, use):
		c.showDeclaration(c.errorf(diag.WrongKind, name, "'%s' is not a class", name.Name), use.Symbol)
	}
	return nil
}

// hidesOtherKind reports, once for each declaration, that a name which does not suit its
// place means a class that hides something else, or the reverse. It says whether that is so.
func (c *checker) hidesOtherKind(name *ast.Ident, use units.Binding) bool {
	inner := use.Symbol
	for use.Scope != nil && use.Scope.Parent != nil {
		use = use.Scope.Parent.Lookup(name.Key)
		outer := use.Symbol
		if outer == nil || outer.Kind == units.Erroneous || (outer.Kind == units.Class) == (inner.Kind == units.Class) {
			continue
		}
		// A class that takes a standard procedure's name, like Line or Page, is rarely the mistake.
		if inner.Kind == units.Class && !slices.Contains(c.Module.Files, outer.Span.File) {
			return false
		}
		if !c.hiding[inner] {
			c.hiding[inner] = true
			d := c.errorf(diag.WrongKind, name, "'%s' here means %s, which hides %s", name.Name, whatIs(inner), whatIs(outer))
			if inner.Name != outer.Name {
				d.Message += ": case does not matter"
			}
			c.showDeclaration(d, inner)
		}
		return true
	}
	return false
}

// whatIs names a declaration in a message, with its class if it is an attribute.
func whatIs(symbol *units.Symbol) string {
	noun := map[units.SymbolKind]string{
		units.Procedure: "procedure", units.Class: "class", units.Label: "label", units.Switch: "switch", units.Virtual: "virtual",
	}[symbol.Kind]
	if symbol.Parameter {
		noun = "parameter"
	}
	text := "the " + cmp.Or(noun, "variable") + " '" + symbol.Name + "'"
	if class := symbol.Container; class != nil && class.Kind == bytecode.Class && !class.IsEnvironment() && !symbol.Local {
		text += " of class '" + class.Name + "'"
	}
	return text
}

func (c *checker) notVisible(name *ast.Ident) {
	if c.undeclared[name.Key] || !c.scope.Known() {
		return
	}
	c.undeclared[name.Key] = true
	for scope := c.scope; scope != nil; scope = scope.Parent {
		if c.outOfReach(scope.Object(), name, scope.Connection != nil) {
			return
		}
	}
	hint := c.suggest(name, c.scope.Keys(), func(key string) *units.Symbol { return c.scope.Lookup(key).Symbol })
	if library := c.libraryHint(name); library != "" && (hint == "" || strings.Contains(library, "standard library")) {
		hint = library
	}
	switch name.Key {
	case "link", "head", "linkage":
		hint = "; it is an attribute of 'Simset', so write 'Simset begin'"
	case "process", "hold", "passivate":
		hint = "; it is an attribute of 'Simulation', so write 'Simulation begin'"
	case "dump", "undump":
		hint = "; Cim's saving of a program's state is not supported"
	case "null", "nil":
		hint = "; the reference to no object is 'none'"
	case "return":
		hint = "; a procedure's result is assigned to its name"
	case "break", "continue":
		hint = "; a loop is left by 'goto'"
	case "print", "println", "printf", "writeln":
		hint = "; output is written by 'outtext', 'outint' and 'outfix', and a line is ended by 'outimage'"
	}
	c.errorf(diag.UndeclaredName, name, "'%s' is not declared%s", name.Name, hint)
}

// outOfReach reports an attribute of class that exists, but is not visible from here.
func (c *checker) outOfReach(class *units.Unit, name *ast.Ident, remotely bool) bool {
	for symbol := range class.Definitions(name.Key) {
		var d *report
		switch {
		case symbol.Internal:
			continue
		case remotely && symbol.Designational():
			d = c.errorf(diag.WrongKind, name, "'%s' is %s, which is visible only inside its class", name.Name, c.article(symbol.Type))
		case remotely:
			d = c.errorf(diag.ProtectedAttribute, name, "'%s' is protected in class '%s', and is not visible here", name.Name, symbol.Container.Name)
		default:
			d = c.errorf(diag.ProtectedAttribute, name, "'%s' of class '%s' is hidden from subclasses", name.Name, symbol.Container.Name)
		}
		c.showDeclaration(d, symbol)
		return true
	}
	return false
}

// attribute binds the identifier after a dot, and returns nil if that fails.
func (c *checker) attribute(class *units.Unit, name *ast.Ident) *units.Symbol {
	symbol := class.Attribute(name.Key, c.scope)
	if symbol == nil && name.Key == detachKey {
		symbol = c.universe.Symbols[detachKey]
	}
	if symbol != nil {
		c.Uses[name] = units.Binding{Symbol: symbol}
		if symbol.Kind == units.Erroneous {
			return nil
		}
		return symbol
	}
	if name.Key != "" && class.Known() && !class.Scope.Incomplete && !c.outOfReach(class, name, true) {
		hint := c.subclassWith(class, name.Key)
		if hint == "" {
			hint = c.suggest(name, class.Keys(), func(key string) *units.Symbol { return class.Attribute(key, c.scope) })
		}
		c.errorf(diag.UndeclaredName, name, "class '%s' has no attribute '%s'%s", class.Name, name.Name, hint)
	}
	return nil
}

func (c *checker) subclassWith(class *units.Unit, key string) string {
	if len(c.diagnostics) < maxSuggestions {
		for _, unit := range c.Units {
			if unit.Kind == bytecode.Class && unit.Scope.Symbols[key] != nil && unit.In(class) {
				return "; its subclass has, so write 'qua " + unit.Name + "' before the dot"
			}
		}
	}
	return ""
}

// textAttribute binds the identifier after a text's dot to the procedure that stands for it.
func (c *checker) textAttribute(name *ast.Ident) *units.Symbol {
	symbols := c.Environment.Scope.Symbols
	if symbol := symbols["text_"+name.Key+"_"]; symbol != nil && symbol.Kind == units.Procedure {
		c.Uses[name] = units.Binding{Symbol: symbol}
		return symbol
	}
	attributes := map[string]*units.Symbol{}
	var keys []string
	for key := range symbols {
		if rest, ok := strings.CutPrefix(key, "text_"); ok && strings.Count(rest, "_") == 1 {
			key = strings.TrimSuffix(rest, "_")
			keys, attributes[key] = append(keys, key), &units.Symbol{Name: key}
		}
	}
	if name.Key != "" {
		hint := c.suggest(name, slices.Values(keys), func(key string) *units.Symbol { return attributes[key] })
		c.errorf(diag.UndeclaredName, name, "a text has no attribute '%s'%s", name.Name, hint)
	}
	return nil
}

// suggest returns the end of a message that offers the visible name nearest in spelling, or "".
func (c *checker) suggest(name *ast.Ident, keys iter.Seq[string], visible func(string) *units.Symbol) string {
	if len(c.diagnostics) >= maxSuggestions || len(name.Key) > maxSuggestionLength {
		return ""
	}
	var best *units.Symbol
	least := len(name.Key) / 3
	for key := range keys {
		if max(len(key)-len(name.Key), len(name.Key)-len(key)) > least {
			continue
		}
		distance := spellingDistance(key, name.Key)
		if distance > least {
			continue
		}
		if symbol := visible(key); symbol != nil && (best == nil || cmp.Or(distance-least, cmp.Compare(symbol.Name, best.Name)) < 0) {
			best, least = symbol, distance
		}
	}
	if best == nil {
		return ""
	}
	return "; did you mean '" + best.Name + "'?"
}

// spellingDistance is the edit distance, with two neighbours swapped counted as one slip.
func spellingDistance(a, b string) int {
	for i := 1; len(a) == len(b) && i < len(a); i++ {
		if a[i-1] != b[i-1] {
			if a[i-1] == b[i] && a[i] == b[i-1] && a[i+1:] == b[i+1:] {
				return 1
			}
			break
		}
	}
	return smetrics.WagnerFischer(a, b, 1, 1, 1)
}
