// Package native is the fast engine. It translates optimised routines to the
// processor's code, in pages that are never writable and executable at once.
// Drafts run too briefly to repay that, so it gives them to the interpreter.
//
// Native code is only a fast path. Whatever it does not handle, it leaves to
// package vm. It also returns to Go every so many loops and calls, so that
// signals and Go's collector never wait long.
//
// Frames are in the arena and the machine's stack does not grow. A call still
// uses the processor's call and return instructions, so that returns are
// predicted; a callee that opens a frame moves the return address into its caller's.
//
// Nothing in this package depends on the processor: see package target.
package native

import (
	"errors"
	"runtime"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/interp"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/native/system"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
	"github.com/vistula-lang/vistula/runtime/internal/regalloc"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// Registers names the optimisation that keeps values in machine registers.
const Registers = "registers"

// Available says whether this system has a native engine.
const Available = system.Available && hasTarget

// Engine runs native code.
type Engine struct {
	heap       *heap.Heap
	registers  bool
	target     target.Target
	memory     system.Memory
	drafts     *interp.Engine
	allocation regalloc.Workspace
	statics
	shared
	exits   []exit
	waiting map[ir.Continuation]ir.Site
	placed  []placed
}

// An exit is a way from native code to Go.
type exit struct {
	ir.Exit
	// resume is where the engine itself goes on, if the exit is that of a stub.
	resume ir.Continuation
}

// statics has the offsets of the engine's words in the static area.
type statics struct {
	// trap and untrap hold the addresses of those shared routines, and callee the entry that an indirect call has found.
	trap, untrap, callee int
	// saved has the registers during a trap, and operands those of a call or a Leave.
	saved, operands int
}

const fixedStatics = 3*heap.WordSize + target.RegisterCount*ir.VectorSize

// StaticSize returns the static space that an Engine needs to run p. An operand has at most two
// words, and only --verify has more than a few beyond its bytecode's: one for each unit.
func StaticSize(p *link.Program) int {
	return fixedStatics + (2*p.MostOperands+len(p.Units)+2*target.ArgumentRegisters)*heap.WordSize
}

// New returns a native engine for p over h, which keeps values in machine registers if registers is set.
// An error says why there can be none.
func New(p *link.Program, h *heap.Heap, registers bool) (*Engine, error) {
	if !Available {
		return nil, errors.New("there is no native code for " + runtime.GOOS + "/" + runtime.GOARCH)
	}
	e := &Engine{heap: h, registers: registers, target: newTarget(h.Base), drafts: interp.NewGuest(h), waiting: map[ir.Continuation]ir.Site{}}
	start := int(h.Static(StaticSize(p)) - h.Base)
	e.statics = statics{start, start + heap.WordSize, start + 2*heap.WordSize, start + 3*heap.WordSize, start + fixedStatics}
	// Some systems forbid executable memory. That shows now, while the interpreter can still take over.
	if err := e.installShared(); err != nil {
		return nil, errors.Join(err, e.Close())
	}
	return e, nil
}

// Untranslated returns the EntryCode of a routine that has no code.
func (e *Engine) Untranslated() ir.Continuation { return e.untranslated }

// Load completes the Code of f.
func (e *Engine) Load(f *ssa.Func) error {
	if f.Code.Draft {
		return e.loadDraft(f)
	}
	return e.generate(f)
}

// Run runs code until the machine says stop. If native code crashes, it panics with a *Fault.
func (e *Engine) Run(frame heap.Address, from ir.Continuation, m ir.Machine) {
	c := &system.Context{Base: e.heap.Base}
	c.Callback = func(frame heap.Address, number int) (heap.Address, system.Address) {
		var next ir.Continuation
		switch {
		case number == system.FaultExit:
			panic(e.faultAt(c.Fault(), frame))
		case number == untranslatedExit:
			e.exits[number].Site = e.waiting[ir.Continuation(*(frame + heap.FrameContinuation).Word())]
			fallthrough
		case e.exits[number].resume == 0:
			frame, next = m.Step(frame, &e.exits[number].Exit)
		default:
			next = e.resume(frame, e.exits[number].resume)
		}
		if next&interpreted != 0 {
			frame, next = e.interpret(frame, next, m)
		}
		return frame, system.Address(next)
	}
	if frame, from = e.interpret(frame, from, m); from != 0 {
		c.Frame, c.Next = frame, system.Address(from)
		system.Enter(c)
	}
}

// Waiting returns the instruction in which a frame with the continuation waits.
func (e *Engine) Waiting(c ir.Continuation) ir.Site { return e.waiting[c] }

// Close gives back the memory of the code.
func (e *Engine) Close() error { return errors.Join(e.memory.Release(), e.drafts.Close()) }
