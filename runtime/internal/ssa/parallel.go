package ssa

import "slices"

// A Copy is one of several that are to happen at once, as those for the phis of a block are. Its two places differ.
type Copy[P comparable] struct{ To, From P }

// Sequence makes the copies one by one, so that no place is written while it is still to be read.
// It breaks a cycle by way of the place that spare gives for one of its members. It uses up the list.
func Sequence[P comparable](copies []Copy[P], spare func(P) P, move func(to, from P)) {
	if len(copies) == 1 {
		move(copies[0].To, copies[0].From)
		return
	}
	readers := make(map[P]int, len(copies))
	for _, c := range copies {
		readers[c.From]++
	}
	for len(copies) > 0 {
		before := len(copies)
		copies = slices.DeleteFunc(copies, func(c Copy[P]) bool {
			if readers[c.To] > 0 {
				return false
			}
			move(c.To, c.From)
			readers[c.From]--
			return true
		})
		if len(copies) == before {
			from := copies[0].From
			copies[0].From, readers[from] = spare(from), 0
			move(copies[0].From, from)
		}
	}
}
