package executable

import (
	"bytes"
	"debug/pe"
	"encoding/binary"
	"errors"
)

// Offsets in a PE file: of the pointer to its signature, and of the fields
// of the optional header that are the same for 32 and 64 bits.
const (
	peSignaturePointer = 0x3c
	peSignatureSize    = 4

	peDataSize         = 8
	peSectionAlignment = 32
	peFileAlignment    = 36
	peImageSize        = 56
	peHeadersSize      = 60
	peChecksum         = 64
)

type peFile struct {
	*pe.File
	// header, optional and table are the offsets of the two headers and of the table of sections.
	header, optional, table int
	sectionAlignment        uint32
}

func parsePE(file []byte) (format, error) {
	parsed, err := pe.NewFile(bytes.NewReader(file))
	if err != nil {
		return nil, err
	}
	if parsed.OptionalHeader == nil {
		return nil, errors.New("it is not a program")
	}
	f := peFile{File: parsed, header: int(little.Uint32(file[peSignaturePointer:])) + peSignatureSize}
	f.optional = f.header + binary.Size(f.FileHeader)
	f.table, f.sectionAlignment = f.optional+int(f.SizeOfOptionalHeader), little.Uint32(file[f.optional+peSectionAlignment:])
	return f, nil
}

func (f peFile) addressOf(offset uint64) (uint64, bool) {
	for _, s := range f.Sections {
		if inside := offset - uint64(s.Offset); inside < uint64(s.Size) {
			return uint64(s.VirtualAddress) + inside, true
		}
	}
	return 0, false
}

// freeAddress leaves no gap, which Windows would refuse.
func (f peFile) freeAddress() uint64 {
	last := f.Sections[len(f.Sections)-1]
	return uint64(alignUp(last.VirtualAddress+last.VirtualSize, f.sectionAlignment))
}

func (f peFile) add(file, payload []byte) ([]byte, error) {
	const (
		entrySize   = 40
		directories = 16
	)
	optional, entry := file[f.optional:f.table], f.table+len(f.Sections)*entrySize
	if entry+entrySize > int(little.Uint32(optional[peHeadersSize:])) || !bytes.Equal(file[entry:][:entrySize], make([]byte, entrySize)) {
		return nil, errNoRoom
	}
	// A certificate ends the file, and would not fit the new contents.
	certificate := optional[len(optional)-8*(directories-pe.IMAGE_DIRECTORY_ENTRY_SECURITY):][:8]
	if start := little.Uint32(certificate); start != 0 {
		file = file[:start]
		clear(certificate)
	}
	unit := little.Uint32(optional[peFileAlignment:])
	section := pe.SectionHeader32{Name: [8]byte([]byte(".vistula")), VirtualSize: uint32(len(payload)), VirtualAddress: uint32(f.freeAddress()),
		SizeOfRawData: alignUp(uint32(len(payload)), unit), PointerToRawData: alignUp(uint32(len(file)), unit),
		Characteristics: pe.IMAGE_SCN_CNT_INITIALIZED_DATA | pe.IMAGE_SCN_MEM_READ}
	encode(file[entry:], little, section)
	f.NumberOfSections++
	encode(file[f.header:], little, f.FileHeader)
	little.PutUint32(optional[peDataSize:], little.Uint32(optional[peDataSize:])+section.SizeOfRawData)
	little.PutUint32(optional[peImageSize:], alignUp(section.VirtualAddress+section.VirtualSize, f.sectionAlignment))
	little.PutUint32(optional[peChecksum:], 0) // none: only drivers need one
	return padded(append(padded(file, int(unit)), payload...), int(unit)), nil
}
