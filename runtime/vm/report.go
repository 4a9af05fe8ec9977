package vm

import (
	"errors"
	"fmt"
	"iter"
	"strconv"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A long operating chain is shown by this many lines from each end.
const innerLines, outerLines = 10, 4

// fail returns an error that has no place yet.
func fail(code diag.Code, format string, args ...any) *diag.Diagnostic {
	return &diag.Diagnostic{Code: code, Message: fmt.Sprintf(format, args...)}
}

func note(d *diag.Diagnostic, span diag.Span, format string, args ...any) {
	d.Notes = append(d.Notes, diag.Note{Span: span, Message: fmt.Sprintf(format, args...)})
}

// diagnose returns the diagnostic for an error of the present instruction, still without its place.
func (m *machine) diagnose(err error) *diag.Diagnostic {
	var d *diag.Diagnostic
	switch {
	case m.ctx.Err() != nil: // a Go procedure may have been cut short
		return m.stopped()
	case errors.As(err, &d):
		return d
	case !errors.Is(err, heap.ErrOutOfMemory):
		return fail(diag.InternalError, "a fault in Vistula itself: %v", err)
	case m.frame != 0 && m.site.Instr().Op == ir.New && m.site.Instr().Unit.IsClass():
		return m.outOfMemory("another " + m.site.Instr().Unit.Name)
	}
	return m.outOfMemory("the program's objects and unfinished calls")
}

// describe adds the place and the operating chain to an error of the present instruction.
func (m *machine) describe(err error) *diag.Diagnostic {
	d := m.diagnose(err)
	if d.Chain != nil || m.frame == 0 {
		return d
	}
	if use, ok := errors.AsType[useOfKilled](err); ok && use.Diagnostic == d {
		m.noteKill(use)
	}
	if exhausted := d.Code == diag.OutOfMemory || d.Code == diag.Timeout || d.Code == diag.Interrupted; !exhausted || !m.describeRecursion(d) {
		setChain(d, func(yield func(station) bool) {
			shown := 0
			for a := range m.operating() {
				if !worthShowing(a.Origin, shown) {
					continue
				}
				if shown++; !yield(station{a.Origin, 1}) {
					return
				}
			}
		})
	}
	m.noteCoroutine(d)
	return d
}

// setChain gives an error its chain and, unless it has a place, the innermost one in the program's own text.
func setChain(d *diag.Diagnostic, chain iter.Seq[station]) {
	var outer []station
	var fallback diag.Span // the program's own class or block, while only its prefixes are running
	omitted := 0
	omit := func() {
		middle := len(outer) - outerLines
		for _, s := range outer[:middle] {
			omitted += s.count
		}
		outer = outer[:copy(outer, outer[middle:])]
	}
	for s := range chain {
		if d.Span.File == nil && !s.Module.Standard {
			d.Span = spanOf(s.Origin)
		} else if u := s.Scope.Unit; fallback.File == nil && !u.Module.Standard {
			fallback = u.Place()
		}
		if len(d.Chain) < innerLines {
			d.Chain = append(d.Chain, s.line())
		} else if outer = append(outer, s); len(outer) > 16*outerLines {
			omit()
		}
	}
	if d.Span.File == nil {
		d.Span = fallback
	}
	if omitted > 0 || len(outer) > outerLines+1 {
		omit()
		d.Chain = append(d.Chain, diag.Frame{Omitted: omitted})
	}
	for _, s := range outer {
		d.Chain = append(d.Chain, s.line())
	}
}

func (s station) line() diag.Frame {
	line := frameOf(s.Origin)
	if s.count > 1 {
		line.Repeats = s.count
	}
	return line
}

// worthShowing leaves out what the program's text does not have: the unit around
// its outermost block, the runtime's own calls and conversions, and the library's private procedures.
func worthShowing(a ir.Origin, shown int) bool {
	u := a.Scope.Unit
	if a.Module.Standard && strings.HasSuffix(u.Name, "_") || a.Scope.Thunk && a.Source == nil {
		return false
	}
	return shown == 0 || a.Source != nil && (u.Kind != bytecode.Program || a.Source.Op != bytecode.Enter)
}

func frameOf(at ir.Origin) diag.Frame {
	name := at.Scope.Unit.Describe()
	if at.Scope.Thunk {
		name = "parameter in " + name
	}
	return diag.Frame{Name: name, Span: spanOf(at)}
}

func spanOf(at ir.Origin) diag.Span {
	if at.Source == nil || at.Source.Position.Line == 0 {
		return at.Scope.Unit.Place()
	}
	return at.Module.Span(at.Source.Position)
}

// subject names the object or array of the present instruction, as the program wrote it.
func (m *machine) subject(otherwise string) string {
	switch in := m.site.Instr(); {
	case in.Module.Standard && otherwise == "this reference":
		return "a reference that " + libraryName(in.Scope.Unit) + " uses"
	case in.Source == nil || in.Source.Subject == "" || in.Module.Standard:
		return otherwise
	default:
		return "'" + in.Source.Subject + "'"
	}
}

// libraryName names the class of the standard library that u is part of.
func libraryName(u *link.Unit) string {
	for _, layer := range u.Layers {
		if layer.Module.Standard {
			u = layer
		}
	}
	for u.Level > 1 {
		u = u.Parent
	}
	return u.Name
}

func (m *machine) virtualName(in *ir.Instr) string {
	if in.Source != nil && (in.Source.Op == bytecode.CallVirtual || in.Source.Op == bytecode.CallVirtualThunks) {
		return "the virtual '" + in.Module.Virtual(in.Source).Name + "'"
	}
	return "the virtual that was passed for this parameter"
}

func (m *machine) describeInstance(i heap.Instance) string {
	if u := m.unitOf(i); !u.IsClass() {
		return "an instance of " + definite(u)
	}
	return indefinite(m.unitOf(i).Name)
}

func definite(u *link.Unit) string {
	if u.IsCallable() {
		return u.Describe()
	}
	return "the " + u.Describe()
}

func indefinite(noun string) string {
	if noun != "" && strings.ContainsRune("AEIOUaeiou", rune(noun[0])) {
		return "an " + noun
	}
	return "a " + noun
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
