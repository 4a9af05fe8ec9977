package ir

import "github.com/vistula-lang/vistula/runtime/internal/link"

// A name is two words. For a thunk they are its static link, and the Entry of
// its Get routine plus NameThunk. For a located variable they are the instance
// or array that holds it, and its offset there above NameOffsetShift. The bits
// below that are zero if the variable can be read and written as it stands.
const (
	NameThunk = 1 << iota
	// NameByte marks an element of a Boolean array.
	NameByte
	// NameInteger, NameReal and NameSingle give the variable's own type, where the formal's differs.
	NameInteger
	NameReal
	NameSingle
	// NameViaInteger and NameViaSingle give the types of the formals that it was passed through.
	NameViaInteger
	NameViaSingle
	// NameNarrow marks an integer of the portable dialect, or a name that was passed through one. It alone does not stop a plain access.
	NameNarrow

	// NameClassShift places the number of the class that a stored reference must be in.
	NameClassShift  = 8
	NameOffsetShift = 24
	// NameViaReal is like NameViaInteger. An arithmetic variable has no class, so it takes that place.
	NameViaReal = 1 << NameClassShift
	NameFlags   = (1<<NameOffsetShift - 1) &^ NameNarrow
)

// Conversion is the passing of a located name to a formal of another type.
type Conversion struct{ From, To *link.Type }
