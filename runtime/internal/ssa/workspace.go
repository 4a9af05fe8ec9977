package ssa

import "reflect"

// A Workspace lends its storage to one routine after another, which spares Go's allocator and
// the system's pages. The zero value is ready. A Func is void once the next has been built.
type Workspace struct {
	values   Pool[Value]
	blocks   Pool[Block]
	operands Pool[*Value]
	edges    Pool[*Block]
	// lent has a Pool for each type that has been borrowed.
	lent map[reflect.Type]interface{ Reset() }
}

func (w *Workspace) reset() {
	w.values.Reset()
	w.blocks.Reset()
	w.operands.Reset()
	w.edges.Reset()
	w.takeBack()
}

func (w *Workspace) takeBack() {
	for _, pool := range w.lent {
		pool.Reset()
	}
}

// Borrow returns n zeroed elements, which last until the next Tidy.
func Borrow[T any](f *Func, n int) []T {
	return poolOf[T](f).Take(n)
}

func poolOf[T any](f *Func) *Pool[T] {
	pool, _ := f.room.lent[reflect.TypeFor[T]()].(*Pool[T])
	if pool == nil {
		if pool = new(Pool[T]); f.room.lent == nil {
			f.room.lent = map[reflect.Type]interface{ Reset() }{}
		}
		f.room.lent[reflect.TypeFor[T]()] = pool
	}
	return pool
}

// Lists is a list for each of some numbers. They last until the next Tidy.
type Lists[T any] struct {
	Of   [][]T
	pool *Pool[T]
}

// NewLists returns n empty lists.
func NewLists[T any](f *Func, n int) Lists[T] {
	return Lists[T]{Borrow[[]T](f, n), poolOf[T](f)}
}

// Add appends to a list.
func (l Lists[T]) Add(index int, item T) { l.Of[index] = l.pool.Append(l.Of[index], item) }

// A Pool hands out zeroed elements, and can take them all back.
type Pool[T any] struct {
	chunks       [][]T
	chunk, taken int
}

// Take returns n elements.
func (p *Pool[T]) Take(n int) []T {
	const least, most = 32, 7
	for ; p.chunk == len(p.chunks) || p.taken+n > len(p.chunks[p.chunk]); p.chunk, p.taken = p.chunk+1, 0 {
		if p.chunk == len(p.chunks) {
			p.chunks = append(p.chunks, make([]T, max(n, least<<min(p.chunk, most))))
			break
		}
	}
	p.taken += n
	taken := p.chunks[p.chunk][p.taken-n : p.taken : p.taken]
	clear(taken)
	return taken
}

// Append is append, with any new room taken from the pool.
func (p *Pool[T]) Append(list []T, item T) []T {
	if n := len(list); n == cap(list) {
		list = append(p.Take(max(2, 2*n))[:0], list...)
	}
	return append(list, item)
}

// Reset takes everything back.
func (p *Pool[T]) Reset() { p.chunk, p.taken = 0, 0 }
