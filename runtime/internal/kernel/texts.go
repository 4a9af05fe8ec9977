package kernel

import (
	"unicode"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// longestText bounds the characters that a kernel goes through.
const longestText = 160

const (
	pairSize  = 2 * heap.CharacterSize
	twoBlanks = ' '<<32 | ' '
)

func byteLength(t heap.Text) heap.Address { return heap.Address(t.Length()) * heap.CharacterSize }

// put copies the characters of t, two at a time and first to last, and returns the address after them.
func put(to heap.Address, t heap.Text) heap.Address {
	size := byteLength(t)
	pairs := size &^ (pairSize - 1)
	for i := heap.Address(0); i < pairs; i += pairSize {
		*(to + i).Word() = *(t.Start + i).Word()
	}
	if pairs != size {
		*(to + pairs).Half() = *(t.Start + pairs).Half()
	}
	return to + size
}

// overtakes reports whether put would overwrite characters of t before it had read them.
func overtakes(to heap.Address, t heap.Text) bool { return t.Start < to && to < t.Start+byteLength(t) }

// blank fills the characters between two addresses with blanks.
func blank(from, to heap.Address) {
	if from == to {
		return
	}
	// The rest go in pairs from the end, which may leave the first.
	*from.Half() = ' '
	at := to - pairSize
	for last := from + 3*pairSize; at >= last; at -= 4 * pairSize {
		*at.Word(), *(at - pairSize).Word() = twoBlanks, twoBlanks
		*(at - 2*pairSize).Word(), *(at - 3*pairSize).Word() = twoBlanks, twoBlanks
	}
	for ; at >= from; at -= pairSize {
		*at.Word() = twoBlanks
	}
}

// isWritable reports whether t is short, and alterable and so not notext.
func isWritable(r heap.Registers, t heap.Text) bool {
	return !r.IsConstant(t) && t.Length() <= longestText
}

// Assign is the value assignment of texts (Standard 4.1.2).
//
//kernel:program text.assign reads=Characters writes=Characters
func Assign(r heap.Registers, to, from heap.Text) (ok bool) {
	if !isWritable(r, to) || to.Length() < from.Length() || overtakes(to.Start, from) {
		return false
	}
	blank(put(to.Start, from), to.Start+byteLength(to))
	return true
}

// CompareTexts returns a number that is below, at or above zero as a is to b.
//
//kernel:program text.compare reads=Characters
func CompareTexts(a, b heap.Text) (order int, ok bool) {
	x, y := a.Runes(), b.Runes()
	common := min(len(x), len(y))
	for i := 0; i < common; i++ {
		if x[i] != y[i] {
			return int(x[i]) - int(y[i]), true
		}
		if i == longestText {
			return 0, false
		}
	}
	return len(x) - len(y), true
}

// EqualTexts is the relation = of texts.
//
//kernel:program text.equal reads=Characters
func EqualTexts(a, b heap.Text) (equal, ok bool) {
	if a.Length() != b.Length() {
		return false, true
	}
	if a.Length() > longestText {
		return false, false
	}
	size := byteLength(a)
	pairs := size &^ (pairSize - 1)
	for i := heap.Address(0); i < pairs; i += pairSize {
		if *(a.Start + i).Word() != *(b.Start + i).Word() {
			return false, true
		}
	}
	return pairs == size || *(a.Start + pairs).Half() == *(b.Start + pairs).Half(), true
}

// Join returns a new text with the characters of four others, or notext if they have none.
//
//kernel:program text.copy b=0 c=0 d=0 reads=Allocator,Characters writes=Allocator
//kernel:program text.join.1 b=0 c=0 d=0 reads=Allocator,Characters writes=Allocator
//kernel:program text.join.2 c=0 d=0 reads=Allocator,Characters writes=Allocator
//kernel:program text.join.3 d=0 reads=Allocator,Characters writes=Allocator
//kernel:program text.join.4 reads=Allocator,Characters writes=Allocator
func Join(r heap.Registers, a, b, c, d heap.Text) (joined heap.Text, ok bool) {
	if joined, ok = r.TakeText(a.Length() + b.Length() + c.Length() + d.Length()); ok {
		put(put(put(put(joined.Start, a), b), c), d)
	}
	return joined, ok
}

//kernel:program text.blanks reads=Allocator writes=Allocator
func Blanks(r heap.Registers, n int64) (t heap.Text, ok bool) {
	if uint64(n) > heap.MaxTextLength {
		return t, false
	}
	if t, ok = r.TakeText(int(n)); ok {
		// A cell is whole words, so there is room for an odd blank too many.
		for at := t.Start; at < t.Start+heap.Address(n)*heap.CharacterSize; at += pairSize {
			*at.Word() = twoBlanks
		}
	}
	return t, ok
}

// Strip returns t without its trailing blanks.
//
//kernel:program text.strip reads=Characters
func Strip(t heap.Text) (stripped heap.Text, ok bool) {
	const stride, mostStrides = 4 * pairSize, 64
	end := t.Start + byteLength(t)
	for last := end; end-t.Start >= stride && nonBlank(end, 1)|nonBlank(end, 2)|nonBlank(end, 3)|nonBlank(end, 4) == 0; end -= stride {
		if last-end > mostStrides*stride {
			return t, false
		}
	}
	for end-t.Start >= pairSize && nonBlank(end, 1) == 0 {
		end -= pairSize
	}
	if end != t.Start && *(end - heap.CharacterSize).Half() == ' ' {
		end -= heap.CharacterSize
	}
	return t.Sub(0, int((end-t.Start)/heap.CharacterSize)), true
}

// nonBlank is zero if the nth pair of characters before an address is blank.
func nonBlank(end, n heap.Address) uint64 { return *(end - n*pairSize).Word() ^ twoBlanks }

//kernel:program text.upcase capitals=true reads=Characters writes=Characters
//kernel:program text.lowcase capitals=false reads=Characters writes=Characters
func InCase(r heap.Registers, t heap.Text, capitals bool) (same heap.Text, ok bool) {
	if !isWritable(r, t) {
		return t, false
	}
	ChangeCase(t.Runes(), capitals)
	return t.At(0), true
}

// ChangeCase makes the English letters among some characters capital or small, without a branch on each.
func ChangeCase(characters []rune, capitals bool) {
	first := int64('A')
	if capitals {
		first = 'a'
	}
	for i, c := range characters {
		inside := ((first - 1 - int64(c)) & (int64(c) - (first + 26))) >> 63
		characters[i] = c ^ rune(inside&('a'^'A'))
	}
}

//kernel:program text.constant
func IsConstant(r heap.Registers, t heap.Text) bool { return r.IsConstant(t) }

//kernel:program text.main reads=Characters
func MainFrame(t heap.Text) (main heap.Text, ok bool) { return t.NearMainFrame() }

//kernel:program text.start reads=Characters
func Start(t heap.Text) (position int64, ok bool) {
	main, ok := t.NearMainFrame()
	return int64((t.Start-main.Start)/heap.CharacterSize) + 1, ok
}

//kernel:program isochar
func Isochar(code uint64) (character uint64, ok bool) { return code, code <= unicode.MaxLatin1 }
