// Package library_test fills the collections further than the end-to-end cases,
// which each run four times, can afford to.
package library_test

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula"
)

func compile(t testing.TB) *vistula.Program {
	program, err := vistula.Compile(os.DirFS("testdata"), "many.sim", vistula.CompileOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func fill(t testing.TB, program *vistula.Program, class string, count int, interpret bool) {
	var output strings.Builder
	want := strconv.Itoa(count)
	options := vistula.RunOptions{Stdout: &output, Args: []string{class, want}, Interpret: interpret}
	if _, err := program.Run(t.Context(), options); err != nil || output.String() != want+"\n" {
		t.Errorf("%s: %q of %s elements were right: %v", class, output.String(), want, err)
	}
}

// The interpreter takes a twentieth of them, to keep the test short.
func TestMillionElements(t *testing.T) {
	program := compile(t)
	for _, class := range []string{"IntegerMap", "OrderedIntegerMap", "PriorityQueue"} {
		fill(t, program, class, 1_000_000, false)
		fill(t, program, class, 50_000, true)
	}
}

func BenchmarkFillAndRead(b *testing.B) {
	program := compile(b)
	for _, class := range []string{"IntegerMap", "TextMap", "OrderedIntegerMap", "OrderedTextMap", "PriorityQueue"} {
		for _, count := range []int{100_000, 1_000_000} {
			b.Run(class+"/"+strconv.Itoa(count), func(b *testing.B) {
				for b.Loop() {
					fill(b, program, class, count, false)
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*count), "ns/element")
			})
		}
	}
}
