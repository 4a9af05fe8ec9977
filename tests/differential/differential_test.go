package differential

import (
	"errors"
	"fmt"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/vm"
	"github.com/vistula-lang/vistula/tests/generate"
)

const quickRun = 1000

func TestGeneratedPrograms(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(GCPercent))
	var tally Tally
	for seed := uint64(1); seed <= quickRun; seed++ {
		// With -v, the name shows which seed crashed the process.
		passed := t.Run(fmt.Sprint(seed), func(t *testing.T) {
			if err := tally.Try(seed, ""); err != nil {
				t.Fatal(err)
			}
		})
		if !passed {
			return
		}
	}
	t.Log("\n", &tally)
	// Agreement would mean little if the programs stopped early, or never failed.
	if tally.Programs == quickRun && (tally.Steps < 200*quickRun || len(tally.Codes) < len(Codes())*2/3) {
		t.Errorf("the programs do too little:\n%s", &tally)
	}
}

// The model has no bound on memory, so a small one makes a real disagreement.
func TestDisagreementIsFoundAndShrunk(t *testing.T) {
	trial := Trial{Configurations: []vm.Options{{MaxMemory: 1 << 20}}, Program: generate.Program{Steps: 10_000, Text: `begin
integer unused;
procedure deep(n); integer n; begin
integer array a(1 : 60000);
unused := unused + 1;
if n > 0 then deep(n - 1)
end;
deep(4)
end`}}
	found, ok := errors.AsType[*Disagreement](trial.Check())
	if !ok {
		t.Fatal("no disagreement")
	}
	if small := found.Shrink().Text; strings.Contains(small, "unused") || !strings.Contains(small, "60000") {
		t.Errorf("shrunk to\n%s", small)
	}
}
