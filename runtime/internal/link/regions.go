package link

import (
	"iter"
	"math/bits"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// A Region is an alias class: a set of words in the arena. Two accesses that
// have no region in common never touch the same word. Several attributes may
// share a region, which only makes the optimiser more careful.
type Region uint16

// The regions that every program has.
const (
	// Fixed words never change once they can be reached: an array's descriptor, an instance's static link.
	Fixed Region = iota
	// Volatile words are the machine's own. They may change at any time, so each access stands.
	Volatile
	// Members is the table H, and Chains the states that tell a cut static chain.
	Members
	Chains
	// Display is GDISPLAY.
	Display
	// Characters is all text frames.
	Characters

	firstElements
	firstAttribute = firstElements + 2*elementKinds

	// RegionCount is one more than the greatest region.
	RegionCount  = 512
	elementKinds = 5
)

func elementKind(t *Type) Region {
	switch {
	case t.IsReal():
		return 1
	case t.Kind == bytecode.Boolean:
		return 2
	case t.Kind == bytecode.Ref:
		return 3
	case t.Kind == bytecode.Text:
		return 4
	}
	return 0
}

// ElementRegions returns the regions that an access to an array element reads or writes.
// If the array is known to be that of a declaration, no other declaration's array is affected.
func ElementRegions(element *Type, declared *Field, writes bool) (Region, Region) {
	anyStore := firstElements + 2*elementKind(element)
	unknownStore := anyStore + 1
	switch {
	case declared != nil && writes:
		return declared.Region(1), anyStore
	case declared != nil:
		return declared.Region(1), unknownStore
	case writes:
		return unknownStore, anyStore
	}
	return anyStore, Fixed
}

// Region returns the region of a word of the attribute. For an array, word 1 stands for its elements.
func (f *Field) Region(word int) Region {
	return firstAttribute + Region((2*f.number+word)%int(RegionCount-firstAttribute))
}

// Regions is a set of regions.
type Regions [RegionCount / 64]uint64

// Everything returns the set of all regions that can change.
func Everything() Regions {
	var all Regions
	for i := range all {
		all[i] = ^uint64(0)
	}
	all[0] &^= 1 << Fixed
	return all
}

// AllElements returns the regions of every array's elements.
func AllElements() (set Regions) {
	for r := firstElements; r < firstAttribute; r++ {
		set.Add(r)
	}
	return set
}

// Add puts r in the set, unless it is Fixed.
func (s *Regions) Add(r Region) {
	if r != Fixed {
		s[r/64] |= 1 << (r % 64)
	}
}

// Has reports whether r is in the set.
func (s *Regions) Has(r Region) bool { return s[r/64]&(1<<(r%64)) != 0 }

// Include adds all of other, and reports whether that changed the set.
func (s *Regions) Include(other *Regions) (changed bool) {
	for i, word := range other {
		changed = changed || word&^s[i] != 0
		s[i] |= word
	}
	return changed
}

// Among lists the regions that are in both sets.
func (s *Regions) Among(other *Regions) iter.Seq[Region] {
	return func(yield func(Region) bool) {
		for i, word := range s {
			for word &= other[i]; word != 0; word &= word - 1 {
				if !yield(Region(64*i + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
