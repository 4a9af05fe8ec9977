package text

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestEditing(t *testing.T) {
	n, comma := DefaultNotation(), Notation{Mark: ',', LowTen: 'E'}
	for _, test := range []struct {
		item []byte
		want string
	}{
		{n.AppendFixed(nil, 3.14159, 2), "3.14"},
		{n.AppendFixed(nil, 9.996, 2), "10.00"},
		{n.AppendFixed(nil, -0.7, 0), "-1"},
		{n.AppendFixed(nil, -0.001, 2), "0.00"},
		{n.AppendFixed(nil, 0.1, 20), "0.10000000000000000000"},
		{n.AppendFixed(nil, 1e23, 1), "100000000000000000000000.0"},
		{n.AppendFixed(nil, math.Inf(-1), 1), "-Infinity"},
		{comma.AppendFixed(nil, 0.5, 1), "0,5"},
		{n.AppendFloating(nil, 123456, 3, 3), "1.23&+005"},
		{n.AppendFloating(nil, -0.00999, 2, 2), "-1.0&-02"},
		{n.AppendFloating(nil, 7, 1, 3), "7&+000"},
		{n.AppendFloating(nil, 0, 3, 3), "0.00&+000"},
		{n.AppendFloating(nil, 2.5e100, 4, 2), "2.500&+100"},
		{n.AppendFloating(nil, -540, 0, 3), "-&+002"},
		{n.AppendFloating(nil, 600, 0, 3), "&+003"},
		{comma.AppendFloating(nil, 15, 2, 3), "1,5E+001"},
		{n.AppendGrouped(nil, 1869000, 2), "18 690.00"},
		{n.AppendGrouped(nil, -42, 5), "-.000 42"},
		{n.AppendGrouped(nil, 0, 0), "0"},
		{n.AppendGrouped(nil, math.MinInt64, 0), "-9 223 372 036 854 775 808"},
		{n.AppendShortest(nil, 12, 64, 1), "12.0"},
		{n.AppendShortest(nil, float64(float32(0.3)), 32, 1), "0.3"},
		{n.AppendShortest(nil, -2.5e-9, 64, 1), "-2.5&-9"},
		{n.AppendShortest(nil, 1e7, 64, 2), "1.0&&7"},
	} {
		if string(test.item) != test.want {
			t.Errorf("got %q, want %q", test.item, test.want)
		}
	}
}

func TestFloatingDigitsWithoutSignificanceAreZeros(t *testing.T) {
	for _, test := range []struct {
		x           float64
		significant int
		want        string
	}{
		{0.1, 15, "1.00000000000000&-001"}, {0.1, 18, "1.00000000000000000&-001"},
		{1e23, 15, "1.00000000000000&+023"}, {1e23, 16, "1.000000000000000&+023"},
		{5e-324, 3, "5.00&-324"}, {2.0 / 3, 15, "6.66666666666667&-001"},
	} {
		if got := string(DefaultNotation().AppendFloating(nil, test.x, test.significant, 3)); got != test.want {
			t.Errorf("%v with %d digits is %s, want %s", test.x, test.significant, got, test.want)
		}
	}
}

func TestFill(t *testing.T) {
	for item, want := range map[string]string{"12": " 12|12 ", "123": "123|123", "1234": "***|***"} {
		right, left := []rune("xxx"), []rune("xxx")
		Fill(right, []byte(item))
		FillLeft(left, []byte(item))
		if got := string(right) + "|" + string(left); got != want {
			t.Errorf("%s gave %q, want %q", item, got, want)
		}
	}
}

func TestDeEditingIntegers(t *testing.T) {
	grouped := DefaultNotation().Grouped
	for _, test := range []struct {
		read   func([]rune) (int64, int, error)
		input  string
		value  int64
		length int
		err    error
	}{
		{Integer, " \t- 12.5", -12, 6, nil},
		{Integer, "\u00a0\u22127", -7, 3, nil},
		{Integer, "-9223372036854775808", math.MinInt64, 20, nil},
		{Integer, "9223372036854775808", 0, 19, ErrRange},
		{Integer, "184467440737095516160", 0, 21, ErrRange},
		{Integer, " + ", 0, 0, ErrNoItem},
		{grouped, "1 234.567 8.9", 12345678, 11, nil},
		{grouped, "1\u202f000  2", 1000, 5, nil},
		{grouped, "4 . 5", 45, 5, nil},
		{grouped, "4 .x", 4, 1, nil},
		{grouped, "-.05", -5, 4, nil},
		{grouped, ".", 0, 0, ErrNoItem},
	} {
		value, length, err := test.read([]rune(test.input))
		if value != test.value || length != test.length || !errors.Is(err, test.err) {
			t.Errorf("%q gave %d, %d, %v", test.input, value, length, err)
		}
	}
}

func TestDeEditingReals(t *testing.T) {
	for _, test := range []struct {
		input  string
		value  float64
		length int
		err    error
	}{
		{" -1.5&2x", -150, 7, nil},
		{".25", 0.25, 3, nil},
		{"-& - 2", -0.01, 6, nil},
		{"3.&1", 3, 1, nil},
		{"3&+", 3, 1, nil},
		{"1&-999", 0, 6, nil},
		{"1&99999999999999999999", 0, 22, ErrRange},
		{"&", 0, 0, ErrNoItem},
	} {
		value, length, err := DefaultNotation().Real([]rune(test.input))
		if value != test.value || length != test.length || !errors.Is(err, test.err) {
			t.Errorf("%q gave %g, %d, %v", test.input, value, length, err)
		}
	}
}

func TestDescribeNamesTheCause(t *testing.T) {
	for input, want := range map[string]string{
		"3,14": "decimal comma", "1e5": "lowten('e')", "2.5": "inreal", "1  ": "only blanks", "1 \u20132": "dash",
	} {
		if got := DefaultNotation().Describe([]rune(input), 1); !strings.Contains(got, want) {
			t.Errorf("%q gave %q, which lacks %q", input, got, want)
		}
	}
}

func TestOrdinaryNumbersAllocateNothing(t *testing.T) {
	n, item, field := DefaultNotation(), make([]byte, 0, 64), make([]rune, 20)
	allocations := testing.AllocsPerRun(10, func() {
		Fill(field, n.AppendFloating(item, 1234.5678, 6, 3))
		_, _, _ = n.Real(field)
		Fill(field, n.AppendFixed(item, 1234.5678, 2))
		Fill(field, n.AppendGrouped(item, 1234, 0))
		_, _, _ = Integer(field)
	})
	if allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
}

// FuzzDeEditing checks that an item lies within its text, and survives editing and de-editing.
func FuzzDeEditing(f *testing.F) {
	for _, seed := range []string{"", " - 12", "1 234.5", "&-3", "9223372036854775808", "0.1&+308", "4.9&-324"} {
		f.Add(seed)
	}
	n := DefaultNotation()
	f.Fuzz(func(t *testing.T, input string) {
		s := []rune(input)
		roundTrip(t, s, Integer, func(i int64) []byte { return strconv.AppendInt(nil, i, 10) })
		roundTrip(t, s, n.Grouped, func(i int64) []byte { return n.AppendGrouped(nil, i, len(s)%25) })
		roundTrip(t, s, n.Real, func(x float64) []byte { return n.AppendFloating(nil, x, 17, 3) })
		roundTrip(t, s, n.Real, func(x float64) []byte { return n.AppendShortest(nil, x, 64, 1) })
		if n.Describe(s, 0) == "" {
			t.Error("no description")
		}
	})
}

func roundTrip[T comparable](t *testing.T, s []rune, read func([]rune) (T, int, error), edit func(T) []byte) {
	t.Helper()
	value, length, err := read(s)
	if length > len(s) || (length == 0) != errors.Is(err, ErrNoItem) {
		t.Fatalf("length %d with error %v", length, err)
	}
	item := []rune(string(edit(value)))
	if again, length, err := read(item); err != nil || again != value || length != len(item) {
		t.Errorf("%v became %q and then %v, %d, %v", value, string(item), again, length, err)
	}
}
