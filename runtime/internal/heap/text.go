package heap

// MaxTextLength is the greatest number of characters in a text frame.
const MaxTextLength = 1<<31 - 1

// CharacterSize is the size of a character of a text in bytes.
const CharacterSize = 4

// Text is a text variable (Standard 3.1.2), in the two words that it occupies.
// The zero Text is notext.
type Text struct {
	// Start is the address of the first character. The collector finds the main frame from it.
	Start Address
	// Span has the length in its high half and POS-1 in its low half.
	Span uint64
}

// Length returns the number of characters.
func (t Text) Length() int { return int(t.Span >> 32) }

// Index returns POS-1: the index in Runes of the next character.
func (t Text) Index() int { return int(uint32(t.Span)) }

// At returns t with POS-1 set to index, which lies between 0 and the length.
func (t Text) At(index int) Text {
	return Text{t.Start, t.Span>>32<<32 | uint64(index)}
}

// Runes returns the characters themselves, not a copy.
func (t Text) Runes() []rune { return t.Start.runes(t.Length()) }

// Sub returns the n characters from index on, which must lie within t.
func (t Text) Sub(index, n int) Text {
	if n == 0 {
		return Text{}
	}
	return Text{t.Start + Address(index)*CharacterSize, uint64(n) << 32}
}

func (t Text) String() string { return string(t.Runes()) }
