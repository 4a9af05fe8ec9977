package heap

import "slices"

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

// A main frame has its length in 32 bits, then frameMark, and from TextData on the characters.
const (
	TextData = WordSize
	// frameMark is no character, so a search backwards from any character finds the frame's start.
	frameMark = 1<<32 - 1
)

// NewText returns an alterable text of n characters, for the caller to fill.
func (h *Heap) NewText(n int) (Text, error) {
	if n == 0 {
		return Text{}, nil
	}
	cell, err := h.allocate(Texts, TextData+uint64(n)*CharacterSize)
	if err != nil {
		return Text{}, err
	}
	return textAt(cell, n), nil
}

// TakeText is NewText for a kernel. It gives false unless a small cell is at hand.
func (r Registers) TakeText(n int) (t Text, ok bool) {
	if n == 0 {
		return Text{}, true
	}
	cell, ok := r.take(Texts, TextData+uint64(n)*CharacterSize, mostCopied)
	if !ok {
		return Text{}, false
	}
	return textAt(cell, n), true
}

func textAt(cell Address, n int) Text {
	*cell.Word() = frameMark<<32 | uint64(n)
	return Text{cell + TextData, uint64(n) << 32}
}

// ConstantSize returns the static space that a constant text of n characters takes.
func ConstantSize(n int) int { return TextData + int(alignUp(uint64(n)*CharacterSize, WordSize)) }

// NewConstant returns a text with a constant frame, in the static area.
func (h *Heap) NewConstant(characters []rune) Text {
	if len(characters) == 0 {
		return Text{}
	}
	cell := h.Static(ConstantSize(len(characters)))
	h.constants = append(h.constants, cell)
	t := textAt(cell, len(characters))
	copy(t.Runes(), characters)
	return t
}

// IsConstant reports whether t has a constant frame. Notext has.
func (h *Heap) IsConstant(t Text) bool { return h.Registers().IsConstant(t) }

// IsConstant reports whether t has a constant frame. Notext has.
func (r Registers) IsConstant(t Text) bool { return uint64(t.Start) < *r.Word(PagesStart) }

// NearMainFrame is MainFrame for a kernel. It gives false if t starts far into its frame.
func (t Text) NearMainFrame() (main Text, ok bool) {
	const farthest = 40 * CharacterSize
	if t.Start == 0 {
		return Text{}, true
	}
	for start := t.Start; t.Start-start <= farthest; start -= CharacterSize {
		if *(start - CharacterSize).Half() == frameMark {
			return frameAt(start - TextData), true
		}
	}
	return Text{}, false
}

func frameAt(cell Address) Text { return Text{cell + TextData, *cell.Word() << 32} }

// MainFrame returns the main frame of t.
func (h *Heap) MainFrame(t Text) Text {
	var cell Address
	switch {
	case t.Start == 0:
		return Text{}
	case h.IsConstant(t):
		after, _ := slices.BinarySearch(h.constants, t.Start)
		cell = h.constants[after-1]
	default:
		cell = h.spanOf(t.Start).cellOf(t.Start)
	}
	return frameAt(cell)
}
