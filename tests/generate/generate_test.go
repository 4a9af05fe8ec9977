package generate

import (
	"strings"
	"testing"
)

func TestSeedDecidesProgram(t *testing.T) {
	first := Program(1)
	if Program(1) != first || Program(2) == first {
		t.Error("a program is not a function of its seed")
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
