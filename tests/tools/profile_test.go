package tools

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/pprof/profile"
)

// profileOf returns the number of samples of each chain, written innermost first.
func (p place) profileOf(status int, args ...string) map[string]int64 {
	p.run(status, append([]string{"run", "--profile=out"}, args...)...)
	parsed, err := profile.Parse(strings.NewReader(p.read("out")))
	p.must(err)
	counts := map[string]int64{}
	for _, sample := range parsed.Sample {
		var chain []string
		for _, location := range sample.Location {
			chain = append(chain, fmt.Sprintf("%s:%d", location.Line[0].Function.Name, location.Line[0].Line))
		}
		counts[strings.Join(chain, " < ")] += sample.Value[0]
		if sample.Value[1] <= 0 {
			p.Errorf("%v has no time", chain)
		}
	}
	return counts
}

func TestProfileFindsTheHotLine(t *testing.T) {
	// The hot procedure has no loop or call, and is inlined. The run is measured in processor time, however busy the machine.
	onBothEngines(t, `begin
   class Mixer;
   begin
      integer procedure stir(n); integer n;
         stir := mod(mod(mod(mod(n * 75 + 74, 65537) * 75, 65521) * 75, 65519) * 75 + 1, 65497);
   end;
   ref(Mixer) m; integer i, n;
   m :- new Mixer;
   while cputime < 0.3 do
      for i := 1 step 1 until 100000 do
         n := m.stir(n);
   if n < 0 then outint(n, 0)
end`, func(p place) {
		counts := p.profileOf(0, "main.sim")
		hot := counts["Mixer.stir:5 < main block:11"]
		for _, count := range counts {
			if hot == 0 || count > hot {
				p.Fatalf("the samples are %v", counts)
			}
		}
	})
}

func TestProfileHasTimeInGoAndSurvivesAnError(t *testing.T) {
	onBothEngines(t, `begin
   text t; t :- blanks(2000000);
   while cputime < 0.2 do upcase(t);
   error("stop")
end`, func(p place) {
		var chains []string
		for chain := range p.profileOf(3, "main.sim") {
			chains = append(chains, chain)
		}
		if !slices.ContainsFunc(chains, func(chain string) bool {
			return strings.HasPrefix(chain, "runtime: text.upcase") && strings.HasSuffix(chain, "main block:3")
		}) {
			p.Errorf("the chains are %q", chains)
		}
	})
}
