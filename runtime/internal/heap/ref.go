package heap

// Ref is a virtual address (Bartol, section 7) in one word: the index in H in
// bits 0 to 31, the number of the object's class in bits 32 to 47, and the
// object number in bits 48 to 63. The zero Ref is none.
type Ref uint64

// The fields of a Ref.
const (
	RefClassShift  = 32
	RefNumberShift = 48
	// MaxClasses is the greatest class number that a Ref can hold.
	MaxClasses = 1<<(RefNumberShift-RefClassShift) - 1
)

// Index returns the place of the object's item in H.
func (r Ref) Index() uint32 { return uint32(r) }

// Class returns the number of the object's class. It stays known after a kill.
func (r Ref) Class() uint32 { return uint32(uint16(r >> RefClassShift)) }
