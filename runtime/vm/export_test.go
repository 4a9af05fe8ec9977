package vm

import (
	"context"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// CountSteps runs a program, and returns its work in a measure that no load on the machine changes:
// the lines that it runs, the library's too, the instructions left to Go, and the links that Go follows.
func (p *Program) CountSteps(ctx context.Context, options Options) (steps int64, err error) {
	m, err := newMachine(ctx, p.linked, options)
	if err != nil {
		return 0, err
	}
	defer m.close()
	counter := &stepCounter{engine: m.engine, m: m}
	m.engine, m.instrument = counter, func(code *ir.Code) { addSamples(code, ir.Operation{Op: ir.Statement, Detail: &ir.Detail{}}) }
	_, err = m.finish(m.run())
	return counter.steps + m.visits, err
}

type stepCounter struct {
	engine
	m     *machine
	steps int64
}

func (c *stepCounter) Run(frame heap.Address, from ir.Continuation, _ ir.Machine) {
	c.engine.Run(frame, from, c)
}

func (c *stepCounter) Step(frame heap.Address, exit *ir.Exit) (heap.Address, ir.Continuation) {
	c.steps++
	return c.m.Step(frame, exit)
}
