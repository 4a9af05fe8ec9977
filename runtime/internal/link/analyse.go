package link

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// analyse derives the facts of Unit and Function from the call graph. Each fact
// lets the translation leave something out, so the reason why it holds stands beside it.
//
// All rest on the call graph having every way that code comes to run. An instance is
// made only by Enter, New and the calls, which name their unit or go through a closure;
// a closure is made only by MakeProcedure, MakeVirtual and MakeName; and the one entry
// from outside is the error handler, which counts as a match. So Concrete, Instances,
// Formals, Open and Indirect are complete, and so are Kills and Resumes.
func (l *linker) analyse() {
	r := l.reach()
	l.effects.graph = r
	r.findDisturbing()
	r.findLifetimes()
	r.findFragile()
	r.findRepeating()
	for _, u := range r.concrete {
		u.Hosts = anyLayer(u, func(layer *Unit) bool { return layer.Hosts })
		u.Disturbs = anyLayer(u, func(layer *Unit) bool { return layer.Function.Disturbs })
		// An object that disturbs nothing is never detached, nor seen by an operation while it is attached.
		// A block is looked for only by resume, as the system of an object that it hosts.
		u.Heads = u.IsClass() && u.Disturbs || u.IsBlock() && u.Hosts && l.Resumes
	}
}

func anyLayer(u *Unit, holds func(*Unit) bool) bool { return slices.ContainsFunc(u.Layers, holds) }

// findDisturbing spreads Disturbs from callee to caller. A goto needs no edge: the code
// at its label runs in the label's own activation, after those between have been left.
func (r *reacher) findDisturbing() {
	r.Disturbs = len(r.disturbing) > 0
	for work := r.disturbing; len(work) > 0; {
		f := work[len(work)-1]
		if work = work[:len(work)-1]; !f.Disturbs {
			f.Disturbs = true
			work = append(work, f.callers...)
		}
	}
	// An error handler can run on top of any instruction.
	if r.Deliver != nil && r.Deliver.Function.Disturbs {
		for _, f := range r.functions {
			f.Disturbs = true
		}
	}
}

// findLifetimes finds the units that have one instance, and those whose instances can be killed.
func (r *reacher) findLifetimes() {
	root := r.Root
	root.Concrete, root.Permanent, root.Heads = true, true, true
	root.Sole, root.Instances = root, []*Unit{root}
	for _, u := range r.concrete { // a block comes after its parent
		// Only This makes a reference to a prefixed block, and it names one of the block's layers.
		u.Referable = u.IsClass() || anyLayer(u, func(layer *Unit) bool { return r.referred[layer] })
		// A kill deletes only a member of H, and a member is in the class that qualifies the operand.
		mortal := u.Referable && (!u.IsClass() || anyLayer(u, func(layer *Unit) bool { return r.killed[layer] }))
		// Only its parent's statements enter a block, and those of a block are never entered twice at once.
		single := u.IsBlock() && u.Parent.IsBlock() && u.Parent.Sole == u.Parent && !u.Referable
		u.Permanent = single && u.Parent.Permanent && isWholeBodyOf(u.Parent, u)
		for _, layer := range u.Layers {
			layer.Mortal = layer.Mortal || mortal
			if single && len(layer.Instances) == 1 {
				layer.Sole = u
			}
		}
	}
	// A dangling reference passes every check of its class, as none does. So it can go up to
	// the outermost prefix and down to any subclass; but no conversion leaves that family.
	for _, u := range r.units {
		u.Dangles = len(u.Layers) > 0 && u.Layers[0].Mortal
	}
}

// isWholeBodyOf reports whether the program can do nothing more once it has left the block.
// A goto can leave it only for a label further out, and no permanent unit around it has one.
func isWholeBodyOf(parent, block *Unit) bool {
	if parent.Parent == nil {
		return true
	}
	if parent.Prefix != nil || len(parent.Labels) > 0 {
		return false
	}
	code, entered := parent.Function.Body.Instructions, false
	for pc := range code {
		switch in := &code[pc]; {
		case in.Op == bytecode.Enter && parent.Module.Units[in.Unit] == block && !entered:
			entered = true
		case entered && in.Op != bytecode.Statement:
			return in.Op == bytecode.Return
		}
	}
	return false
}

// findFragile spreads the possibility of deletion from each layer to the units that are local to it.
// A static link is set only when an instance is made, to a holder with a layer in localTo. A reference
// that is followed is a member, and so in its qualifying class: these facts hold of the layer.
func (r *reacher) findFragile() {
	guests := map[*Unit][]*Unit{}
	var work []*Unit
	for _, u := range r.concrete {
		for _, host := range u.localTo {
			guests[host] = append(guests[host], u)
		}
		if !u.Permanent && (!u.IsClass() || u.Mortal) {
			work = append(work, u)
		}
	}
	for len(work) > 0 {
		u := work[len(work)-1]
		work = work[:len(work)-1]
		for _, layer := range u.Layers {
			if layer.Fragile {
				continue
			}
			layer.Fragile = true
			for _, guest := range guests[layer] {
				for _, outer := range guest.Layers {
					outer.Stranded = true
				}
				work = append(work, guest)
			}
		}
	}
}

// findRepeating finds the layers that may occur twice on a static chain. That
// takes a prefix from another level: without one, a layer has the same level on
// every chain (Bartol, Lemma 4.2). Otherwise the chains are searched, within a
// budget; a layer that is wrongly said to repeat only costs a little speed.
func (r *reacher) findRepeating() {
	budget := 1 << 20
	for _, u := range r.units {
		if len(u.Instances) == 0 || u.Sole != nil {
			continue
		}
		seen := map[*Unit]bool{}
		work := slices.Clone(u.Instances)
		for len(work) > 0 && !u.repeats {
			inner := work[len(work)-1]
			work = work[:len(work)-1]
			for _, host := range inner.localTo {
				for _, outer := range host.Instances {
					budget--
					u.repeats = u.repeats || budget < 0 || outer.HasLayer(u)
					if !seen[outer] {
						seen[outer] = true
						work = append(work, outer)
					}
				}
			}
		}
	}
}
