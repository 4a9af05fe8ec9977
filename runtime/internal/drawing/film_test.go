package drawing

import (
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func eventsOf(t *testing.T, f *Film) (events [][]any) {
	t.Helper()
	if err := json.Unmarshal([]byte("["+string(f.events)+"]"), &events); err != nil {
		t.Fatal(err)
	}
	return events
}

func TestPageIsBounded(t *testing.T) {
	var f Film
	f.Open("endless", 10, 10)
	long := strings.Repeat("<", 10*maxTextLength)
	for i := 0; !f.Full(); i++ {
		f.Show(1, Look{Text: string(rune('a'+i%2)) + long})
	}
	f.Show(2, Look{})
	if size := len(f.Page()); size < MaxBytes || size > MaxBytes+64<<10 || f.Elements() != 1 {
		t.Errorf("the page has %d bytes and %d elements", size, f.Elements())
	}
}

func TestTextStaysText(t *testing.T) {
	const hostile = "</title></script><!--<script>{{script}}{{events}}\u2028"
	var f, plain Film
	f.Open(hostile, 10, 10)
	f.Show(1, Look{Text: hostile})
	plain.Open("plain", 10, 10)
	if got, want := strings.Count(string(f.Page()), "<"), strings.Count(string(plain.Page()), "<"); got != want {
		t.Errorf("the page has %d of '<', where one without such texts has %d", got, want)
	}
	if last := eventsOf(t, &f)[1]; last[len(last)-1] != hostile {
		t.Errorf("the text became %q", last)
	}
}

func TestArrangeLeadsToTheGivenOrder(t *testing.T) {
	const count = 6
	var f Film
	f.Open("order", 10, 10)
	var shown []Key
	for key := range Key(count) {
		f.Show(key, Look{})
		shown = append(shown, key)
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		var order []Key
		for _, n := range random.Perm(count)[:random.IntN(count+1)] {
			order = append(order, Key(n))
		}
		f.events = nil
		f.Arrange(0, order)
		for _, event := range eventsOf(t, &f) {
			key := Key(event[1].(float64))
			if shown = slices.DeleteFunc(shown, func(k Key) bool { return k == key }); event[0] == float64(raiseEvent) {
				shown = append(shown, key)
			}
		}
		f.events = nil
		if f.Arrange(0, order); !slices.Equal(shown, order) || len(f.events) > 0 {
			t.Fatalf("for %v, it shows %v, and then adds %s", order, shown, f.events)
		}
	}
}
