package model

import (
	_ "embed"
	"slices"
	"sync"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/diag"
)

//go:embed system.sim
var systemText string

// system returns the system classes.
var system = sync.OnceValue(func() *ast.Module {
	module, diagnostics := parse.Parse(&diag.File{Name: "system.sim", Text: systemText}, parse.Options{})
	if diagnostics.HasErrors() {
		panic(diagnostics[0])
	}
	return module
})

// activation returns the call that an activation statement stands for (Standard 12.2).
func (p *Program) activation(s *ast.Activate) *ast.Call {
	if p.calls[s] == nil {
		name := [...]string{ast.Direct: "delay_", ast.At: "at_", ast.Delay: "delay_", ast.Before: "beside_", ast.After: "beside_"}[s.Scheduling]
		argument, ahead := s.Argument, s.Prior || s.Scheduling == ast.Before
		if s.Scheduling == ast.Direct {
			argument, ahead = &ast.IntegerLiteral{}, true
		}
		p.calls[s] = &ast.Call{Callee: &ast.Ident{Key: name},
			Arguments: []ast.Expr{s.Object, &ast.BooleanLiteral{Value: s.Reactivate}, argument, &ast.BooleanLiteral{Value: ahead}}}
	}
	return p.calls[s]
}

// deliver is the procedure of CatchingErrors that calls the handler.
const deliver = "deliver_"

func (u *unit) catches() bool { return u.sequence[0].system && u.sequence[0].names[deliver] != nil }

// An uncaught error has looked for a catcher in vain.
type uncaught struct{ code diag.Code }

// guarded does something, and calls the handler for an error in it. The handler
// runs on top of the failed operation, since a panic leaves the instances as they are.
func (m *machine) guarded(work func()) {
	defer func() {
		// The first catcher may have been made while the work was suspended.
		if m.catching {
			if reason := recover(); reason != nil {
				m.handle(reason)
			}
		}
	}()
	work()
}

// handle does not return: a handler ends with a goto.
func (m *machine) handle(reason any) {
	code, isError := reason.(diag.Code)
	if !isError {
		panic(reason)
	}
	// Control is then between two chains.
	defined(code != diag.CutStaticChain)
	var busy []*instance
	for p := range m.operatingChain() {
		busy = append(busy, p.handles)
		if p.unit.catches() && !slices.Contains(busy, p) {
			defined(p.unit.match(p.unit.sequence[0].names["onerror"]).node != nil)
			m.outcome.Caught++
			s := p.unit.sequence[0].names[deliver]
			handler := m.newInstance(m.unitOf(s.node, s.unit), p.self)
			handler.handles = p
			m.run(handler)
		}
	}
	panic(uncaught{code})
}
