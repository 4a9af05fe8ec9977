package heap

// This file holds the package's only use of unsafe. Its invariants: the arena
// never moves and holds no Go pointers, and every Address given to these
// functions lies inside it or in an Annex.

import (
	"encoding/binary"
	"unsafe"
)

// Address is the physical address of a byte in the arena. It fits in 48 bits.
type Address uint64

// WordSize is the size of a word in bytes.
const WordSize = 8

// Pointer returns a as a pointer.
func (a Address) Pointer() unsafe.Pointer { return unsafe.Add(nil, uintptr(a)) }

// Word returns the word at a.
func (a Address) Word() *uint64 { return (*uint64)(a.Pointer()) }

// Half returns the 32 bits at a.
func (a Address) Half() *uint32 { return (*uint32)(a.Pointer()) }

// Byte returns the byte at a.
func (a Address) Byte() *uint8 { return (*uint8)(a.Pointer()) }

// Read returns the given number of bytes at a, as an unsigned number.
func (a Address) Read(width int) uint64 {
	var word [WordSize]byte
	copy(word[:], unsafe.Slice(a.Byte(), width))
	return binary.LittleEndian.Uint64(word[:])
}

// Link returns the word at a, which holds an address.
func (a Address) Link() *Address { return (*Address)(a.Pointer()) }

// Words returns the n words from a.
func (a Address) Words(n int) []uint64 { return unsafe.Slice(a.Word(), n) }

// Fill stores words from a on. A copy of constant length would do the same, but
// Go 1.26 fails to compile one whose destination was made from an integer.
func (a Address) Fill(words ...uint64) {
	for i, word := range words {
		*(a + Address(i)*WordSize).Word() = word
	}
}

func (a Address) bytes(n int) []byte { return unsafe.Slice(a.Byte(), n) }

func (a Address) runes(n int) []rune { return unsafe.Slice((*rune)(a.Pointer()), n) }

func (a Address) reals(n int) []float64 { return unsafe.Slice((*float64)(a.Pointer()), n) }

func addressOf(memory []byte) Address {
	return Address(uintptr(unsafe.Pointer(unsafe.SliceData(memory))))
}
