// Package tables holds the read-only arrays that kernels consult.
package tables

// Tens has the powers of ten that fit in a word.
var Tens = [...]uint64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19}
