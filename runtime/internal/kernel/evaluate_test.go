package kernel_test

import (
	"slices"
	"unsafe"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

// mostSteps is what a kernel may take, if its loops are to count as short.
const mostSteps = 50_000

// An overwrite is what a store replaced.
type overwrite struct {
	place heap.Address
	old   []byte
}

func bytesAt(place heap.Address, size int) []byte { return unsafe.Slice(place.Byte(), size) }

// evaluate runs a Program on the arena, and checks each step against the rules for kernels.
func (w *world) evaluate(p *kernel.Program, args []uint64) (results []uint64, stores []overwrite, ok bool) {
	if len(args) != len(p.Parameters) {
		w.Fatalf("%d words for %d parameters", len(args), len(p.Parameters))
	}
	values, set := make([]uint64, len(p.Reals)), make([]bool, len(p.Reals))
	set[kernel.NoRegister] = true
	for i, r := range p.Parameters {
		values[r], set[r] = args[i], true
	}
	read := func(r kernel.Register) uint64 {
		if !set[r] {
			w.Fatalf("register %d is read before it is set", r)
		}
		return values[r]
	}
	var tables []heap.Address
	for pc, count := 0, 0; count < mostSteps; pc, count = pc+1, count+1 {
		s := &p.Steps[pc]
		a, b := read(s.A), read(s.B)
		place, result := heap.Address(a+uint64(s.Offset)), uint64(0)
		jump := func() {
			pc = slices.IndexFunc(p.Steps, func(m kernel.Step) bool { return m.Op == kernel.Mark && m.Label == s.Label })
		}
		switch s.Op {
		case kernel.Const:
			result = s.Bits
		case kernel.Move:
			result = a
		case kernel.Base:
			result = uint64(w.heap.Base)
		case kernel.TableAddress:
			result = uint64(uintptr(s.Table.Pointer()))
			tables = append(tables, heap.Address(result))
		case kernel.Load8, kernel.Load32, kernel.Load64:
			size := [...]int{1, 4, 8}[s.Op-kernel.Load8]
			if !slices.ContainsFunc(tables, func(table heap.Address) bool { return place-table < 1<<16 }) {
				w.checkAccess(place, size, p.Reads, false)
			}
			copy(unsafe.Slice((*byte)(unsafe.Pointer(&result)), size), bytesAt(place, size))
		case kernel.Store8, kernel.Store32, kernel.Store64:
			size := [...]int{1, 4, 8}[s.Op-kernel.Store8]
			w.checkAccess(place, size, p.Writes, true)
			stores = append(stores, overwrite{place, slices.Clone(bytesAt(place, size))})
			copy(bytesAt(place, size), unsafe.Slice((*byte)(unsafe.Pointer(&b)), size))
		case kernel.Clear:
			if w.checkAccess(place, int(b), p.Writes, true); b == 0 || b%16 != 0 {
				w.Fatalf("%d bytes are cleared", b)
			}
			stores = append(stores, overwrite{place, slices.Clone(bytesAt(place, int(b)))})
			clear(bytesAt(place, int(b)))
		case kernel.Mark:
		case kernel.Jump:
			jump()
		case kernel.Decline:
			return nil, stores, false
		case kernel.Done:
			for _, r := range p.Results {
				results = append(results, read(r))
			}
			return results, stores, true
		default:
			var defined bool
			if result, defined = s.Apply(a, b); !defined {
				w.Fatalf("%v of %#x and %#x is undefined", s.Op, a, b)
			}
			if !s.Op.IsArithmetic() && result != 0 {
				jump()
			}
		}
		if s.Dest != kernel.NoRegister {
			values[s.Dest], set[s.Dest] = result, true
		}
	}
	w.Fatalf("%#x takes more than %d steps", args, mostSteps)
	return nil, nil, false
}
