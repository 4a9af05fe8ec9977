// Package generate writes random Simula programs, and shrinks programs.
//
// A program is a function of its seed. It is well typed, and within the part of
// the language that package model knows. Most are one small block of a theme,
// such as loops over arrays, and come from a grammar in the folder themes.
//
// The others are tangles of classes, blocks and libraries, with now and then a
// theme inside. Each of their blocks is made in two steps: first all that it
// declares, so that names may be used early and may hide each other, and then
// the bodies and statements. Loops are counted, a call that might be recursive
// spends fuel, and a jump that might go back spends one of a few jumps. Most
// operations that could fail are guarded.
//
// Each program favours its own few constructs, so that the rare combinations of
// them are common somewhere. A few programs do not end.
package generate

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"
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
	protection
	catching
	featureCount
)

type generator struct {
	random   *rand.Rand
	portable bool
	// libraries are the modules written so far.
	libraries []*symbol
	// inTheme says that this place is inside a block of a theme or of CatchingErrors, where a plain detach means something else.
	inTheme bool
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

// A Program is the text of one or more modules, and how to compile it.
type Program struct {
	// Text has the files in the txtar format. Without a mark it is all main.sim.
	Text     string
	Portable bool
	// Steps is how many the model should allow it.
	Steps int
}

// Tangle is the theme of the programs that come from no grammar.
const Tangle = "tangle"

// themes has each theme's share of a thousand programs. A tangle takes several times as long to try as another.
var themes = []struct {
	name  string
	share int
}{{"loops", 399}, {"long-loops", 1}, {"objects", 160}, {"numbers", 140}, {"texts", 80}, {"simulation", 80}, {Tangle, 140}}

// Themes returns the names of the themes.
func Themes() (names []string) {
	for _, theme := range themes {
		names = append(names, theme.name)
	}
	return names
}

// ThemeOf returns the theme that falls to a seed.
func ThemeOf(seed uint64) string {
	lot := rand.New(rand.NewPCG(seed, 0x7e3e)).IntN(1000)
	for _, theme := range themes {
		if lot -= theme.share; lot < 0 {
			return theme.name
		}
	}
	return Tangle
}

// New returns the program with the given seed and one of the Themes.
func New(seed uint64, theme string) Program {
	g := &generator{random: rand.New(rand.NewPCG(seed, 0x5157))}
	g.portable = g.chance(25) || theme == "numbers" && g.chance(35)
	text, steps := "", 10_000
	switch theme {
	case Tangle:
		text = g.tangle()
	case "long-loops":
		// Native code leaves to Go every 65,536 rounds.
		text, steps = g.themed("loops", "{length={33000..70000}}"), 1_000_000
	default:
		text = g.themed(theme, "")
	}
	return Program{indent(text), g.portable, steps}
}

func (g *generator) tangle() (text string) {
	for f := range g.emphasis {
		g.emphasis[f] = pick(g, []int{0, 0, 1, 2, 2, 5})
	}
	g.emphasis[core], g.emphasis[blocks] = 2, 1+g.below(4)
	g.carelessness = pick(g, []int{0, 5, 10, 25})
	if g.chance(25) {
		for range 1 + g.below(3) {
			text += g.library()
		}
		text += fileMark(MainFile)
	}
	g.scope = g.newScope(blockScope)
	g.scope.depth = -1
	g.declareExternals(g.scope, 40)
	text += g.externalHead(g.scope)
	g.budget, g.units = 6+g.below(10), 3+g.below(4)-len(g.libraries)
	main := g.newScope(mainScope)
	g.declare(main)
	g.first = main.symbols[slices.IndexFunc(main.symbols, func(s *symbol) bool { return !s.external })].body
	return text + g.body(main)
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

func words(text string) iter.Seq[string] {
	return strings.FieldsFuncSeq(text, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) })
}

func indent(source string) string {
	var out strings.Builder
	depth := 0
	for line := range strings.Lines(source + "\n") {
		if line = strings.TrimSpace(line); line == "" || line == ";" {
			continue
		}
		margin := depth
		if strings.HasPrefix(line, "end") {
			margin--
		}
		out.WriteString(strings.Repeat("  ", max(margin, 0)) + line + "\n")
		for word := range words(line) {
			switch word {
			case "begin":
				depth++
			case "end":
				depth--
			}
		}
	}
	return out.String()
}
