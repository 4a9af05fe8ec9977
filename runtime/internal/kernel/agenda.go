package kernel

import "github.com/vistula-lang/vistula/runtime/internal/heap"

// An event has the bits of its time and its rank. Neither is negative, so the bits are in the order of the numbers.
type event struct{ index, time, rank int64 }

func (a event) sooner(b event) event {
	mask := (b.time - a.time + (b.rank-a.rank)>>63) >> 63
	return event{a.index ^ (a.index^b.index)&mask, a.time ^ (a.time^b.time)&mask, a.rank ^ (a.rank^b.rank)&mask}
}

// Soonest returns the subscript of the least time, and among equal times of the least rank, in four elements
// from first on. Those after last do not count. It has no branch on the elements, since none could be predicted.
//
//kernel:program agenda.soonest reads=Elements
func Soonest(times, ranks heap.Array, first, last int64) (subscript int64, ok bool) {
	t, lower := times.VectorBits()
	r, _ := ranks.VectorBits()
	first, last = first-lower, last-lower
	if len(t) != len(r) || uint64(last) >= uint64(len(t)) || uint64(first) > uint64(last) {
		return 0, false
	}
	return lower + eventAt(t, r, first).sooner(eventAt(t, r, min(first+1, last))).
		sooner(eventAt(t, r, min(first+2, last)).sooner(eventAt(t, r, min(first+3, last)))).index, true
}

func eventAt(times, ranks []uint64, i int64) event { return event{i, int64(times[i]), int64(ranks[i])} }
