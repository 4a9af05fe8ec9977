package builtin

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// testMachine runs functions without a program. All its file objects have the same image.
type testMachine struct {
	*testing.T
	state    *State
	frames   heap.Annex
	constant heap.Text
	image    heap.Text
	held     int
	base     heap.Address
}

func newMachine(t *testing.T, world host.World) *testMachine {
	m := &testMachine{T: t, state: NewState(world)}
	var err error
	if m.base, err = m.frames.Allocate(heap.Writing + 2*heap.WindowBytes); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := m.frames.Close(); err != nil {
			t.Error(err)
		}
	})
	return m
}

func (m *testMachine) text(s string) heap.Text {
	if s == "" {
		return heap.Text{}
	}
	frame := []rune(s)
	start, err := m.frames.Allocate(4 * uint64(len(frame)))
	if err != nil {
		m.Fatal(err)
	}
	for i, r := range frame {
		*(start + heap.Address(4*i)).Half() = uint32(r)
	}
	return heap.Text{Start: start, Span: uint64(len(frame)) << 32}
}

func (m *testMachine) NewText(n int64) (heap.Text, error) {
	return m.text(strings.Repeat("?", int(n))), nil
}
func (m *testMachine) MainFrame(t heap.Text) heap.Text        { return t.At(0) }
func (m *testMachine) IsConstant(t heap.Text) bool            { return t.Length() == 0 || t == m.constant }
func (m *testMachine) HoldFile(heap.Ref)                      { m.held++ }
func (m *testMachine) ReleaseFile(heap.Ref)                   { m.held-- }
func (m *testMachine) RefAttribute(heap.Ref, string) heap.Ref { return 0 }

func (m *testMachine) TextAttribute(heap.Ref, string) heap.Text { return m.image }

func (m *testMachine) value(argument any) Value {
	switch a := argument.(type) {
	case int:
		return Value{uint64(a)}
	case rune:
		return Value{uint64(a)}
	case float64:
		return Value{math.Float64bits(a)}
	case bool:
		if a {
			return Value{1}
		}
	case string:
		return m.value(m.text(a))
	case heap.Text:
		return Value{uint64(a.Start), a.Span}
	case Value:
		return a
	}
	return Value{}
}

func asText(v Value) heap.Text { return heap.Text{Start: heap.Address(v[0]), Span: v[1]} }

func (m *testMachine) try(name string, arguments ...any) (*Call, error) {
	m.Helper()
	f, found := Lookup(name)
	if !found || len(f.Parameters) != len(arguments) {
		m.Fatalf("there is no function %s of %d parameters", name, len(arguments))
	}
	unset := Value{math.MaxUint64 - 1}
	c := &Call{Machine: m, Registers: heap.Registers(m.base), State: m.state, Updated: unset}
	for _, argument := range arguments {
		c.Args = append(c.Args, m.value(argument))
	}
	err := f.Run(c)
	if err == nil && f.ByName != 0 && c.Updated == unset {
		m.Errorf("%s did not set its parameter called by name", name)
	}
	return c, err
}

func (m *testMachine) call(name string, arguments ...any) *Call {
	m.Helper()
	c, err := m.try(name, arguments...)
	if err != nil {
		m.Fatalf("%s: %v", name, err)
	}
	return c
}

// gives checks a function's result. A text is compared by its characters.
func (m *testMachine) gives(want any, name string, arguments ...any) *Call {
	m.Helper()
	c := m.call(name, arguments...)
	if s, isText := want.(string); isText {
		m.equal(asText(c.Result).String(), s)
	} else if c.Result != m.value(want) {
		m.Errorf("%s%v gave %#x, want %v", name, arguments, c.Result[0], want)
	}
	return c
}

func (m *testMachine) fails(code diag.Code, words, name string, arguments ...any) {
	m.Helper()
	_, err := m.try(name, arguments...)
	m.isError(err, code, words)
}

func (m *testMachine) isError(err error, code diag.Code, words string) {
	m.Helper()
	if d, ok := errors.AsType[*diag.Diagnostic](err); !ok || d.Code != code || !strings.Contains(d.Message, words) {
		m.Errorf("got %v, want %s with %q", err, code, words)
	}
}

func (m *testMachine) equal(got, want any) {
	m.Helper()
	if got != want {
		m.Errorf("got %#v, want %#v", got, want)
	}
}
