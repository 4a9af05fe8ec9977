package vm

import (
	"slices"
	"sync/atomic"
	"time"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// Sampling. A clock raises a flag in the arena, and every straight stretch of
// one line's code ends with a Sample that looks at the flag. So a sample falls on
// the line that was running when the clock ticked, in optimised code.

const (
	samplingPeriod = time.Millisecond
	// samplingSpace is the static space that the flag takes.
	samplingSpace = heap.WordSize
)

// A sampler is an engine that takes samples for the observers as it is left and entered.
type sampler struct {
	engine
	m          *machine
	flag       heap.Address
	last       time.Time
	stop, done chan struct{}
}

// startSampling puts a sampler around the engine, if an observer wants samples.
func (m *machine) startSampling() {
	if slices.ContainsFunc(m.options.Observers, func(o Observer) bool { return o.Sample != nil }) {
		s := &sampler{engine: m.engine, m: m, flag: m.heap.Static(samplingSpace), last: time.Now(), stop: make(chan struct{}), done: make(chan struct{})}
		m.engine, m.instrument = s, func(code *ir.Code) {
			addSamples(code, ir.Operation{Op: ir.Sample, Offset: int32(s.flag - m.heap.Base)})
		}
		go s.tick()
	}
}

func (s *sampler) tick() {
	defer close(s.done)
	clock := time.NewTicker(samplingPeriod)
	defer clock.Stop()
	for {
		select {
		case <-clock.C:
			atomic.StoreUint64(s.flag.Word(), 1)
		case <-s.stop:
			return
		}
	}
}

// Close waits for the clock, which must not outlive the arena.
func (s *sampler) Close() error {
	close(s.stop)
	<-s.done
	return s.engine.Close()
}

func (s *sampler) Run(frame heap.Address, from ir.Continuation, _ ir.Machine) {
	s.engine.Run(frame, from, s)
}

// Step implements ir.Machine.
func (s *sampler) Step(frame heap.Address, exit *ir.Exit) (heap.Address, ir.Continuation) {
	in := exit.Instr()
	// Any other poll can come before an activation is complete.
	if (exit.Again == 0 && !exit.Frameless || in.Op == ir.Sample) && s.due() {
		s.m.frame, s.m.site = frame, exit.Site
		s.sample("")
	}
	stays := exit.Again == 0 && !in.Op.Has(ir.Waits|ir.Ends)
	frame, next := s.m.Step(frame, exit)
	if stays && next != 0 && next == s.m.onward() && s.due() {
		s.sample(workOf(in))
	}
	return frame, next
}

func (s *sampler) due() bool { return atomic.LoadUint64(s.flag.Word()) != 0 }

func (s *sampler) sample(work string) {
	elapsed := time.Since(s.last)
	for _, o := range s.m.options.Observers {
		if o.Sample != nil {
			o.Sample(View{s.m}, elapsed, work)
		}
	}
	s.last = time.Now()
	atomic.StoreUint64(s.flag.Word(), 0)
}

// workOf names what Go does for an instruction, where that is more than the line's own arithmetic.
func workOf(in *ir.Instr) string {
	switch in.Op {
	case ir.Host:
		return in.Unit.Host
	case ir.New, ir.NewArray, ir.CopyArray:
		return "allocation and collection"
	case ir.Concatenate, ir.AssignText:
		return "text operation"
	case ir.Kill:
		return "kill"
	case ir.Statement, ir.Verify:
		if in.Op == ir.Statement && in.Event == ir.Logged {
			return "counting"
		}
		return "observation"
	}
	return ""
}

// addSamples ends each straight stretch of one line with the operation.
func addSamples(code *ir.Code, sample ir.Operation) {
	instrs := make([]ir.Instr, 0, 2*len(code.Instrs))
	var open ir.Origin
	for _, in := range code.Instrs {
		works := in.Source != nil && in.Op > ir.Extra && in.Op != ir.Jump
		leaves := in.Op == ir.Mark || in.Op == ir.Landing || in.Op.Has(ir.Jumps|ir.Waits|ir.Ends)
		if open.Scope != nil && (leaves || in.Scope != open.Scope || works && in.Source.Position.Line != open.Source.Position.Line) {
			instrs = append(instrs, ir.Instr{Operation: sample, Origin: open})
			open = ir.Origin{}
		}
		if instrs = append(instrs, in); works && !leaves {
			open = in.Origin
		}
	}
	code.Instrs = instrs
}
