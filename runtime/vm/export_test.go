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
	// A sampler has every line test a flag. This one has no clock: the counter makes each test an exit.
	engine, flag := m.engine, m.heap.Static(samplingSpace)
	counter := &stepCounter{Engine: engine, m: m}
	m.engine = &sampler{Engine: counter, m: m, flag: flag}
	_, err = m.finish(m.run())
	m.engine = engine
	return counter.steps + m.visits, err
}

type stepCounter struct {
	ir.Engine
	m     *machine
	steps int64
}

func (c *stepCounter) Load(code *ir.Code) (ir.Continuation, error) {
	for pc, in := range code.Instrs {
		if in.Op == ir.Poll && in.K != 0 {
			code.Instrs[pc] = ir.Instr{Op: ir.Statement, Origin: in.Origin}
		}
	}
	return c.Engine.Load(code)
}

func (c *stepCounter) Run(frame heap.Address, from ir.Continuation, _ ir.Machine) {
	c.Engine.Run(frame, from, c)
}

func (c *stepCounter) Step(frame heap.Address, exit *ir.Exit) (heap.Address, ir.Continuation) {
	c.steps++
	return c.m.Step(frame, exit)
}
