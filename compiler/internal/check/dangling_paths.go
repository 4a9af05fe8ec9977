package check

import (
	"maps"
	"math"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// anyKill is the lastChange of a test that may depend on every kill so far.
const anyKill = math.MaxInt

// lastChange returns the clock of the latest assignment that the tests depend on. They are blind to later kills.
func (f *killFlow) lastChange(tests ...ast.Expr) (last int) {
	for _, test := range tests {
		if test == nil {
			continue
		}
		ast.Inspect(test, func(node ast.Node) bool {
			switch n := node.(type) {
			case *ast.IntegerLiteral, *ast.RealLiteral, *ast.CharacterLiteral, *ast.Paren, *ast.Unary, *ast.Binary:
			case *ast.Ident:
				if v := f.variable(n); v != nil && v.Type.Kind != bytecode.Ref && v.Type.Kind != bytecode.Text && f.private[v] == f.body {
					last = max(last, f.assignedAt[v])
				} else {
					last = anyKill
				}
			default:
				last = anyKill
			}
			return last != anyKill
		})
	}
	return last
}

// choose follows paths of which one is taken, by a test that may depend on the kills up to a clock.
func (f *killFlow) choose(guarded int, paths ...func()) {
	before, jumps := f.known, f.jumps
	var after knowledge
	for index, path := range paths {
		f.known = before.clone()
		maps.DeleteFunc(f.known.killed, func(_ *target, kill killing) bool { return kill.at < guarded })
		if path(); index == 0 {
			after = f.known
		} else {
			after = after.meet(f.known)
		}
	}
	// The test guards nothing more, unless a path may have left.
	for _, t := range after.targets {
		if kill, ok := before.killed[t]; ok && f.jumps == jumps {
			after.killed[t] = kill
		}
	}
	f.known = after
}

// follow begins a body.
func (f *killFlow) follow(body ast.Stmt) {
	f.body, f.known = body, newKnowledge()
	f.statement(body)
}

func (f *killFlow) branch(s ast.Stmt) func() { return func() { f.statement(s) } }

func (f *killFlow) statement(statement ast.Stmt) {
	switch s := statement.(type) {
	case *ast.Labeled:
		f.jump()
		f.statement(s.Stmt)
	case *ast.Goto:
		f.jump()
	case *ast.Block:
		f.block(s)
	case *ast.Assign:
		f.assignment(s)
	case *ast.ExprStmt:
		f.expression(s.X)
	case *ast.If:
		f.expression(s.Condition)
		f.choose(f.lastChange(s.Condition), f.branch(s.Then), f.branch(s.Else))
	case *ast.While:
		f.enterLoop(s)
		f.expression(s.Condition)
		f.choose(f.lastChange(s.Condition), f.branch(s.Body), func() {})
	case *ast.For:
		f.forStatement(s)
	case *ast.Connection:
		f.expression(s.Object)
		paths := []func(){f.branch(s.Do), f.branch(s.Otherwise)}
		for _, when := range s.Whens {
			paths = append(paths, f.branch(when.Body))
		}
		f.choose(anyKill, paths...)
	case *ast.Switch:
		f.expression(s.Key)
		f.disturb() // by the keys
		paths := []func(){func() {}}
		for _, choice := range s.Cases {
			paths = append(paths, f.branch(choice.Body))
		}
		f.choose(anyKill, paths...)
	case *ast.Activate:
		f.expressions(s.Object, s.Argument)
		f.disturb()
	case *ast.Inner:
		f.disturb()
	}
}

func (f *killFlow) block(b *ast.Block) {
	if b.Prefix != nil && ast.Stmt(b) != f.body {
		f.expressions(b.Arguments...)
		f.disturb()
		return
	}
	if len(b.Decls) > 0 && ast.Stmt(b) != f.body {
		f.disturb() // by the bounds of its arrays
	}
	for _, s := range b.Stmts {
		f.statement(s)
	}
}

func (f *killFlow) assignment(s *ast.Assign) {
	f.expressions(s.Targets...)
	f.expression(s.Value)
	var source *target
	if variable := f.variable(s.Value); variable != nil && variable.Type.Kind == bytecode.Ref {
		source = f.known.targetOf(variable)
	} else if s.Reference && len(s.Targets) > 1 {
		source = &target{}
	}
	for _, target := range s.Targets {
		if f.assign(target); f.variable(target) == nil {
			source = nil // it may be another name for one of the rest
		}
	}
	for i := 0; source != nil && i < len(s.Targets); i++ {
		f.known.set(f.variable(s.Targets[i]), source)
	}
}

// assign forgets a variable. An attribute of another object may be the very one of this body.
func (f *killFlow) assign(target ast.Expr) {
	symbol := f.symbolOf(target)
	if symbol == nil {
		return
	}
	if symbol.Type.Kind == bytecode.Name {
		f.disturb()
	}
	f.clock++
	f.assignedAt[symbol] = f.clock
	f.known.forget(symbol)
}

// enterLoop keeps what no round of the loop can change.
func (f *killFlow) enterLoop(loop ast.Node) {
	ast.Inspect(loop, func(node ast.Node) bool {
		for _, target := range targetsOf(node) {
			f.assign(target)
		}
		if _, lands := node.(*ast.Labeled); lands {
			f.jump()
		}
		return bodyOf(node) == nil
	})
	f.disturb()
}

func (f *killFlow) forStatement(s *ast.For) {
	f.enterLoop(s)
	guarded := 0
	for _, element := range s.Elements {
		guarded = max(guarded, f.lastChange(element.Value, element.Step, element.Until, element.While))
	}
	f.expression(s.Elements[0].Value)
	f.choose(guarded, f.branch(s.Body), func() {})
}
