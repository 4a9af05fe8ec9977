package ssa

// A Workspace lends its storage to one routine after another, which spares Go's allocator and
// the system's pages. The zero value is ready. A Func is void once the next has been built.
type Workspace struct {
	values   Pool[Value]
	blocks   Pool[Block]
	operands Pool[*Value]
}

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

// Reset takes everything back.
func (p *Pool[T]) Reset() { p.chunk, p.taken = 0, 0 }
