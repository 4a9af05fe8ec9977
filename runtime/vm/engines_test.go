package vm_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// The engines have many special cases for operands that are constant, negative
// or extreme. These tests compare them with Go's own arithmetic.

func expectWords(t *testing.T, source, input string, want []string) {
	t.Helper()
	loaded, diagnostics, err := compiler.Load("main.sim", compiler.Config{FS: fstest.MapFS{"main.sim": {Data: []byte(source)}}})
	if loaded == nil {
		t.Fatal(diagnostics, err)
	}
	program, err := vm.Link(loaded, nil)
	if err != nil {
		t.Fatal(err)
	}
	for name, options := range map[string]vm.Options{
		"native": {Engine: vm.Native, Patience: 1}, "native draft": {Engine: vm.Native},
		"interp": {Engine: vm.Interpreter, Patience: 1}, "interp draft": {Engine: vm.Interpreter},
	} {
		var output strings.Builder
		options.World = host.World{Stdin: strings.NewReader(input), Stdout: &output}
		if _, err := program.Run(t.Context(), options); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		got := strings.Fields(output.String())
		for i := range max(len(got), len(want)) {
			if i >= len(got) || i >= len(want) || got[i] != want[i] {
				t.Fatalf("%s: word %d of %d differs: got %v, want %v", name, i, len(want), got[i:min(i+3, len(got))], want[i:min(i+3, len(want))])
			}
		}
	}
}

func TestDivisionAgreesWithGo(t *testing.T) {
	divisors := []int64{1, 2, 3, 7, 8, 10, 641, 65537, 1000003, 1 << 30, math.MaxInt32, 1 << 31, 1 << 40, math.MaxInt64, -2, -7, -1 << 33}
	dividends := []int64{0, 1, -1, 7, -7, -8, math.MaxInt32, math.MinInt32, math.MaxInt64, math.MinInt64 + 1}
	random := rand.New(rand.NewPCG(3, 4))
	for range 200 {
		dividends = append(dividends, int64(random.Uint64())>>random.IntN(64))
	}
	source := "begin integer x, d; procedure show(n); integer n; begin outint(n, 0); outimage end;\nwhile not lastitem do begin x := inint;\n"
	for _, d := range divisors {
		source += fmt.Sprintf("show(x // (%[1]d)); show(rem(x, %[1]d)); show(mod(x, %[1]d)); d := inint; show(x // d); show(rem(x, d)); show(mod(x, d));\n", d)
	}
	var input strings.Builder
	var want []string
	for _, x := range dividends {
		fmt.Fprintln(&input, x)
		for _, d := range divisors {
			fmt.Fprintln(&input, d)
			floored := new(big.Int).Mod(big.NewInt(x), big.NewInt(d))
			if d < 0 && floored.Sign() != 0 {
				floored.Add(floored, big.NewInt(d))
			}
			results := []string{fmt.Sprint(x / d), fmt.Sprint(x % d), floored.String()}
			want = append(append(want, results...), results...)
		}
	}
	expectWords(t, source+"end end", input.String(), want)
}

func TestRealsBecomeIntegers(t *testing.T) {
	const source = `begin real x; integer n;
		while not lastitem do begin x := inreal; n := x; outint(n, 0); outchar(' '); outint(entier(x), 0); outimage end end`
	expectWords(t, source, "0.5 -0.5 1.5 -1.5 2.4 -2.6 0.49999999999999994 4503599627370497 -9223372036854775808 9.2&18",
		strings.Fields(`1 0  0 -1  2 1  -1 -2  2 2  -3 -3  0 0  4503599627370497 4503599627370497
			-9223372036854775808 -9223372036854775808  9200000000000000000 9200000000000000000`))
}

func TestNothingRelatesToNaN(t *testing.T) {
	const source = `begin real x, y;
		procedure show(b); Boolean b; outchar(if b then 'T' else 'F');
		x := inreal; x := x * x; x := x - x; y := 1;
		show(x < y); show(x <= y); show(x = x); show(x >= y); show(x > y); show(x <> x); outchar(' ');
		if x < y then outchar('a'); if not x < y then outchar('b'); if x = x then outchar('c'); if x <> x then outchar('d');
		outint(if x >= y then 1 else 2, 2); outimage end`
	expectWords(t, source, "1&300", []string{"FFFFFT", "bd", "2"})
}

func TestTextsAgreeWithGo(t *testing.T) {
	const source = `begin text a, b, joined;
		text procedure line; begin inimage; line :- copy(sysin.image.strip) end;
		procedure show(c); Boolean c; outchar(if c then 'T' else 'F');
		for a :- line while not endfile do begin
			b :- line; joined :- a & b;
			show(a < b); show(a = b); show(a > b); outchar('[');
			outtext(joined); outchar(']'); outint(joined.main.length, 0); outimage
		end end`
	random := rand.New(rand.NewPCG(5, 6))
	word := func() string {
		letters := make([]rune, random.IntN(1+random.IntN(24)))
		for i := range letters {
			letters[i] = []rune("aaaaaaaż😀")[random.IntN(9)]
		}
		return string(letters)
	}
	var input strings.Builder
	var want []string
	for range 500 {
		a, b := word(), word()
		fmt.Fprintf(&input, "%s\n%s\n", a, b)
		want = append(want, fmt.Sprintf("%s[%s]%d", []string{"TFF", "FTF", "FFT"}[strings.Compare(a, b)+1], a+b, len([]rune(a+b))))
	}
	expectWords(t, source, input.String(), want)
}
