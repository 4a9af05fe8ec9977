package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Bounds on inlining. Sizes are in bytecode instructions.
const (
	tinySize       = 8
	smallSize      = 60
	hotSize        = 130 // for a callee without loops that is known to run
	recursiveSize  = 36
	wrapperSize    = 20  // for a callee that leaves to Go, which costs more than the call would
	specialiseSize = 200 // for a callee whose closure parameters are known
	maxInlineDepth = 12
	// mostMerged bounds, in machine instructions, a callee with all that its own optimised code has taken in.
	mostMerged = 300
	// inlineBudget is for all the callees of one routine. Tiny ones and thunks may go on to inlineLimit.
	// Then nothing more is inlined but the routine's own blocks, so its code grows only with its source.
	inlineBudget = 2000
	inlineLimit  = 3 * inlineBudget
)

func sizeOf(u *link.Unit) int {
	size := 0
	for _, layer := range u.Layers {
		size += layer.Function.Body.Size
		if layer.Function.Head != nil {
			size += layer.Function.Head.Size
		}
	}
	return size
}

func (b *builder) mayInline() bool { return b.options.Inline && !b.code.Draft }

func (b *builder) worthInlining(u *link.Unit, args []value) bool {
	if !b.mayInline() || u.Lands() || u.Heads && u.IsClass() || len(b.inlined) > maxInlineDepth {
		return false
	}
	size, running := sizeOf(u), 0
	for _, f := range b.inlined {
		if f == u.Function {
			running++
		}
	}
	switch body := b.outlineOf(u.Function.Body, u.Module); {
	case running == 0 && u.IsBlock() && (u.Prefix == nil || u.Sole == u):
		return true
	case running == 0 && size <= tinySize:
		return b.growth <= inlineLimit
	case b.growth > inlineBudget, !u.IsBlock() && !b.hasRun(u) && b.isWellTried():
		return false
	case b.aside && b.code.Routine.From != nil && u.Module.Standard && !u.IsBlock() && !b.hasRun(u):
		return false // mostly the output of results, which would double the sequel
	case running > 0:
		return running == 1 && len(b.inlined) == 1 && size <= recursiveSize
	case u.IsBlock():
		return true
	case body.leavesToGo:
		return b.repeats && size <= wrapperSize && !body.generates
	case slices.ContainsFunc(args, func(v value) bool { return v.known != nil }):
		return size <= specialiseSize
	case body.loops:
		return b.inLoop && size <= smallSize // elsewhere the call costs little beside the loop
	case !u.Disturbs && b.merged(u) > mostMerged:
		return false
	case b.hasRun(u):
		return b.repeats && size <= hotSize*2/(2+b.depth)
	}
	return b.repeats && size <= smallSize
}

// merged returns the Size of the unit's routine.
func (t *Translator) merged(u *link.Unit) int {
	if r := t.byKey[routineKey{function: u.Function}]; r != nil {
		return r.Size
	}
	return 0
}

// hasRun reports whether the unit has been called. The drafts are the profile: what they never called is cold.
func (t *Translator) hasRun(u *link.Unit) bool {
	r := t.byKey[routineKey{function: u.Function}]
	return r != nil && r.Code != nil
}

// isWellTried reports whether the code being translated has run so often that what it has not called is rare.
// That is not known of a body with loops: the count includes their rounds, and a later one may be yet to come.
func (b *builder) isWellTried() bool {
	const often = 100
	if len(b.inlined) == 0 {
		return false
	}
	f := b.inlined[len(b.inlined)-1]
	r := b.byKey[routineKey{function: f}]
	return r != nil && r.Runs() >= often && (f.Module.Standard || !b.outlineOf(f.Body, f.Module).loops)
}

func (b *builder) worthInliningThunk(thunk *link.Function) bool {
	return b.mayInline() && thunk.Get.Size <= specialiseSize && b.growth <= inlineLimit && len(b.inlined) <= 2*maxInlineDepth
}
