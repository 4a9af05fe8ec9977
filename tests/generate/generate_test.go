package generate

import (
	"maps"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestSeedDecidesProgram(t *testing.T) {
	for _, theme := range Themes() {
		if first := New(1, theme); New(1, theme) != first || New(2, theme) == first {
			t.Errorf("a program of the theme %s is not a function of its seed", theme)
		}
	}
}

// A rule that no block comes to would leave a hole that no run shows.
func TestEveryRuleIsUsed(t *testing.T) {
	common := readGrammar("common")
	for theme, grammar := range grammars() {
		unused := maps.Clone(grammar.rules)
		for seed := range uint64(500) {
			d := (&generator{random: rand.New(rand.NewPCG(seed, 0))}).derive(theme)
			if block := d.block(""); strings.ContainsAny(block, "{|}") {
				t.Fatalf("seed %d of %s is not all expanded:\n%s", seed, theme, block)
			}
			for name := range d.nesting {
				delete(unused, name)
			}
		}
		for name := range unused {
			if common.rules[name] == nil {
				t.Errorf("the rule %s of %s is never used", name, theme)
			}
		}
	}
}

func TestShrink(t *testing.T) {
	const large = `begin
integer i, j;
procedure p; begin
i := 2;
if i > j then outint(j + 4 * (i // 7), 5)
end;
p
end`
	got := Shrink(large, func(text string) bool {
		_, err := Parse(text)
		return err == nil && strings.Contains(text, "// 7")
	})
	if want := "(i // 7)\n"; got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
