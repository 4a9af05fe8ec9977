package vm

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A kill must know whether anything is operating inside its object. Landmarks
// let it find out without walking the same frames again.
//
// A stretch is the frames from one detachable object, or from the chain's end,
// up to the next. Coroutine operations move whole stretches, so within one the
// callers of a frame stay as they are while it lasts. A long walk records which
// objects a stretch is inside, and makes some frames landmarks, which know how
// much of that record is about their callers. The next walk stops at the first.
//
// Frames are reused without the machine's knowledge, so a landmark must be told
// from a later frame at its address. It is made to wait at a twin of its continuation,
// which no call stores. Calls and returns thus pay nothing for landmarks.

// landmarkSpacing is the number of frames between landmarks.
const landmarkSpacing = 16

// A stretch records the objects that its activations are inside, and the system heads among them.
type stretch struct {
	// base is the detachable object whose frame is the outermost, or zero.
	base heap.Instance
	// record has each instance once, from the outermost activation on, and position is its inverse.
	record   []heap.Instance
	position map[heap.Instance]int
}

// A landmark says that the start of a stretch's record is about the callers of a frame.
type landmark struct {
	*stretch
	length int
}

type landmarks struct {
	at map[heap.Address]landmark
	// twins has the twin for a site, and isTwin all of them.
	twins      map[ir.Site]ir.Continuation
	isTwin     map[ir.Continuation]bool
	detachable map[*link.Unit]bool
	// collections tells when to forget the landmarks, most of which have ended by then.
	collections int
}

// operatesInside reports whether the object is on the static chain of an operating instance.
// It finishes the stretch in which it finds one, so that a refused kill leaves landmarks too.
func (m *machine) operatesInside(object heap.Instance) (inside bool) {
	m.prepareLandmarks()
	var system heap.Instance // while it is set, the activations are those of its main component
	for top := m.frame; top != 0 && !inside; {
		var base heap.Instance
		var known landmark
		last, frames := top, 0
		for a := range m.activations(top, 0) {
			instance := a.instance()
			if instance == system {
				system = 0
			}
			inside = inside || system == 0 && encloses(object, a.held(a.Scope.Anchor))
			if !a.outermost() {
				continue
			}
			last, frames = a.frame, frames+1
			if instance != 0 && m.landmarks.detachable[a.Scope.Unit] {
				base = instance
				break
			}
			if a.frame != m.frame && m.landmarks.isTwin[continuationOf(a.frame)] {
				if known = m.landmarks.at[a.frame]; known.stretch != nil {
					base = known.base
					break
				}
			}
		}
		operating := known
		if length, ok := known.find(system); ok {
			system, operating.length = 0, length+1
		}
		if _, found := operating.find(object); found && system == 0 {
			inside = true
		}
		if frames > landmarkSpacing {
			m.survey(top, last, base, known)
		}
		if base == 0 {
			break
		}
		if system == 0 && base.State() == heap.Resumed {
			system = base.System()
		}
		top = callerOf(base.Frame())
	}
	return inside
}

func (l landmark) find(instance heap.Instance) (position int, ok bool) {
	if l.stretch != nil {
		position, ok = l.position[instance]
	}
	return position, ok && position < l.length
}

// survey records the frames from top to last, where known is what is recorded of the callers of last.
func (m *machine) survey(top, last heap.Address, base heap.Instance, known landmark) {
	s := known.stretch
	if s == nil {
		s = &stretch{base: base, position: map[heap.Instance]int{}}
	}
	for _, ended := range s.record[known.length:] {
		delete(s.position, ended)
	}
	s.record = s.record[:known.length]
	frames := []heap.Address{top}
	for frame := top; frame != last; frames = append(frames, frame) {
		frame = callerOf(frame)
	}
	for height := range frames {
		frame := frames[len(frames)-1-height]
		if height > 0 && height%landmarkSpacing == 0 {
			m.mark(frame, landmark{s, len(s.record)})
		}
		m.record(s, frame, m.siteOf(frame).Code, m.siteOf(frame).Instr().Origin)
	}
}

// record adds the activations of a frame up to the one at an origin, outermost first.
func (m *machine) record(s *stretch, frame heap.Address, code *ir.Code, at ir.Origin) {
	if at.Scope == nil {
		return
	}
	m.record(s, frame, code, at.Scope.Caller)
	a := activation{frame, code, at}
	for outer := a.held(a.Scope.Anchor); outer != 0; outer = outer.Link() {
		if u := m.unitOf(outer); u.IsClass() && u.Mortal {
			s.add(outer)
		}
	}
	if u := a.Scope.Unit; u.Heads && u.IsBlock() && a.instance() != 0 {
		s.add(a.instance())
	}
}

func (s *stretch) add(instance heap.Instance) {
	if _, ok := s.position[instance]; !ok {
		s.position[instance] = len(s.record)
		s.record = append(s.record, instance)
	}
}

// mark makes a waiting frame a landmark. If it cannot, later walks are only longer.
func (m *machine) mark(frame heap.Address, l landmark) {
	if frame == m.frame || m.hasFailed(frame) {
		return
	}
	site := m.siteOf(frame)
	twin := m.landmarks.twins[site]
	if twin == 0 {
		var err error
		if twin, err = m.engine.Twin(site); err != nil {
			return
		}
		m.landmarks.twins[site], m.landmarks.isTwin[twin] = twin, true
	}
	*(frame + heap.FrameContinuation).Word(), m.landmarks.at[frame] = uint64(twin), l
}

func (m *machine) prepareLandmarks() {
	l := &m.landmarks
	if l.at == nil {
		*l = landmarks{at: map[heap.Address]landmark{}, twins: map[ir.Site]ir.Continuation{}, isTwin: map[ir.Continuation]bool{},
			detachable: detachableClasses(m.program)}
	}
	if l.collections != m.heap.Stats.Collections {
		l.collections = m.heap.Stats.Collections
		clear(l.at)
	}
}

// detachableClasses finds the classes with a layer that some detach or rotate names.
// A resume detaches only an object that one of those has detached before.
func detachableClasses(p *link.Program) map[*link.Unit]bool {
	named, detachable := map[*link.Unit]bool{}, map[*link.Unit]bool{}
	for _, u := range p.Units[1:] {
		if u.Function == nil || u.Function.Body == nil {
			continue
		}
		for _, in := range u.Function.Body.Instructions {
			switch in.Op {
			case bytecode.Detach:
				named[u.Module.Units[in.Unit]] = true
			case bytecode.DetachObject, bytecode.Rotate:
				named[u.Function.Body.Types[in.B].Class] = true
			}
		}
	}
	for _, u := range p.Units[1:] {
		for _, layer := range u.Layers {
			if u.IsClass() && named[layer] {
				detachable[u] = true
			}
		}
	}
	return detachable
}
