// Package faulty breaks each rule for kernels once.
package faulty

import "math"

//kernel:program late
func late(p *uint64, n uint64) (ok bool) {
	*p = n
	return n > 0
}

//kernel:program recursive
func factorial(n int64) int64 {
	if n == 0 {
		return 1
	}
	return n * factorial(n-1)
}

//kernel:program irreducible
func irreducible(n int64) int64 {
	if n&1 == 0 {
		goto second
	}
first:
	n -= 3
second:
	if n -= 2; n > 0 {
		goto first
	}
	return n
}

//kernel:program allocates
func allocates(n int) int { return len(make([]int, n, n+1)) }

func fused(x, y float64) float64 { return (x * y) + 1 }

func approximate(x float64) float64 { return math.Exp(x) }
