// Package lower translates bytecode into the machine code of package ir, one
// routine at a time, when the routine is first called.
//
// # Addressing
//
// An attribute is at GDISPLAY[n] + offset (Bartol, section 6). Algorithm 7.1
// says what GDISPLAY must hold; only the entries that can differ, and that the
// entered code reads, are ever written:
//
//   - A unit with one instance at a time has its entry set when it is entered.
//     If the instance lasts as long as the program, the entry is a constant.
//   - The entries for an instance's own layers, and for those of the unit that
//     declares it, are the instance and its static link.
//   - A caller sets the other entries that its callee reads. A callee that can
//     be reached through a virtual, a formal or a name searches its static
//     chain for them instead (Definition 5.1).
//
// Entered code copies the entries that it reads into its frame. So a return or
// a coroutine switch restores nothing, whatever the depth.
//
// # Cut static chains
//
// Control can come into an instance from outside its static scope by a remote
// or indirect call, and can come back to it after a kill or a switch. The static
// chain is checked at just those places, and only where the link step found
// that it can be cut.
//
// # Drafts
//
// Most code runs too seldom to repay optimisation. A routine is therefore first
// translated as a draft, which counts its calls and the rounds of its loops.
// When the count runs out, the routine is translated again; and a loop that is
// under way moves to a sequel, which is the routine entered at that loop's head.
//
// # Inlining
//
// Except in a draft, blocks, the layers of a class, and small procedures and thunks are translated
// in place. Each such activation still makes its instance; package optimize
// removes those that nothing else can see.
package lower

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/count"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Options says what the translated code must do besides running the program.
type Options struct {
	// Strict adds the checks of the strict discipline to user code.
	Strict bool
	// Verify compares GDISPLAY with Algorithm 7.1 on every entry and return.
	Verify bool
	// Births records the generator of every object.
	Births bool
	// Statements leaves to package vm before every statement of user code.
	Statements bool
	// Instances keeps the instance of every activation in its Scope, and announces ir.Ending.
	Instances bool
	// Lives announces generators and kills, and Switches the other events of package ir.
	Lives, Switches bool
	// Track, if set, has code record what --track needs, and Log what package count does.
	Track *Tracking
	Log   *count.Log
	// Untranslated is the EntryCode of a routine that has no code yet.
	Untranslated ir.Continuation
	// Native says that optimised code is for the native engine. The interpreter pays by the instruction.
	Native bool
	// Inline, Intrinsics and Constants switch on those optimisations.
	Inline, Intrinsics, Constants bool
}

// Translator holds what the routines of one run share.
type Translator struct {
	Program *link.Program
	// Generators has the place of each generator whose objects are recorded. Number zero is unknown.
	Generators []diag.Span
	// Stores likewise has the place of each assignment that is tracked.
	Stores []diag.Span

	heap       *heap.Heap
	options    Options
	display    heap.Address
	permanent  map[*link.Unit]heap.Instance
	texts      map[int]heap.Text
	columns    map[*link.Virtual]int32
	signatures map[string]uint64
	outlines   map[*link.Code]*outline
	// workspace is the buffer that each routine is built in, and finished the one that it is then put in.
	workspace, finished []ir.Instr

	table     heap.Address
	routines  []*ir.Routine // in the order of their entries
	byKey     map[routineKey]*ir.Routine
	unmatched *ir.Routine
}

type routineKey struct {
	function *link.Function
	as       *link.Type
	from     *bytecode.Instruction
}

// variantsPerThunk is how many types of formal a thunk can serve, on average.
const variantsPerThunk = 8

func tableCapacity(p *link.Program) int { return len(p.Units) + 2*variantsPerThunk*(p.Thunks+16) }

// StaticSize returns the static space that a Translator of p needs.
func StaticSize(p *link.Program) int {
	size := len(p.Units)*heap.WordSize + tableCapacity(p)*ir.EntrySize
	for _, text := range p.Texts {
		size += heap.ConstantSize(utf8.RuneCountInString(text))
	}
	for _, u := range p.Units[1:] {
		size += len(u.Virtuals) * int(u.Span) * heap.WordSize
		if u.Permanent {
			size += u.Size
		}
	}
	return size
}

// New prepares the static area of h for a run of p.
func New(p *link.Program, h *heap.Heap, options Options) *Translator {
	t := &Translator{
		Program: p, Generators: make([]diag.Span, 1), Stores: make([]diag.Span, 1), heap: h, options: options,
		display: h.Static(len(p.Units) * heap.WordSize), permanent: map[*link.Unit]heap.Instance{},
		texts: map[int]heap.Text{}, columns: map[*link.Virtual]int32{}, signatures: map[string]uint64{},
		outlines: map[*link.Code]*outline{}, byKey: map[routineKey]*ir.Routine{},
	}
	for _, u := range p.Units[1:] {
		if u.Permanent {
			t.permanent[u] = heap.Instance(h.Static(u.Size))
		}
	}
	for u, instance := range t.permanent {
		instance.Initialize(u.Number, heap.Running, t.permanent[u.Parent])
		for _, layer := range u.Layers {
			if layer.Sole == u {
				*h.Register(int(t.displayEntry(layer))) = uint64(instance)
			}
		}
	}
	for _, field := range p.Root.Fields {
		if needsSentinel(field) {
			*t.permanent[p.Root].Field(field.Place) = uint64(h.Base + heap.EmptyArray)
		}
	}
	*h.Register(heap.Current) = uint64(t.permanent[p.Root])
	t.table = h.Static(tableCapacity(p) * ir.EntrySize)
	t.unmatched = t.NewRoutine(nil, ir.Unmatched)
	return t
}

// Permanent returns the instances that last as long as the program.
func (t *Translator) Permanent() map[*link.Unit]heap.Instance { return t.permanent }

// displayEntry returns the offset of GDISPLAY[layer] from the arena's base.
func (t *Translator) displayEntry(layer *link.Unit) int32 {
	return int32(t.display-t.heap.Base) + int32(layer.Number)*heap.WordSize
}

// NewRoutine adds an entry to the routine table.
func (t *Translator) NewRoutine(f *link.Function, role ir.Role) *ir.Routine {
	if len(t.routines) == tableCapacity(t.Program) {
		panic(&diag.Diagnostic{Code: diag.LimitExceeded, Message: "actual parameters are passed by name to formals of too many types"})
	}
	r := &ir.Routine{Function: f, Role: role, Entry: t.table + heap.Address(len(t.routines)*ir.EntrySize)}
	*(r.Entry + ir.EntryCode).Word(), *(r.Entry + ir.EntryList).Link() = uint64(t.options.Untranslated), t.heap.Base+heap.EmptyList
	t.routines = append(t.routines, r)
	return r
}

// RoutineAt returns the routine that has the given entry.
func (t *Translator) RoutineAt(entry heap.Address) *ir.Routine {
	return t.routines[(entry-t.table)/ir.EntrySize]
}

// routineOf returns the routine that runs a concrete unit.
func (t *Translator) routineOf(u *link.Unit) *ir.Routine {
	key := routineKey{function: u.Function}
	if r := t.byKey[key]; r != nil {
		return r
	}
	r := t.NewRoutine(u.Function, ir.Body)
	t.byKey[key] = r
	if u.Indirect {
		*(r.Entry + ir.EntrySignature).Word() = t.signatureOf(u)
		return r
	}
	for _, layer := range u.Layers {
		for _, read := range layer.Function.Reads {
			if read.Sole == nil && !u.HasLayer(read) && !u.Parent.HasLayer(read) && !slices.Contains(r.Needs, read) {
				r.Needs = append(r.Needs, read)
			}
		}
	}
	return r
}

// thunkRoutine returns the Get routine of a thunk for a formal of the given type.
func (t *Translator) thunkRoutine(thunk *link.Function, as *link.Type) *ir.Routine {
	key := routineKey{function: thunk, as: as}
	if t.byKey[key] == nil {
		get := t.NewRoutine(thunk, ir.Get)
		get.As, t.NewRoutine(thunk, ir.Locator).As = as, as
		t.byKey[key] = get
	}
	return t.byKey[key]
}

// signatureOf numbers the heading of a procedure, from one.
func (t *Translator) signatureOf(u *link.Unit) uint64 {
	var key strings.Builder
	fmt.Fprintf(&key, "%p", u.Result)
	for _, p := range u.Parameters {
		fmt.Fprintf(&key, " %p %t", p.Type, p.Copied)
	}
	if t.signatures[key.String()] == 0 {
		t.signatures[key.String()] = uint64(len(t.signatures) + 1)
	}
	return t.signatures[key.String()]
}

// columnOf returns the Offset of a Virtual instruction for v. Its column has the
// entry of the match, or the number of the label, for each class that has v.
func (t *Translator) columnOf(v *link.Virtual, label bool) int32 {
	if k, ok := t.columns[v]; ok {
		return k
	}
	column := t.heap.Static(int(v.Unit.Span) * heap.WordSize)
	for _, u := range v.Unit.Instances {
		word := &column.Words(int(v.Unit.Span))[u.Number-v.Unit.Number]
		switch match := u.MatchOf(v); {
		case match.Label != nil:
			*word = uint64(match.Label.Number)
		case match.Procedure != nil:
			*word = uint64(t.routineOf(match.Procedure).Entry)
		case !label:
			*word = uint64(t.unmatched.Entry)
		}
	}
	t.columns[v] = int32(column-t.heap.Base) - int32(v.Unit.Number)*heap.WordSize
	return t.columns[v]
}

func (t *Translator) text(index int) heap.Text {
	text, ok := t.texts[index]
	if !ok {
		text = t.heap.NewConstant([]rune(t.Program.Texts[index]))
		t.texts[index] = text
	}
	return text
}
