package bytecode

// The layout of a .vbc file is described in docs/module-format.md.
const (
	// Extension ends the name of a file that holds a module.
	Extension = ".vbc"
	// FormatVersion is the version that Encode writes, and the newest that Decode reads.
	FormatVersion = 1
	// MaxTypeDepth bounds the nesting of a type, so that any code may recur over one.
	MaxTypeDepth = 200

	// The magic number is neither UTF-8 nor UTF-16, and shows a conversion of line ends.
	magic          = "\x89VBC\r\n"
	versionOffset  = len(magic)
	checksumOffset = versionOffset + 2
	headerSize     = checksumOffset + 4
)

// sectionTag says what a section holds. Sections come in ascending order of their tags.
type sectionTag uint64

const (
	stringSection sectionTag = iota + 1
	operationSection
	moduleSection
	unitSection
	thunkSection
	textSection

	// A reader skips an unknown section from this tag on, and refuses any other.
	firstOptionalSection sectionTag = 64
)

// specifiedProcedure takes the place of the Kind of a Procedure that has a Specification.
const specifiedProcedure = 0x40 | uint64(Procedure)

// IsEncoded reports whether data begins as a .vbc file does.
func IsEncoded(data []byte) bool {
	return len(data) >= len(magic) && string(data[:len(magic)]) == magic
}

// hasElement reports whether types of kind k have an Element.
func (k Kind) hasElement() bool { return k == Array || k == Procedure || k == Name }

// register returns the operand that one of the letters ABCabc stands for.
func (in *Instruction) register(letter byte) *Register {
	switch letter {
	case 'A', 'a':
		return &in.A
	case 'B', 'b':
		return &in.B
	}
	return &in.C
}
