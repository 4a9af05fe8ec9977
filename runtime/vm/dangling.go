package vm

import (
	"slices"
	"strconv"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/inspect"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// notMember explains the use of a reference that is none or dangles.
func (m *machine) notMember(ref heap.Ref) error {
	subject := m.subject("this reference")
	if ref == 0 {
		return fail(diag.NoneReference, "%s is none", subject)
	}
	class := m.program.Units[ref.Class()]
	if !class.IsClass() {
		d := fail(diag.DanglingReference, "%s refers to %s that has ended", subject, indefinite(class.Describe()))
		note(d, class.Place(), "the block begins here")
		return d
	}
	holder, advice := m.holderOfDangling(subject)
	d := fail(diag.DanglingReference, "%s %s that was killed", holder, indefinite(class.Name))
	if advice != "" {
		note(d, diag.Span{}, "%s", advice)
	}
	return useOfKilled{d, ref, m.usedReference()}
}

// holderOfDangling says what held the dangling reference that the present instruction
// uses. A reference inside the standard library has no name that the user knows.
func (m *machine) holderOfDangling(subject string) (holder, advice string) {
	switch in := m.site.Instr(); {
	case in.Op == ir.LoadAt || in.Op == ir.StoreAt:
		return m.subject("this name parameter") + " stands for an attribute of", ""
	case !in.Module.Standard:
	case libraryName(in.Scope.Unit) == "Simset":
		return "a set is still linked to", "use 'out' on a member, or 'clear' on a head, before killing it"
	case libraryName(in.Scope.Unit) == "Simulation":
		return "the sequencing set still holds", "use 'cancel' on a scheduled process before killing it"
	}
	return subject + " refers to", ""
}

// A useOfKilled is an error whose report shows the kill. The log is searched only if the error is not caught.
type useOfKilled struct {
	*diag.Diagnostic
	ref  heap.Ref
	used usedReference
}

func (u useOfKilled) Unwrap() error { return u.Diagnostic }

// A usedReference is what the code has kept about the expression that gave a reference.
type usedReference struct {
	// path is the expression with the values of its subscripts, if it has any. It is empty if there is no short one.
	path        string
	subscripted bool
	// store is the assignment that stored the reference, if that was tracked.
	store diag.Span
}

// usedReference reads the witness of the present instruction.
func (m *machine) usedReference() (used usedReference) {
	in := m.site.Instr()
	if in.Source != nil && !in.Module.Standard {
		if used.path = in.Source.Subject; strings.HasPrefix(used.path, bytecode.Connection+" ") {
			used.path = inspect.Inspected
		} else if used.path == bytecode.Connection {
			used.path = ""
		}
	}
	if in.Detail == nil || in.Witness == nil {
		return used
	}
	if pieces := in.Witness.Pieces; len(pieces) > 0 && pieces[0] != "" {
		used.path, used.subscripted = pieces[0], len(pieces) > 1
		for i, piece := range pieces[1:] {
			used.path += strconv.FormatInt(m.integer(in.Args[1+i]), 10) + piece
		}
		used.subscripted = used.subscripted && used.path != in.Source.Subject
	}
	if in.Witness.Stored {
		used.store = m.storeOf(*m.slot(in.Args[len(in.Args)-1]))
	}
	return used
}

// noteKill puts all that is known of the object before the error's other notes.
func (m *machine) noteKill(use useOfKilled) {
	use.Notes = append(m.explainKilled(use.ref, use.used), use.Notes...)
}

func (m *machine) explainKilled(ref heap.Ref, used usedReference) (notes []diag.Note) {
	if used.subscripted {
		notes = append(notes, diag.Note{Topic: diag.Subscripts, Message: "that is " + used.path})
	}
	if used.store.File != nil {
		notes = append(notes, diag.Note{Topic: diag.Store, Span: used.store, Message: "the reference was stored here"})
	}
	return slices.Concat(notes, m.history(ref), m.otherHolders(ref, used.path))
}

// cutChain explains why control cannot enter an instance (Bartol, Algorithm 7.1). Unless
// the program named it, the instance depends on what was inlined, and is not mentioned.
func (m *machine) cutChain(from heap.Instance, named bool) error {
	cut := from.FindCut()
	u := m.unitOf(cut)
	inside := "this code"
	if named && from != cut {
		inside = m.describeInstance(from)
	}
	if u.IsClass() {
		return useOfKilled{fail(diag.CutStaticChain, "control cannot enter %s: it is inside %s that was killed", inside, indefinite(u.Name)), cut.Ref(), usedReference{}}
	}
	d := fail(diag.CutStaticChain, "control cannot enter %s: it is inside an instance of %s that has ended", inside, definite(u))
	note(d, u.Place(), "%s that ended begins here", definite(u))
	return d
}
