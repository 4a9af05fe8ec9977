package executable

import (
	"crypto/sha256"
	"debug/macho"
	"encoding/binary"
	"slices"
)

// An ad hoc signature has no key. It is a hash of each page of the file before it, and macOS
// on arm64 runs nothing without one. This is the kind that linkers make, which codesign
// replaces without being forced. Its layout is that of cs_blobs.h in Apple's XNU.

const (
	signedPageShift = 12
	// signedName is the identifier that Go's linker gives every program.
	signedName = "a.out\x00"
)

// signatureHead is a CS_SuperBlob with one entry.
type signatureHead struct {
	Magic, Length, Count, Slot, Offset uint32
}

// codeDirectory is CS_CodeDirectory in version 0x20400. The name and the hashes follow it.
type codeDirectory struct {
	Magic, Length, Version, Flags                 uint32
	Hashes, Name, SpecialSlots, Pages, SignedSize uint32
	HashSize, HashType, _, PageShift              uint8
	_                                             [24]byte
	TextOffset, TextSize, TextFlags               uint64
}

func signedPages(size int) int { return (size + 1<<signedPageShift - 1) >> signedPageShift }

func signatureSize(signed int) int {
	return binary.Size(signatureHead{}) + binary.Size(codeDirectory{}) + len(signedName) + signedPages(signed)*sha256.Size
}

func signatureOf(signed []byte, text *macho.Segment) []byte {
	const adHoc, byLinker, hashedBySHA256, mainProgram = 0x2, 0x20000, 2, 1
	head := signatureHead{Magic: 0xfade0cc0, Length: uint32(signatureSize(len(signed))), Count: 1, Offset: uint32(binary.Size(signatureHead{}))}
	name := uint32(binary.Size(codeDirectory{}))
	directory := codeDirectory{Magic: 0xfade0c02, Length: head.Length - head.Offset, Version: 0x20400, Flags: adHoc | byLinker,
		Hashes: name + uint32(len(signedName)), Name: name, Pages: uint32(signedPages(len(signed))), SignedSize: uint32(len(signed)),
		HashSize: sha256.Size, HashType: hashedBySHA256, PageShift: signedPageShift,
		TextOffset: text.Offset, TextSize: text.Filesz, TextFlags: mainProgram}
	signature := append(appended(appended(nil, binary.BigEndian, head), binary.BigEndian, directory), signedName...)
	for page := range slices.Chunk(signed, 1<<signedPageShift) {
		hash := sha256.Sum256(page)
		signature = append(signature, hash[:]...)
	}
	return signature
}
