package check

import (
	"maps"

	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// A target stands for whatever some variables refer to. It has a size so that each has an address of its own.
type target struct{ _ byte }

type killing struct {
	span diag.Span
	at   int
}

// knowledge holds on every path to a place: which variables have the same value, and which of those were killed.
type knowledge struct {
	targets map[*units.Symbol]*target
	killed  map[*target]killing
}

// mostFollowed bounds the cost of a branch, however many variables a body has.
const mostFollowed = 64

func newKnowledge() knowledge { return knowledge{map[*units.Symbol]*target{}, map[*target]killing{}} }

func (k knowledge) clone() knowledge {
	c := knowledge{maps.Clone(k.targets), map[*target]killing{}}
	for _, t := range k.targets {
		if kill, ok := k.killed[t]; ok {
			c.killed[t] = kill
		}
	}
	return c
}

func (k knowledge) targetOf(variable *units.Symbol) *target {
	if k.targets[variable] == nil {
		k.set(variable, &target{})
	}
	return k.targets[variable]
}

func (k knowledge) set(variable *units.Symbol, t *target) {
	if len(k.targets) == mostFollowed {
		clear(k.targets)
	}
	k.targets[variable] = t
}

func (k knowledge) kill(variable *units.Symbol, kill killing) {
	if _, already := k.killOf(variable); variable != nil && !already {
		k.killed[k.targetOf(variable)] = kill
	}
}

func (k knowledge) killOf(variable *units.Symbol) (killing, bool) {
	kill, ok := k.killed[k.targets[variable]]
	return kill, ok
}

func (k knowledge) forget(variable *units.Symbol) { delete(k.targets, variable) }

func (k knowledge) spare(variable *units.Symbol) { delete(k.killed, k.targets[variable]) }

func (k knowledge) keep(keeps func(*units.Symbol) bool) {
	maps.DeleteFunc(k.targets, func(s *units.Symbol, _ *target) bool { return !keeps(s) })
}

// meet returns what holds after either of two paths. A target that both have keeps its identity.
func (k knowledge) meet(other knowledge) knowledge {
	both, pairs := newKnowledge(), map[[2]*target]*target{}
	for variable, t := range k.targets {
		pair := [2]*target{t, other.targets[variable]}
		if pair[1] == nil {
			continue
		}
		if pairs[pair] == nil {
			if pairs[pair] = t; pair[1] != t {
				pairs[pair] = &target{}
			}
		}
		both.targets[variable] = pairs[pair]
		kill, here := k.killed[t]
		if later, there := other.killed[pair[1]]; here && there {
			both.killed[pairs[pair]] = killing{kill.span, min(kill.at, later.at)}
		}
	}
	return both
}
