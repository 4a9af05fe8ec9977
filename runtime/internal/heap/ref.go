package heap

// Ref is a virtual address (Bartol, section 7) in one word: the index in H in
// bits 0 to 31, the number of the object's class in bits 32 to 47, and the
// object number, which starts at one, in bits 48 to 63. The zero Ref is none.
//
// Objects never move, so the item of one that nothing can kill would never change.
// A direct Ref, with the object number zero, is what that item would yield: the address.
type Ref uint64

// The fields of a Ref.
const (
	RefClassShift  = 32
	RefNumberShift = 48
	// MaxClasses is the greatest class number that a Ref can hold.
	MaxClasses = 1<<(RefNumberShift-RefClassShift) - 1
)

// IsDirect reports whether r is none or an address.
func (r Ref) IsDirect() bool { return r>>RefNumberShift == 0 }

// Index returns the place in H of the item of a Ref that is not direct.
func (r Ref) Index() uint32 { return uint32(r) }

// Class returns the number of the object's class, or zero for none. It stays known after a kill.
func (r Ref) Class() uint32 {
	if r != 0 && r.IsDirect() {
		return Instance(r).Shape()
	}
	return uint32(uint16(r >> RefClassShift))
}
