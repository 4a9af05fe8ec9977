// Package generate writes random Simula programs, and shrinks programs.
//
// A program is a function of its seed. It is well typed, and within the part of
// the language that package model knows. Each block is made in two steps: first
// all that it declares, so that names may be used early and may hide each other,
// and then the bodies and statements.
//
// Every program ends. Loops are counted, a call that might be recursive spends
// fuel, and a jump that might go back spends one of a few jumps. Most operations
// that could fail are guarded, and each program favours its own few constructs,
// so that the rare combinations of them are common somewhere.
package generate

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A feature is a group of constructs that a program has more or less of.
type feature uint8

const (
	core feature = iota
	blocks
	coroutines
	kills
	jumps
	texts
	reals
	connections
	pressure
	featureCount
)

type generator struct {
	random *rand.Rand
	// emphasis multiplies the weight of each feature.
	emphasis [featureCount]int
	// carelessness is the percentage of precautions that are left out.
	carelessness int
	// budget is how many more statements are wanted here, and units how many more classes and procedures anywhere.
	budget, units int
	serial        int
	// signatures are shared, so that formal procedures find actual ones.
	signatures []*signature

	// first is the first class of the main block, for whose objects there are functions that disturb them.
	first *scope

	scope *scope
	// counters are the controlled variables of the loops around this place.
	counters []string
	// guards are the conditions that the statement being written needs.
	guards []string
	// accessed is the last object of class first that the statement has accessed, or "".
	accessed string
}

// Program returns the source of the program with the given seed.
func Program(seed uint64) string {
	g := &generator{random: rand.New(rand.NewPCG(seed, 0x5157))}
	for f := range g.emphasis {
		g.emphasis[f] = pick(g, []int{0, 0, 1, 2, 2, 5})
	}
	g.emphasis[core], g.emphasis[blocks] = 2, 1+g.below(4)
	g.carelessness = pick(g, []int{0, 5, 10, 25})
	g.budget, g.units = 10+g.below(8), 4+g.below(4)
	main := g.newScope(mainScope)
	g.declare(main)
	g.first = main.symbols[0].body
	return indent(g.body(main))
}

func (g *generator) below(n int) int { return g.random.IntN(n) }

func (g *generator) chance(percent int) bool { return g.below(100) < percent }

func (g *generator) uses(f feature) bool { return g.emphasis[f] > 0 }

// careless decides to leave out a precaution.
func (g *generator) careless() bool { return g.chance(g.carelessness) }

func (g *generator) fresh(stem string) string {
	g.serial++
	return fmt.Sprint(stem, g.serial)
}

// pick returns one of the items, or the zero value if there are none.
func pick[T any](g *generator, items []T) (item T) {
	if len(items) > 0 {
		item = items[g.below(len(items))]
	}
	return item
}

func (g *generator) oneOf(texts ...string) string { return pick(g, texts) }

// An option is a way to write something. It returns "" where it is not possible.
type option struct {
	weight  int
	feature feature
	write   func() string
}

// choose tries options at random, and returns "" if it finds none that is possible.
func (g *generator) choose(options ...option) string {
	total := 0
	for _, o := range options {
		total += o.weight * g.emphasis[o.feature]
	}
	for tries := 0; tries < 8 && total > 0; tries++ {
		lot, guards := g.below(total), len(g.guards)
		for _, o := range options {
			if lot -= o.weight * g.emphasis[o.feature]; lot < 0 {
				if written := o.write(); written != "" {
					return written
				}
				break
			}
		}
		g.guards = g.guards[:guards]
	}
	return ""
}

// join concatenates the parts, unless one of them was not possible.
func join(parts ...string) string {
	for _, part := range parts {
		if part == "" {
			return ""
		}
	}
	return strings.Join(parts, "")
}

func compound(lines ...string) string { return "begin\n" + strings.Join(lines, ";\n") + "\nend" }

func indent(source string) string {
	var out strings.Builder
	depth := 0
	for line := range strings.Lines(source + "\n") {
		if line = strings.TrimSpace(line); line == "" || line == ";" {
			continue
		}
		if strings.HasPrefix(line, "end") {
			depth--
		}
		out.WriteString(strings.Repeat("  ", max(depth, 0)) + line + "\n")
		if strings.HasSuffix(line, "begin") {
			depth++
		}
	}
	return out.String()
}
