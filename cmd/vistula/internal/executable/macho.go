package executable

import (
	"bytes"
	"debug/macho"
	"encoding/binary"
	"errors"
	"runtime"
	"slices"
)

const (
	machOPage       = 16 << 10
	machOHeaderSize = 32
	readOnly        = 1

	codeSignatureCommand macho.LoadCmd = 0x1d
)

// linkEditFields returns where a load command has offsets into the segment __LINKEDIT (mach-o/loader.h).
func linkEditFields(command macho.LoadCmd) []int {
	const requiredByDyld = 1 << 31
	switch command &^ requiredByDyld {
	case macho.LoadCmdSymtab:
		return []int{8, 16}
	case macho.LoadCmdDysymtab:
		return []int{32, 40, 48, 56, 64, 72}
	case 0x22: // LC_DYLD_INFO
		return []int{8, 16, 24, 32, 40}
	case codeSignatureCommand, 0x1e, 0x26, 0x29, 0x2b, 0x2e, 0x33, 0x34, 0x36: // each a linkedit_data_command
		return []int{8}
	}
	return nil
}

// ownSlice returns this processor's part of a universal executable, and any other file as it is.
func ownSlice(file []byte) []byte {
	if universal, err := macho.NewFatFile(bytes.NewReader(file)); err == nil {
		for _, part := range universal.Arches {
			if (part.Cpu == macho.CpuArm64) == (runtime.GOARCH == "arm64") {
				return file[part.Offset:][:part.Size]
			}
		}
	}
	return file
}

type machOFile struct {
	*macho.File
	text, linkEdit *macho.Segment
}

func parseMachO(file []byte) (format, error) {
	f, err := macho.NewFile(bytes.NewReader(file))
	if err != nil || f.Magic != macho.Magic64 || f.Segment("__TEXT") == nil || f.Segment("__LINKEDIT") == nil {
		return nil, errors.New("it is not an ELF, PE or Mach-O executable")
	}
	return machOFile{f, f.Segment("__TEXT"), f.Segment("__LINKEDIT")}, nil
}

func (f machOFile) addressOf(offset uint64) (uint64, bool) {
	for _, load := range f.Loads {
		if s, ok := load.(*macho.Segment); ok && offset-s.Offset < min(s.Filesz, s.Memsz) {
			return s.Addr + offset - s.Offset, true
		}
	}
	return 0, false
}

// freeAddress is that of __LINKEDIT, which moves up: codesign and strip demand that it ends the file.
func (f machOFile) freeAddress() uint64 { return f.linkEdit.Addr }

func (f machOFile) add(file, payload []byte) ([]byte, error) {
	start, shift := f.linkEdit.Offset, alignUp(uint64(len(payload)), machOPage)
	file = slices.Concat(file[:start], padded(slices.Clip(payload), machOPage), file[start:][:f.linkEdit.Filesz])
	var commands []byte
	var linkEdit, signature int // the offsets of their commands
	for _, load := range f.Loads {
		command := slices.Clone(load.Raw())
		kind := macho.LoadCmd(little.Uint32(command))
		for _, field := range linkEditFields(kind) {
			if offset := little.Uint32(command[field:]); offset != 0 {
				little.PutUint32(command[field:], offset+uint32(shift))
			}
		}
		if load == macho.Load(f.linkEdit) {
			commands = f.appendSegment(commands, uint64(len(payload)))
			linkEdit = machOHeaderSize + len(commands)
		} else if kind == codeSignatureCommand {
			signature = machOHeaderSize + len(commands)
		}
		commands = append(commands, command...)
	}
	if slices.ContainsFunc(f.Sections, func(s *macho.Section) bool { return s.Offset != 0 && int(s.Offset) < machOHeaderSize+len(commands) }) {
		return nil, errNoRoom
	}
	header := f.FileHeader
	header.Ncmd, header.Cmdsz = header.Ncmd+1, uint32(len(commands))
	encode(file, little, header)
	copy(file[machOHeaderSize:], commands)

	// The signature covers the commands, so they must have its size before it is made.
	end := len(file)
	if signature != 0 {
		file = file[:little.Uint32(file[signature+8:])]
		end = len(file) + signatureSize(len(file))
		little.PutUint32(file[signature+12:], uint32(end-len(file)))
	}
	moved := decoded[macho.Segment64](file[linkEdit:], little)
	moved.Addr, moved.Offset = moved.Addr+shift, moved.Offset+shift
	moved.Filesz = uint64(end) - moved.Offset
	moved.Memsz = alignUp(moved.Filesz, machOPage)
	encode(file[linkEdit:], little, moved)
	if signature != 0 {
		file = append(file, signatureOf(file, f.text)...)
	}
	return file, nil
}

// appendSegment adds the command for a payload that lies where __LINKEDIT did.
func (f machOFile) appendSegment(commands []byte, length uint64) []byte {
	section := macho.Section64{Addr: f.linkEdit.Addr, Size: length, Offset: uint32(f.linkEdit.Offset)}
	copy(section.Name[:], "__program")
	copy(section.Seg[:], "__VISTULA")
	size := alignUp(length, machOPage)
	segment := macho.Segment64{Cmd: macho.LoadCmdSegment64, Name: section.Seg, Addr: section.Addr, Memsz: size,
		Offset: f.linkEdit.Offset, Filesz: size, Maxprot: readOnly, Prot: readOnly, Nsect: 1}
	segment.Len = uint32(binary.Size(segment) + binary.Size(section))
	return appended(appended(commands, little, segment), little, section)
}
