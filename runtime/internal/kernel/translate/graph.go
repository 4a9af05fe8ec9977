package main

import (
	"errors"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

type (
	step     = kernel.Step
	register = kernel.Register
)

// A block is some steps without control flow, and a last one with.
type block struct {
	steps []step
	// exit is Jump, Branch, BranchReal, Decline or Done.
	exit step
	// next is where a jump goes, or where a branch goes if taken and if not.
	next []*block
}

func (b *block) jump(to *block) { b.exit, b.next = step{Op: kernel.Jump}, []*block{to} }

// A graph is a kernel before it is laid out.
type graph struct {
	entry               *block
	parameters, results []register
	reals               []bool
}

func (g *graph) newRegister(isReal bool) register {
	g.reals = append(g.reals, isReal)
	return register(len(g.reals) - 1)
}

func isLoad(op kernel.Op) bool  { return kernel.Load8 <= op && op <= kernel.Load64 }
func isStore(op kernel.Op) bool { return kernel.Store8 <= op && op <= kernel.Clear }

// reachable returns the blocks that from leads to, in reverse postorder, with the taken way of a branch first.
func reachable(from, avoiding *block) []*block {
	var order []*block
	seen := map[*block]bool{avoiding: true}
	var visit func(*block)
	visit = func(b *block) {
		if !seen[b] {
			seen[b] = true
			for _, next := range slices.Backward(b.next) {
				visit(next)
			}
			order = append(order, b)
		}
	}
	visit(from)
	slices.Reverse(order)
	return order
}

func (g *graph) blocks() []*block { return reachable(g.entry, nil) }

func predecessors(blocks []*block) map[*block][]*block {
	before := map[*block][]*block{}
	for _, b := range blocks {
		for _, next := range b.next {
			before[next] = append(before[next], b)
		}
	}
	return before
}

// check tests what the optimiser relies on.
func (g *graph) check() error {
	blocks := g.blocks()
	for i, b := range blocks {
		stores := slices.ContainsFunc(b.steps, func(s step) bool { return isStore(s.Op) })
		if stores && slices.ContainsFunc(reachable(b, nil), func(later *block) bool { return later.exit.Op == kernel.Decline }) {
			return errors.New("it may decline after a store")
		}
		for _, next := range b.next {
			if slices.Index(blocks, next) <= i && slices.Contains(reachable(g.entry, next), b) {
				return errors.New("a loop has two entries")
			}
		}
	}
	return nil
}
