package bytecode

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"

	"github.com/vistula-lang/vistula/runtime/dialect"
)

// ErrNewer is wrapped by the error for a module that only a later release can read.
var ErrNewer = errors.New("it needs a newer Vistula")

// Decode reads a .vbc file and validates it. It takes time and memory in
// proportion to len(data), whatever data holds, and keeps no reference to it.
// Operands that an instruction does not use are NoRegister, NoUnit and 0.
func Decode(data []byte) (*Module, error) {
	m := &Module{}
	err := decodeInto(m, data)
	if err == nil {
		err = m.Validate()
	}
	if err != nil {
		return nil, err
	}
	return m, nil
}

// DecodeStandard is Decode for a module of the embedded standard library.
// That was validated when it was made, so no start of a program pays again.
func DecodeStandard(data []byte) (*Module, error) {
	m := &Module{Standard: true}
	if err := decodeInto(m, data); err != nil {
		return nil, err
	}
	return m, nil
}

func decodeInto(m *Module, data []byte) error {
	if err := checkHeader(data); err != nil {
		return err
	}
	d := &decoder{reader: reader{data: data[headerSize:]}}
	d.sections(m)
	return d.err
}

func checkHeader(data []byte) error {
	if !IsEncoded(data) {
		return errors.New("it is not a Vistula module")
	}
	if len(data) < headerSize {
		return errors.New("it is cut short")
	}
	switch version := binary.LittleEndian.Uint16(data[versionOffset:]); {
	case version == 0:
		return errors.New("it has no format version")
	case version > FormatVersion:
		return fmt.Errorf("%w, for format version %d", ErrNewer, version)
	}
	if binary.LittleEndian.Uint32(data[checksumOffset:]) != crc32.ChecksumIEEE(data[headerSize:]) {
		return errors.New("its checksum is wrong")
	}
	return nil
}

type decoder struct {
	reader
	strings []string
	ops     []Op
	last    Position

	// Most lists are short, so they are cut from shared allocations.
	types      slab[Type]
	registers  slab[Register]
	parameters slab[Parameter]
}

// The least sizes of encoded items. They keep a false count from claiming much memory.
const (
	leastUnitSize        = 22
	leastThunkSize       = 6
	leastAttributeSize   = 6
	leastImportSize      = 4
	leastInstructionSize = 2
)

func (d *decoder) sections(m *Module) {
	var last sectionTag
	for len(d.data) > 0 && d.err == nil {
		tag := sectionTag(d.unsigned())
		body := d.bytes(d.count(1))
		if tag <= last {
			d.fail("its sections are out of order")
			return
		}
		rest := d.data
		d.data, d.last, last = body, Position{}, tag
		d.section(tag, m)
		if len(d.data) > 0 {
			d.fail("section %d is too long", tag)
		}
		d.data = rest
	}
}

func (d *decoder) section(tag sectionTag, m *Module) {
	switch tag {
	case stringSection:
		d.stringTable()
	case operationSection:
		d.ops = decodeList(d, 2, d.operation)
	case moduleSection:
		d.module(m)
	case unitSection:
		m.Units = decodeList(d, leastUnitSize, d.unit)
	case thunkSection:
		m.Thunks = decodeList(d, leastThunkSize, d.thunk)
	case textSection:
		m.Texts = d.stringList()
	default:
		if tag < firstOptionalSection {
			d.fail("%w, for section %d", ErrNewer, tag)
		}
		d.data = nil
	}
}

func decodeList[T any](d *decoder, leastSize int, read func(*T)) []T {
	n := d.count(leastSize)
	if n == 0 {
		return nil
	}
	list := make([]T, n)
	for i := range list {
		read(&list[i])
	}
	return list
}

func (d *decoder) stringTable() {
	all := string(d.data)
	d.strings = decodeList(d, 1, func(s *string) {
		size := d.count(1)
		start := len(all) - len(d.data)
		*s = all[start : start+len(d.bytes(size))]
	})
}

func (d *decoder) string() string {
	n := d.unsigned()
	if n >= uint64(len(d.strings)) {
		d.fail("there is no string %d", n)
		return ""
	}
	return d.strings[n]
}

func (d *decoder) stringList() []string {
	return decodeList(d, 1, func(s *string) { *s = d.string() })
}

func (d *decoder) unitNumber() UnitNumber { return UnitNumber(d.index()) }

func (d *decoder) operation(op *Op) {
	name, operands := d.string(), d.string()
	for known := range OpCount {
		if info := &instructionSet[known]; info.Name == name && info.Operands == operands {
			*op = known
			return
		}
	}
	d.fail("%w, for the operation %.40q", ErrNewer, name)
}

func (d *decoder) position() Position {
	head := d.unsigned()
	if head == 0 {
		return Position{}
	}
	if p := &d.last; head > 1 {
		p.Source = int32(head - 2)
		p.Line += int32(d.signed())
		p.Column = d.index()
		p.EndLine = p.Line + int32(d.signed())
		p.EndColumn = d.index()
	}
	return d.last
}

func (d *decoder) module(m *Module) {
	m.Name = d.string()
	if portable, cim := d.flags(); portable {
		m.Dialect = dialect.Portable
	} else if cim {
		m.Dialect = dialect.Cim
	}
	m.Fingerprint = d.digest()
	m.Main = d.unitNumber()
	m.Sources = decodeList(d, 1+len(Digest{}), func(s *Source) {
		s.Name = d.string()
		s.Digest = d.digest()
	})
	m.Imports = decodeList(d, leastImportSize, func(i *Import) {
		i.Name = d.string()
		i.Identification = d.string()
		i.Standard, i.Head = d.flags()
		if !i.Standard {
			i.Fingerprint = d.digest()
		}
		i.Position = d.position()
	})
}

func (d *decoder) unit(u *Unit) {
	kind := d.unsigned()
	if kind > uint64(SwitchUnit) {
		d.fail("there is no kind of unit %d", kind)
	}
	u.Kind = UnitKind(kind)
	u.Name = d.string()
	u.Exported, u.UsesThis = d.flags()
	u.Position = d.position()
	u.Parent = d.unitNumber()
	u.Import = d.index()
	u.Prefix = d.unitNumber()
	u.System = d.unitNumber()
	d.signature(&u.Signature, 0)
	u.Attributes = decodeList(d, leastAttributeSize, d.attribute)
	u.Virtuals = decodeList(d, 2, d.virtual)
	u.Matches = decodeList(d, 3, d.match)
	u.Labels = decodeList(d, 3, d.label)
	u.Host = d.string()
	d.code(&u.Head)
	d.code(&u.Body)
	u.Protected = d.stringList()
	u.Hidden = d.stringList()
	u.Externals = decodeList(d, 1, func(n *UnitNumber) { *n = d.unitNumber() })
}

func (d *decoder) attribute(a *Attribute) {
	a.Name = d.string()
	a.Offset = Offset(d.index())
	d.typeOf(&a.Type, 0)
	a.Dimensions = d.index()
	a.Constant, a.Local = d.flags()
	a.Scope = d.position()
}

func (d *decoder) virtual(v *Virtual) {
	v.Name = d.string()
	d.typeOf(&v.Type, 0)
}

func (d *decoder) match(m *Match) {
	m.Unit = d.unitNumber()
	m.Virtual = d.index()
	m.Target = d.index()
}

func (d *decoder) label(l *LabelTarget) {
	l.Name = d.string()
	l.PC = d.index()
	l.Local, _ = d.flags()
}

func (d *decoder) thunk(t *Thunk) {
	t.Unit = d.unitNumber()
	d.typeOf(&t.Type, 0)
	d.code(&t.Get)
	d.code(&t.Locate)
}

func (d *decoder) typeOf(t *Type, depth int) {
	kind := d.unsigned()
	switch {
	case depth > MaxTypeDepth:
		d.fail("a type is nested too deeply")
		return
	case kind == specifiedProcedure:
		t.Kind, t.Specification = Procedure, &Signature{}
		d.signature(t.Specification, depth+1)
	case kind > uint64(Name):
		d.fail("there is no kind of type %d", kind)
	default:
		t.Kind = Kind(kind)
	}
	if t.Kind == Ref {
		t.Class = d.unitNumber()
	} else if t.Kind.hasElement() {
		t.Element = &d.types.take(1)[0]
		d.typeOf(t.Element, depth+1)
	}
}

// Signatures nest, so each level could claim all the remaining bytes at once.
// Only the outermost may therefore allocate its parameters before it reads them.
func (d *decoder) signature(s *Signature, depth int) {
	n := d.count(2)
	if depth == 0 {
		s.Parameters = d.parameters.take(n)[:0]
	}
	for i := 0; i < n && d.err == nil; i++ {
		s.Parameters = append(s.Parameters, Parameter{})
		d.typeOf(&s.Parameters[i].Type, depth)
		s.Parameters[i].Copied, _ = d.flags()
	}
	d.typeOf(&s.Result, depth)
}

func (d *decoder) code(c *Code) {
	c.Registers = d.types.take(d.count(1))
	for i := range c.Registers {
		d.typeOf(&c.Registers[i], 0)
	}
	c.Instructions = decodeList(d, leastInstructionSize, d.instruction)
}

func (d *decoder) instruction(in *Instruction) {
	head := d.unsigned()
	if head>>1 >= uint64(len(d.ops)) {
		d.fail("there is no operation %d", head>>1)
		return
	}
	in.Op = d.ops[head>>1]
	in.A, in.B, in.C, in.Unit = NoRegister, NoRegister, NoRegister, NoUnit
	if head&1 != 0 {
		in.Subject = d.string()
	}
	for _, letter := range []byte(instructionSet[in.Op].Operands) {
		switch letter {
		case 'A', 'B', 'C', 'a', 'b', 'c':
			*in.register(letter) = Register(d.index())
		case 'U':
			in.Unit = d.unitNumber()
		case 'R', 'T':
			in.Args = d.registers.take(d.count(1))
			for i := range in.Args {
				in.Args[i] = Register(d.index())
			}
		default:
			in.K = d.signed()
		}
	}
	in.Position = d.position()
}
