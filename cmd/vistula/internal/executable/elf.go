package executable

import (
	"bytes"
	"debug/elf"
	"slices"
)

// elfPage is a multiple of every system's page size.
const elfPage = 64 << 10

type elfFile struct{ *elf.File }

func parseELF(file []byte) (format, error) {
	f, err := elf.NewFile(bytes.NewReader(file))
	return elfFile{f}, err
}

func (f elfFile) addressOf(offset uint64) (uint64, bool) {
	for _, p := range f.Progs {
		if p.Type == elf.PT_LOAD && offset-p.Off < p.Filesz {
			return p.Vaddr + offset - p.Off, true
		}
	}
	return 0, false
}

func (f elfFile) freeAddress() (end uint64) {
	for _, p := range f.Progs {
		end = max(end, p.Vaddr+p.Memsz)
	}
	return alignUp(end, elfPage)
}

// add makes a segment, which the system maps, and a section in it, without which strip would drop the segment.
func (f elfFile) add(file, payload []byte) ([]byte, error) {
	file = padded(file, elfPage)
	segment := elf.ProgHeader{Type: elf.PT_LOAD, Flags: elf.PF_R, Off: uint64(len(file)), Vaddr: f.freeAddress(), Paddr: f.freeAddress(),
		Filesz: uint64(len(payload)), Memsz: uint64(len(payload)), Align: elfPage}
	header := f.header(file)
	file = f.addSection(append(file, payload...), &header, segment)
	segments, err := f.segmentsWith(segment, header)
	if err != nil {
		return nil, err
	}
	header.Phnum = uint16(len(segments))
	for i, p := range segments {
		if p.Type == elf.PT_PHDR {
			p.Filesz = uint64(header.Phnum) * uint64(header.Phentsize)
			p.Memsz = p.Filesz
		}
		encode(file[int(header.Phoff)+i*int(header.Phentsize):], f.ByteOrder, f.segmentEntry(p))
	}
	encode(file, f.ByteOrder, f.headerEntry(header))
	return file, nil
}

// addSection writes the sections' names and their table anew, at the end of the file.
func (f elfFile) addSection(file []byte, header *elf.Header64, in elf.ProgHeader) []byte {
	if header.Shstrndx == 0 {
		return file // it has been stripped of all sections
	}
	size, names := int(header.Shentsize), f.Sections[header.Shstrndx].SectionHeader
	table := slices.Clone(file[header.Shoff:][:int(header.Shnum)*size])
	table = appended(table, f.ByteOrder, f.sectionEntry(uint32(names.Size),
		elf.SectionHeader{Type: elf.SHT_PROGBITS, Flags: elf.SHF_ALLOC, Addr: in.Vaddr, Offset: in.Off, Size: in.Filesz}))
	text := slices.Concat(file[names.Offset:][:names.Size], []byte(".vistula\x00"))
	names.Offset, names.Size = uint64(len(file)), uint64(len(text))
	entry := table[int(header.Shstrndx)*size:]
	encode(entry, f.ByteOrder, f.sectionEntry(f.ByteOrder.Uint32(entry), names))
	file = padded(append(file, text...), 8)
	header.Shoff, header.Shnum = uint64(len(file)), header.Shnum+1
	return append(file, table...)
}

// segmentsWith returns the new table of segments, which cannot move. Go's linker leaves room
// for it to grow once the table of sections has gone. Otherwise a note, which nothing needs to run, gives up its entry.
func (f elfFile) segmentsWith(added elf.ProgHeader, header elf.Header64) (segments []elf.ProgHeader, err error) {
	for _, p := range f.Progs {
		segments = append(segments, p.ProgHeader)
	}
	end := header.Phoff + uint64(len(segments)+1)*uint64(header.Phentsize)
	inTheWay := func(s *elf.Section) bool { return s.Type != elf.SHT_NOBITS && s.FileSize > 0 && s.Offset < end }
	if len(f.Sections) == 0 || slices.ContainsFunc(f.Sections, inTheWay) {
		note := slices.IndexFunc(segments, func(p elf.ProgHeader) bool { return p.Type == elf.PT_NOTE })
		if note < 0 {
			return nil, errNoRoom
		}
		segments = slices.Delete(segments, note, note+1)
	}
	return append(segments, added), nil
}

// The rest converts between the two classes of ELF.

func (f elfFile) header(file []byte) elf.Header64 {
	if f.Class == elf.ELFCLASS64 {
		return decoded[elf.Header64](file, f.ByteOrder)
	}
	h := decoded[elf.Header32](file, f.ByteOrder)
	return elf.Header64{Ident: h.Ident, Type: h.Type, Machine: h.Machine, Version: h.Version, Entry: uint64(h.Entry), Phoff: uint64(h.Phoff), Shoff: uint64(h.Shoff),
		Flags: h.Flags, Ehsize: h.Ehsize, Phentsize: h.Phentsize, Phnum: h.Phnum, Shentsize: h.Shentsize, Shnum: h.Shnum, Shstrndx: h.Shstrndx}
}

func (f elfFile) headerEntry(h elf.Header64) any {
	if f.Class == elf.ELFCLASS64 {
		return h
	}
	return elf.Header32{Ident: h.Ident, Type: h.Type, Machine: h.Machine, Version: h.Version, Entry: uint32(h.Entry), Phoff: uint32(h.Phoff), Shoff: uint32(h.Shoff),
		Flags: h.Flags, Ehsize: h.Ehsize, Phentsize: h.Phentsize, Phnum: h.Phnum, Shentsize: h.Shentsize, Shnum: h.Shnum, Shstrndx: h.Shstrndx}
}

func (f elfFile) segmentEntry(p elf.ProgHeader) any {
	if f.Class == elf.ELFCLASS64 {
		return elf.Prog64{Type: uint32(p.Type), Flags: uint32(p.Flags), Off: p.Off, Vaddr: p.Vaddr, Paddr: p.Paddr, Filesz: p.Filesz, Memsz: p.Memsz, Align: p.Align}
	}
	return elf.Prog32{Type: uint32(p.Type), Flags: uint32(p.Flags), Off: uint32(p.Off), Vaddr: uint32(p.Vaddr), Paddr: uint32(p.Paddr),
		Filesz: uint32(p.Filesz), Memsz: uint32(p.Memsz), Align: uint32(p.Align)}
}

func (f elfFile) sectionEntry(name uint32, s elf.SectionHeader) any {
	if f.Class == elf.ELFCLASS64 {
		return elf.Section64{Name: name, Type: uint32(s.Type), Flags: uint64(s.Flags), Addr: s.Addr, Off: s.Offset, Size: s.Size, Addralign: 1}
	}
	return elf.Section32{Name: name, Type: uint32(s.Type), Flags: uint32(s.Flags), Addr: uint32(s.Addr), Off: uint32(s.Offset), Size: uint32(s.Size), Addralign: 1}
}
