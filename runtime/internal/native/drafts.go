package native

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// interpreted marks a continuation of the interpreter. No frame holds one: a draft waits at
// a stub, so that native code can return or switch to any frame without asking what runs there.
const interpreted ir.Continuation = 1 << 63

func (e *Engine) loadDraft(f *ssa.Func) (err error) {
	if err = e.drafts.Load(f); err != nil {
		return err
	}
	code := f.Code
	code.Entry, code.Called = code.Entry|interpreted, e.untranslated
	for pc := 0; pc < len(code.Instrs) && err == nil; pc++ {
		if code.Next[pc] |= interpreted; code.After[pc] != 0 {
			code.After[pc], err = e.stubFor(ir.Site{Code: code, PC: pc}, code.After[pc]|interpreted)
		}
	}
	for label := range code.Landings {
		code.Landings[label] |= interpreted
	}
	return err
}

// interpret runs drafts until control comes to native code, or the run is over.
func (e *Engine) interpret(frame heap.Address, next ir.Continuation, m ir.Machine) (heap.Address, ir.Continuation) {
	for next&interpreted != 0 {
		top, exit := e.drafts.Advance(frame, next&^interpreted)
		if exit.Again != 0 {
			exit.Again |= interpreted
		} else if exit.Instr().Op == ir.Return {
			return e.returnFrom(top, exit.Site), e.returned
		}
		frame, next = m.Step(top, exit)
	}
	return frame, next
}

func (e *Engine) returnFrom(frame heap.Address, site ir.Site) (caller heap.Address) {
	for i, r := range site.Instr().Args {
		*e.heap.Register([...]int{heap.Result, heap.Results}[i]) = *site.Code.Homes[r].In(frame)
	}
	caller = *(frame + heap.FrameCaller).Link()
	e.heap.Free(heap.Frames, site.Code.FrameSize, frame)
	return caller
}
