package check

import (
	"fmt"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// UsesAfterKill warns of each use of a variable that must fail if it is reached,
// because its object was killed on every path to it. The module must have no errors.
//
// Each body is followed on its own, once, from a start at which nothing is known.
// Whatever cannot be followed only makes facts be forgotten, so no warning is false.
// A use is also left alone if a test that may depend on the kill stands guard over it.
func UsesAfterKill(checked *Result) diag.List {
	f := &killFlow{Result: checked, assignedAt: map[*units.Symbol]int{}}
	for _, body := range f.survey() {
		f.follow(body)
	}
	return f.warnings
}

type killFlow struct {
	*Result
	// private has the variables that only the statements of their own block or procedure
	// can change, and that body. The others may be changed by any call.
	private map[*units.Symbol]ast.Stmt
	body    ast.Stmt
	known   knowledge
	// clock counts kills and assignments. jumps counts the statements that may not go on to the next.
	clock, jumps int
	assignedAt   map[*units.Symbol]int
	warnings     diag.List
}

// survey fills in private, and returns the bodies that have a kill.
func (f *killFlow) survey() (killing []ast.Stmt) {
	f.private = map[*units.Symbol]ast.Stmt{}
	writers, seen := map[*units.Symbol][]ast.Stmt{}, map[ast.Stmt]bool{}
	var visit func(node ast.Node, body ast.Stmt)
	visit = func(node ast.Node, body ast.Stmt) {
		ast.Inspect(node, func(n ast.Node) bool {
			if inner := bodyOf(n); inner != nil && n != node {
				visit(n, inner)
				return false
			}
			if name, ok := n.(*ast.Ident); ok && f.Definitions[name] != nil && !f.isAttribute(f.Definitions[name]) {
				f.private[f.Definitions[name]] = body
			}
			if call := f.Calls[n]; call != nil && isIntrinsic(call, "kill") && !seen[body] {
				seen[body], killing = true, append(killing, body)
			}
			for _, target := range targetsOf(n) {
				writers[f.symbolOf(target)] = append(writers[f.symbolOf(target)], body)
			}
			for index, argument := range f.argumentsOf(n) {
				if f.isDelayed(n, index) {
					writers[f.symbolOf(argument)] = append(writers[f.symbolOf(argument)], nil)
				}
			}
			return true
		})
	}
	visit(f.Module, f.Module.Program)
	for symbol, bodies := range writers {
		for _, body := range bodies {
			if body != f.private[symbol] {
				delete(f.private, symbol)
			}
		}
	}
	return killing
}

// bodyOf returns the statements of a unit that is followed on its own.
func bodyOf(node ast.Node) ast.Stmt {
	switch n := node.(type) {
	case *ast.ProcedureDecl:
		return n.Body
	case *ast.ClassDecl:
		return n.Body
	case *ast.Block:
		if n.Prefix != nil {
			return n
		}
	}
	return nil
}

func targetsOf(node ast.Node) []ast.Expr {
	switch n := node.(type) {
	case *ast.Assign:
		return n.Targets
	case *ast.For:
		return []ast.Expr{n.Variable}
	}
	return nil
}

func isIntrinsic(call *Call, key string) bool {
	return call.Symbol.Kind == units.Intrinsic && call.Symbol.Key == key
}

func (f *killFlow) isAttribute(s *units.Symbol) bool {
	return s.Container != nil && s.Container.Kind == bytecode.Class && !s.Local
}

func (f *killFlow) argumentsOf(node ast.Node) []ast.Expr {
	if call := f.Calls[node]; call != nil {
		return call.Arguments
	}
	return nil
}

// isDelayed reports whether an argument may be called by name.
func (f *killFlow) isDelayed(node ast.Node, index int) bool {
	call := f.Calls[node]
	if call.Signature == nil {
		return call.Symbol.Kind != units.Intrinsic
	}
	return index >= len(call.Signature.Parameters) || call.Signature.Parameters[index].Type.Kind == bytecode.Name
}

// symbolOf returns the quantity that an expression names, in whichever instance, or nil.
func (f *killFlow) symbolOf(e ast.Expr) *units.Symbol {
	switch x := e.(type) {
	case *ast.Ident:
		return f.Uses[x].Symbol
	case *ast.Remote:
		return f.Uses[x.Name].Symbol
	case *ast.Paren:
		return f.symbolOf(x.X)
	}
	return nil
}

// variable returns the simple variable that an expression is, if that is the same one throughout the body.
func (f *killFlow) variable(e ast.Expr) *units.Symbol {
	switch x := e.(type) {
	case *ast.Paren:
		return f.variable(x.X)
	case *ast.Ident:
		if use := f.Uses[x]; use.Symbol != nil && use.Symbol.Kind == units.Variable && use.Connection() == nil && f.Calls[x] == nil &&
			use.Symbol.Type.Kind != bytecode.Name {
			return use.Symbol
		}
	}
	return nil
}

func (f *killFlow) expression(e ast.Expr) {
	if call := f.Calls[e]; call != nil {
		f.call(e, call)
		return
	}
	switch x := e.(type) {
	case *ast.Ident:
		if symbol := f.symbolOf(x); symbol != nil && symbol.Type.Kind == bytecode.Name {
			f.disturb()
		}
	case *ast.Remote:
		f.use(x.X)
	case *ast.Qua:
		f.use(x.X)
	case *ast.Paren:
		f.expression(x.X)
	case *ast.Unary:
		f.expression(x.X)
	case *ast.ClassTest:
		f.expression(x.X)
	case *ast.Call:
		f.expression(x.Callee)
		f.expressions(x.Arguments...)
	case *ast.New:
		f.expressions(x.Arguments...)
		f.disturb()
	case *ast.Conditional:
		f.expression(x.Condition)
		f.choose(f.lastChange(x.Condition), func() { f.expression(x.Then) }, func() { f.expression(x.Else) })
	case *ast.Binary:
		if f.expression(x.X); x.Op == ast.AndThen || x.Op == ast.OrElse {
			f.choose(f.lastChange(x.X), func() { f.expression(x.Y) }, func() {})
		} else {
			f.expression(x.Y)
		}
	}
}

func (f *killFlow) expressions(list ...ast.Expr) {
	for _, e := range list {
		if e != nil {
			f.expression(e)
		}
	}
}

// use follows an expression whose object is needed.
func (f *killFlow) use(e ast.Expr) {
	f.expression(e)
	variable := f.variable(e)
	kill, ok := f.known.killOf(variable)
	if !ok {
		return
	}
	f.warnings = append(f.warnings, &diag.Diagnostic{Severity: diag.Warning, Code: diag.DanglingReference, Span: e.Span(),
		Message: fmt.Sprintf("'%s' is used after its object was killed, on every path that leads here", variable.Name),
		Notes:   []diag.Note{{Span: kill.span, Message: "killed here"}}})
	f.known.forget(variable)
}

func (f *killFlow) call(e ast.Expr, call *Call) {
	if call.Object != nil {
		f.use(call.Object)
	}
	switch {
	case isIntrinsic(call, "kill"):
		f.expression(call.Arguments[0])
		f.clock++
		f.known.kill(f.variable(call.Arguments[0]), killing{e.Span(), f.clock})
	case isIntrinsic(call, "call"), isIntrinsic(call, "resume"), isIntrinsic(call, "rotate"), isIntrinsic(call, detachKey):
		for _, argument := range call.Arguments {
			f.use(argument)
		}
		f.disturb()
	default:
		f.apply(e, call)
	}
}

// apply follows the call of any other procedure.
func (f *killFlow) apply(e ast.Expr, call *Call) {
	symbol := call.Symbol
	harmless := symbol.Kind == units.Intrinsic || f.isStandard(call)
	for index, argument := range call.Arguments {
		if f.isDelayed(e, index) || f.Types[argument].Kind == bytecode.Procedure {
			harmless = false
		} else {
			f.expression(argument)
		}
	}
	if harmless {
		if symbol.Key == "error" || symbol.Key == "terminate_program" {
			f.jump()
		}
		return
	}
	// A procedure that is shown the reference may test it, and not come back.
	for _, argument := range call.Arguments {
		f.known.spare(f.variable(argument))
	}
	f.disturb()
}

// isStandard holds for the standard procedures, and for the attributes of texts, sysin and sysout.
// Those of another file may call a virtual of the program's.
func (f *killFlow) isStandard(call *Call) bool {
	if connection := call.Connection(); connection != nil {
		return connection.Reference.Kind == units.Procedure
	}
	return call.Symbol.Kind == units.Procedure && call.Symbol.Container == f.Environment
}

// disturb stands for running any other code of the program.
func (f *killFlow) disturb() {
	f.known.keep(func(s *units.Symbol) bool { return f.private[s] == f.body })
}

func (f *killFlow) jump() {
	f.jumps++
	f.known = newKnowledge()
}
