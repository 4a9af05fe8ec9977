package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// settle takes away what only promotion needed: the marks of owned instances, the names on
// constants, and the kept words of instances that have gone. It also decides which arrays are freed.
func settle(f *ssa.Func) {
	keepsInstance := func(v *ssa.Value) bool { return v.Op == ir.Keep && isBookkeeping(v) }
	made := map[*ir.Scope]bool{}
	f.Each(func(v *ssa.Value) {
		if keepsInstance(v) && !v.Args[0].Is(0) {
			made[v.Keeper] = true
		}
	})
	var emptied []*ir.Scope
	f.Code.KeptEnd = 0
	f.Each(func(v *ssa.Value) {
		switch {
		case v.Op == ir.Own || v.Op == ir.Adopt:
			v.Remove()
		case v.Op == ir.EntryOf:
			v.ReplaceBy(f.Word(int64(v.Routine.Entry) + int64(v.Offset)))
		case v.Op == ir.PlaceOf:
			v.ReplaceBy(f.Word(v.Bits))
		case keepsInstance(v) && !made[v.Keeper]:
			emptied = append(emptied, v.Keeper)
			v.Remove()
		case v.Op == ir.Keep:
			f.Code.KeptEnd = max(f.Code.KeptEnd, ir.Kept(v.Offset))
		}
	})
	for _, scope := range emptied {
		scope.Instance = 0
	}
	settleArrays(f)
}

// settleArrays keeps a FreeArray only if the routine made the array, has done nothing
// with it but reach its elements, and cannot use it afterwards. Its cell is then reused
// while it is still in the processor's cache, and the collector has that much less to do.
func settleArrays(f *ssa.Func) {
	var frees []*ssa.Value
	users := map[*ssa.Value][]*ssa.Value{}
	f.Each(func(v *ssa.Value) {
		if v.Op == ir.FreeArray {
			frees = append(frees, v)
		}
		for _, arg := range v.Args {
			if arg.Op == ir.NewArray || arg.Op == ir.CopyArray {
				users[arg] = append(users[arg], v)
			}
		}
	})
	for _, free := range frees {
		array := free.Args[0]
		escapes := func(user *ssa.Value) bool { return !staysInside(user, array) }
		if users[array] == nil || slices.ContainsFunc(users[array], escapes) || isUsedAfter(free, array, users[array]) {
			free.Remove()
		}
	}
}

func staysInside(user, array *ssa.Value) bool {
	switch user.Op {
	case ir.Store:
		return user.Args[len(user.Args)-1] != array
	case ir.Nop, ir.Load, ir.Within, ir.Index, ir.LowerBound, ir.UpperBound, ir.CopyArray, ir.FreeArray:
		return true
	}
	return false
}

// isUsedAfter reports whether v is live after the place of at.
func isUsedAfter(at, v *ssa.Value, users []*ssa.Value) bool {
	var work []*ssa.Block
	after := at.Block.Values[slices.Index(at.Block.Values, at)+1:]
	for _, user := range users {
		if user.Op != ir.Nop && user.Block == at.Block && slices.Contains(after, user) {
			return true
		}
		work = append(work, user.Block)
	}
	for liveIn := map[*ssa.Block]bool{v.Block: true}; len(work) > 0; {
		b := work[len(work)-1]
		if work = work[:len(work)-1]; liveIn[b] {
			continue
		}
		if slices.Contains(b.Preds, at.Block) {
			return true
		}
		liveIn[b], work = true, append(work, b.Preds...)
	}
	return false
}
