package bytecode

import (
	"encoding/binary"
	"hash/crc32"

	"github.com/vistula-lang/vistula/runtime/dialect"
)

// Encode returns the .vbc form of m, which must be valid. Equal modules give
// equal bytes. Standard is not stored, so that no file can claim it.
func Encode(m *Module) []byte {
	e := &encoder{stringNumbers: map[string]int{}, opNumbers: map[Op]int{}}
	module := e.section(func() { e.module(m) })
	units := e.section(func() { encodeList(e, m.Units, e.unit) })
	thunks := e.section(func() { encodeList(e, m.Thunks, e.thunk) })
	texts := e.section(func() { encodeList(e, m.Texts, e.string) })
	// The two tables are complete only when all that refers to them is written.
	operations := e.section(func() { encodeList(e, e.ops, e.operation) })
	strings := e.section(func() { encodeList(e, e.strings, e.literal) })

	out := binary.LittleEndian.AppendUint16([]byte(magic), FormatVersion)
	out = append(out, make([]byte, headerSize-checksumOffset)...)
	for i, body := range [][]byte{strings, operations, module, units, thunks, texts} {
		out = binary.AppendUvarint(out, uint64(stringSection)+uint64(i))
		out = binary.AppendUvarint(out, uint64(len(body)))
		out = append(out, body...)
	}
	binary.LittleEndian.PutUint32(out[checksumOffset:], crc32.ChecksumIEEE(out[headerSize:]))
	return out
}

type encoder struct {
	out           []byte
	strings       []string
	stringNumbers map[string]int
	ops           []Op
	opNumbers     map[Op]int
	// last is the position written before, in this section.
	last Position
}

func (e *encoder) section(write func()) []byte {
	e.out, e.last = nil, Position{}
	write()
	return e.out
}

func encodeList[T any](e *encoder, list []T, write func(T)) {
	e.unsigned(uint64(len(list)))
	for _, item := range list {
		write(item)
	}
}

// intern returns the number of item in a table, in order of first use.
func intern[T comparable](table *[]T, numbers map[T]int, item T) uint64 {
	number, known := numbers[item]
	if !known {
		number = len(*table)
		numbers[item] = number
		*table = append(*table, item)
	}
	return uint64(number)
}

func (e *encoder) unsigned(n uint64)       { e.out = binary.AppendUvarint(e.out, n) }
func (e *encoder) signed(n int64)          { e.out = binary.AppendVarint(e.out, n) }
func (e *encoder) index(n int32)           { e.unsigned(uint64(uint32(n + 1))) }
func (e *encoder) unitNumber(u UnitNumber) { e.index(int32(u)) }
func (e *encoder) register(r Register)     { e.index(int32(r)) }
func (e *encoder) digest(d Digest)         { e.out = append(e.out, d[:]...) }
func (e *encoder) string(s string)         { e.unsigned(intern(&e.strings, e.stringNumbers, s)) }

func (e *encoder) literal(s string) {
	e.unsigned(uint64(len(s)))
	e.out = append(e.out, s...)
}

func (e *encoder) flags(first, second bool) {
	var bits uint64
	if first {
		bits |= 1
	}
	if second {
		bits |= 2
	}
	e.unsigned(bits)
}

func (e *encoder) operation(op Op) {
	e.string(op.Info().Name)
	e.string(op.Info().Operands)
}

func (e *encoder) position(p Position) {
	switch {
	case p.Line == 0:
		e.unsigned(0)
	case p == e.last:
		e.unsigned(1)
	default:
		e.unsigned(2 + uint64(uint32(p.Source)))
		e.signed(int64(p.Line - e.last.Line))
		e.index(p.Column)
		e.signed(int64(p.EndLine - p.Line))
		e.index(p.EndColumn)
		e.last = p
	}
}

func (e *encoder) module(m *Module) {
	e.string(m.Name)
	e.flags(m.Dialect == dialect.Portable, m.Dialect == dialect.Cim)
	e.digest(m.Fingerprint)
	e.unitNumber(m.Main)
	encodeList(e, m.Sources, func(s Source) {
		e.string(s.Name)
		e.digest(s.Digest)
	})
	encodeList(e, m.Imports, func(i Import) {
		e.string(i.Name)
		e.string(i.Identification)
		e.flags(i.Standard, i.Head)
		if !i.Standard {
			e.digest(i.Fingerprint)
		}
		e.position(i.Position)
	})
}

func (e *encoder) unit(u Unit) {
	e.unsigned(uint64(u.Kind))
	e.string(u.Name)
	e.flags(u.Exported, u.UsesThis)
	e.position(u.Position)
	e.unitNumber(u.Parent)
	e.index(u.Import)
	e.unitNumber(u.Prefix)
	e.unitNumber(u.System)
	e.signature(&u.Signature)
	encodeList(e, u.Attributes, e.attribute)
	encodeList(e, u.Virtuals, e.virtual)
	encodeList(e, u.Matches, e.match)
	encodeList(e, u.Labels, e.label)
	e.string(u.Host)
	e.code(u.Head)
	e.code(u.Body)
	encodeList(e, u.Protected, e.string)
	encodeList(e, u.Hidden, e.string)
	encodeList(e, u.Externals, e.unitNumber)
}

func (e *encoder) attribute(a Attribute) {
	e.string(a.Name)
	e.index(int32(a.Offset))
	e.typeOf(a.Type)
	e.index(a.Dimensions)
	e.flags(a.Constant, a.Local)
	e.position(a.Scope)
}

func (e *encoder) virtual(v Virtual) {
	e.string(v.Name)
	e.typeOf(v.Type)
}

func (e *encoder) match(m Match) {
	e.unitNumber(m.Unit)
	e.index(m.Virtual)
	e.index(m.Target)
}

func (e *encoder) label(l LabelTarget) {
	e.string(l.Name)
	e.index(l.PC)
	e.flags(l.Local, false)
}

func (e *encoder) thunk(t Thunk) {
	e.unitNumber(t.Unit)
	e.typeOf(t.Type)
	e.code(t.Get)
	e.code(t.Locate)
}

func (e *encoder) typeOf(t Type) {
	if t.Specification != nil {
		e.unsigned(specifiedProcedure)
		e.signature(t.Specification)
	} else {
		e.unsigned(uint64(t.Kind))
	}
	if t.Kind == Ref {
		e.unitNumber(t.Class)
	} else if t.Kind.hasElement() {
		e.typeOf(*t.Element)
	}
}

func (e *encoder) signature(s *Signature) {
	encodeList(e, s.Parameters, func(p Parameter) {
		e.typeOf(p.Type)
		e.flags(p.Copied, false)
	})
	e.typeOf(s.Result)
}

func (e *encoder) code(c Code) {
	encodeList(e, c.Registers, e.typeOf)
	encodeList(e, c.Instructions, e.instruction)
}

func (e *encoder) instruction(in Instruction) {
	head := intern(&e.ops, e.opNumbers, in.Op) << 1
	if in.Subject == "" {
		e.unsigned(head)
	} else {
		e.unsigned(head | 1)
		e.string(in.Subject)
	}
	for _, letter := range []byte(in.Op.Info().Operands) {
		switch letter {
		case 'A', 'B', 'C', 'a', 'b', 'c':
			e.register(*in.register(letter))
		case 'U':
			e.unitNumber(in.Unit)
		case 'R', 'T':
			encodeList(e, in.Args, e.register)
		default:
			e.signed(in.K)
		}
	}
	e.position(in.Position)
}
