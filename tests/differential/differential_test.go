package differential

import "testing"

func TestGeneratedPrograms(t *testing.T) {
	var tally Tally
	for seed := range uint64(100) {
		if err := tally.Try(seed + 1); err != nil {
			t.Fatal(err)
		}
	}
}
