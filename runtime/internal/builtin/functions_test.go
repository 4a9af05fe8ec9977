package builtin

import (
	"math"
	"testing"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/host"
)

func TestArithmetic(t *testing.T) {
	m := newMachine(t, host.World{})
	m.gives(-1, "rem", -7, 3)
	m.gives(2, "mod", -7, 3)
	m.gives(-2, "mod", 7, -3)
	m.gives(0, "mod", math.MinInt64, -1)
	m.gives(-2, "entier", -1.8)
	m.gives(3.0, "log10", 1000.0)
	m.gives(math.Pi, "arctan2", math.Copysign(0, -1), -1.0)
	m.gives(1+0x1p-23, "addepsilon.single", 1.0)
	m.gives(1-0x1p-53, "subepsilon", 1.0)
	m.fails(diag.DivisionByZero, "zero", "mod", 1, 0)
	m.fails(diag.IntegerOverflow, "too large", "abs.integer", math.MinInt64)
	m.fails(diag.IntegerOverflow, "range", "entier", 0x1p63)
	m.fails(diag.IllegalArgument, "origin", "arctan2", 0.0, 0.0)
	for name, x := range map[string]float64{"sqrt": -1, "ln": 0, "log10": -1, "arcsin": 2, "cotan": 0} {
		m.fails(diag.IllegalArgument, name, name, x)
	}
}

func TestTexts(t *testing.T) {
	m := newMachine(t, host.World{})
	m.constant = m.text("fixed")
	m.gives("  ", "text.blanks", 2)
	m.gives("bå", "text.sub", "abåd", 2, 2)
	m.gives("", "text.sub", "ab", 3, 0)
	m.gives(" a", "text.strip", " a  ")
	m.gives("AZå{", "text.upcase", "azå{")
	m.gives("AZÅ", "text.upper", "azå")
	m.gives("xłłyłł", "text.replace", "xøyø", "ø", "łł")
	m.gives("", "text.replace", "aa", "a", "")
	m.gives('b', "text.getchar", m.call("text.setpos", "abc", 2).Updated)
	m.gives(4, "text.pos", m.call("text.setpos", "abc", 0).Updated)
	m.fails(diag.TextOutOfBounds, "sub(2, 9223372036854775807)", "text.sub", "ab", 2, math.MaxInt64)
	m.fails(diag.TextOutOfBounds, "notext", "text.getchar", "")
	m.fails(diag.ConstantText, "constant", "text.putchar", m.constant, 'x')
	m.fails(diag.ConstantText, "constant", "text.putint", m.constant, 1)
	m.fails(diag.ConstantText, "constant", "image.outtext", m.constant, "x")
	m.fails(diag.IllegalArgument, "negative", "text.blanks", -1)
}

func TestEditingFollowsTheNotation(t *testing.T) {
	m := newMachine(t, host.World{})
	m.fails(diag.NotANumber, "decimal comma", "image.inreal", m.gives(3.0, "image.inreal", "3,5").Updated)
	m.gives('.', "edit.decimalmark", ',')
	m.gives('&', "edit.lowten", 'E')
	m.gives(350.0, "text.getreal", "3,5E2")
	m.equal(asText(m.call("text.putreal", "123456789", 350.0, 2).Updated).String(), " 3,5E+002")
	m.equal(asText(m.call("text.putfix", "123", 1.0, math.MaxInt64).Updated).String(), "***")
	m.fails(diag.IllegalArgument, "-1 digits", "text.putfix", "123", 1.0, -1)
	m.fails(diag.IllegalArgument, "lowten", "edit.lowten", ' ')
	m.fails(diag.NotANumber, "too large", "text.getint", "99999999999999999999")
}

func TestFields(t *testing.T) {
	m := newMachine(t, host.World{})
	image := m.value("..........")
	for _, w := range []int{3, -3, 0, 1} {
		image = m.gives(true, "image.outint", image, 42, w).Updated
	}
	m.equal(m.gives(false, "image.outint", image, 42, 0).Updated, image)
	m.equal(m.gives(false, "image.outtext", image, "ab").Updated, image)
	m.equal(asText(image).String(), " 4242 42*.")
	m.gives(false, "image.outint", "", 42, 3)
	m.fails(diag.TextOutOfBounds, "does not fit", "image.outint", image, 42, math.MinInt64)
}

func TestDrawingAdvancesTheSeed(t *testing.T) {
	m := newMachine(t, host.World{})
	m.equal(m.gives(6, "random.randint.portable", 1, 10, 1).Updated, Value{1220703125})
	m.equal(m.gives(true, "random.draw.portable", 1.0, 7).Updated, Value{7})
	m.fails(diag.IllegalArgument, "nothing to draw", "random.randint", 2, 1, 0)
	m.fails(diag.IllegalArgument, "positive", "random.negexp", 0.0, 0)
}

func TestSurroundings(t *testing.T) {
	m := newMachine(t, host.World{Args: []string{"żółw"}, Getenv: func(name string) string { return name + "!" }})
	m.gives(1, "program.arguments")
	m.gives("żółw", "program.argument", 1)
	m.gives("", "program.argument", 0)
	m.gives("HOME!", "program.variable", "HOME")
	m.fails(diag.ProgramError, "100%", "program.fail", "program-error", "100%")
	m.fails(diag.IllegalArgument, "256", "program.exit", 256)
	_, err := m.try("program.exit", 7)
	m.equal(err, Exit{Status: 7})
	newMachine(t, host.World{}).gives("", "program.variable", "HOME")
}
