package vm

import (
	"iter"
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

var _ builtin.Witness = (*machine)(nil)

// ClassOf implements builtin.Witness.
func (m *machine) ClassOf(ref heap.Ref) string {
	if object := m.heap.Member(ref); object != 0 {
		return m.unitOf(object).Name
	}
	return "none"
}

// WaitingPlace implements builtin.Witness. The object that stands for the main
// program has no statement of the program's, which waits under the resumed process.
func (m *machine) WaitingPlace(ref heap.Ref) diag.Span {
	object, v := m.heap.Member(ref), View{m}
	if object == 0 {
		return diag.Span{}
	}
	chain := v.Operating()
	if m.unitOf(object).Module.Standard {
		chain = from(v.Stacked(), object.Link())
	} else if object.State() == heap.Detached {
		chain = v.Idle(object)
	}
	if a, found := firstOwn(chain); found {
		return a.Span()
	}
	return diag.Span{}
}

// from drops the activations above that of an instance.
func from(chain iter.Seq[Activation], instance heap.Instance) iter.Seq[Activation] {
	all := slices.Collect(chain)
	start := slices.IndexFunc(all, func(a Activation) bool { return a.Instance == instance })
	if start < 0 {
		start = len(all)
	}
	return slices.Values(all[start:])
}

// firstOwn returns the innermost activation that stands in the program's own text.
func firstOwn(chain iter.Seq[Activation]) (Activation, bool) {
	for a := range chain {
		if !a.Module.Standard && a.Source != nil {
			return a, true
		}
	}
	return Activation{}, false
}

// LibraryCall implements builtin.Witness.
func (m *machine) LibraryCall() (at diag.Span, procedure string, dropped bool) {
	a, found := firstOwn(View{m}.Operating())
	if !found || a.Source.Op != bytecode.Call {
		return diag.Span{}, "", false
	}
	return a.Span(), a.Module.Units[a.Source.Unit].Name, a.Source.A == bytecode.NoRegister
}

// Place implements builtin.Witness.
func (m *machine) Place() diag.Span { return m.describe(&diag.Diagnostic{}).Span }

// WatchesHoldings implements builtin.Witness.
func (m *machine) WatchesHoldings() bool {
	return slices.ContainsFunc(m.options.Observers, func(o Observer) bool { return o.Holding != nil })
}

// Holding implements builtin.Witness.
func (m *machine) Holding(process, resource heap.Ref, units int64) {
	for _, o := range m.options.Observers {
		if o.Holding != nil {
			o.Holding(View{m}, process, m.heap.Member(resource), units)
		}
	}
}
