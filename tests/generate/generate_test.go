package generate

import (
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

// TestGrammars writes many programs, which is cheap, to meet any rule that is missing or malformed.
func TestGrammars(t *testing.T) {
	for theme := range grammars {
		for seed := range uint64(300) {
			if text := New(seed, theme).Text; strings.ContainsAny(text, "{|}") {
				t.Fatalf("seed %d of %s is not all expanded:\n%s", seed, theme, text)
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
