package optimize_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// A reciprocal that is too short first goes wrong next to the greatest multiples of its divisor.
func TestDivisionByConstants(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	divisors := []int64{1, 2, 3, 5, 6, 7, 10, 641, 10000, 1<<31 - 1, 1 << 32, 1<<62 + 1, math.MaxInt64}
	for shift := range 60 {
		divisors = append(divisors, 2+random.Int64()>>(shift+1))
	}
	var declarations, statements, want strings.Builder
	for i, d := range divisors {
		fmt.Fprintf(&declarations, `procedure by%d(x); integer x; begin
			show(x // %[2]d); show(rem(x, %[2]d)); show(mod(x, %[2]d)); if x >= 0 then show(x // %[2]d); show(rem(x, divisor)); show(mod(x, divisor)) end;
			`, i, d)
		fmt.Fprintf(&statements, "divisor := %d;\n", d)
		last := math.MaxInt64 / d * d
		for _, x := range []int64{0, -1, d - 1, -d, last - 1, last, 1 - last, -last, math.MaxInt64, math.MinInt64} {
			fmt.Fprintf(&statements, "by%d(%s);\n", i, strings.Replace(fmt.Sprint(x), fmt.Sprint(int64(math.MinInt64)), "minint", 1))
			results := []int64{x / d, x % d, ir.ModuloOf(x, d)}
			if x >= 0 {
				results = append(results, x/d)
			}
			for _, result := range append(results, x%d, ir.ModuloOf(x, d)) {
				fmt.Fprintln(&want, result)
			}
		}
	}
	source := "begin integer divisor; procedure show(n); integer n; begin outint(n, 0); outimage end;\n" + declarations.String() + statements.String() + "end"
	output, _, _ := observe(t, []byte(source), "")
	got := strings.Split(output, "\n")
	for i, line := range strings.Split(want.String(), "\n") {
		if got[i] != line {
			t.Fatalf("result %d is %s, not %s", i, got[i], line)
		}
	}
}
