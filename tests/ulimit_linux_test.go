package tests

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestUnderUlimit(t *testing.T) {
	folder := t.TempDir()
	writeFile(t, filepath.Join(folder, "main.sim"), []byte(`begin
   class Block(next); ref(Block) next; begin real array a(1:1000000) end;
   ref(Block) all;
   outtext("ran"); outimage;
   while not lastitem do all :- new Block(all)
end`))
	if got := outcomeOf(t, command(t, folder, "", vistula, "build", "main.sim", "-o", "main")); got.status != 0 {
		t.Fatal(got)
	}
	onBothEngines(t, func(t *testing.T, engine string) {
		for _, test := range []struct{ before, program, advice string }{
			{"ulimit -v 2000000;", "./main", "see ulimit -v"},
			{"ulimit -v 2000000;", `"$0" run --max-memory 100G main.sim`, "see ulimit -v"},
			{"ulimit -d 300000;", "./main", "see ulimit -d"},
			{"ulimit -v 4000000; VISTULA_MAX_MEMORY=20M", "./main", "the environment variable VISTULA_MAX_MEMORY sets the limit"},
		} {
			line := test.before + " " + test.program
			if got := outcomeOf(t, command(t, folder, engine, "sh", "-c", line, vistula)); got != (outcome{stdout: "ran\n"}) {
				t.Errorf("%s: %v", line, got)
			}
			greedy := command(t, folder, engine, "sh", "-c", line, vistula)
			greedy.Stdin = strings.NewReader("for ever\n")
			got := outcomeOf(t, greedy)
			if got.status != 3 || got.stdout != "ran\n" || !strings.Contains(got.stderr, test.advice) || strings.Contains(got.stderr, "--max-memory") {
				t.Errorf("%s, without end: %v", line, got)
			}
		}
	})
}
