package vm

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A location is the second word of a located name. See ir.NameThunk for its parts.
type location uint64

const ownType = ir.NameInteger | ir.NameReal | ir.NameSingle

func (l location) class() uint16 { return uint16(l >> ir.NameClassShift) }

// kind returns the type of an arithmetic variable that was passed to a formal of another type.
func (l location) kind() bytecode.Kind {
	switch l & ownType {
	case ir.NameInteger:
		return bytecode.Integer
	case ir.NameSingle:
		return bytecode.Single
	}
	return bytecode.Real
}

// passed records the change of type when the name is passed on. With narrow, an integer there has 32 bits.
func (l location) passed(p *link.Program, c ir.Conversion, narrow bool) location {
	if narrow && c.From.Kind == bytecode.Integer && l&ir.NameThunk == 0 {
		l |= ir.NameNarrow
	}
	switch {
	case l&ir.NameThunk != 0:
	case c.From.Kind == bytecode.Ref && c.From.Class != nil:
		if known := p.Units[l.class()]; known == nil || c.From.Class.HasLayer(known) {
			l = l&^(math.MaxUint16<<ir.NameClassShift) | location(c.From.Class.Number)<<ir.NameClassShift
		}
	case !c.From.IsArithmetic():
	case l&ownType == 0:
		l |= [...]location{bytecode.Integer: ir.NameInteger, bytecode.Real: ir.NameReal, bytecode.Single: ir.NameSingle}[c.From.Kind]
	case c.From.Kind == bytecode.Integer:
		l |= ir.NameViaInteger
	case c.From.Kind == bytecode.Single:
		l |= ir.NameViaSingle
	default:
		l |= ir.NameViaReal
	}
	return l
}

// nameOperation accesses a variable that needs a conversion or a check (Standard 4.1 and 4.6.4).
func (m *machine) nameOperation(in *ir.Instr) (uint64, error) {
	if in.Op == ir.ConvertName {
		return uint64(location(*m.slot(in.Args[0])).passed(m.program, in.Conversion, in.Module.IsPortable())), nil
	}
	holder, where, formal := m.instance(in.Args[0]), location(*m.slot(in.Args[1])), in.Type
	variable := heap.Address(holder) + heap.Address(where>>ir.NameOffsetShift) + heap.Address(in.Offset)
	switch {
	case where&ir.NameThunk != 0:
		return 0, nil
	case holder.State() == heap.Deleted && m.unitOf(holder).IsClass():
		return 0, m.notMember(holder.Ref())
	case holder.State() == heap.Deleted:
		return 0, m.cutChain(holder, false)
	case in.Op == ir.StoreAt && formal.Kind == bytecode.Ref:
		return 0, m.storeReference(holder, variable, where, in)
	case in.Op == ir.StoreAt:
		return 0, m.storeAt(variable, where, formal, *m.slot(in.Args[2]))
	case where&ir.NameByte != 0:
		return uint64(*variable.Byte()), nil
	case formal.Kind == bytecode.Ref:
		return *variable.Word(), m.checkClass(heap.Ref(*variable.Word()), formal.Class)
	}
	return convert(*variable.Word(), where.kind(), formal.Kind, in.Module.IsPortable())
}

func (m *machine) storeReference(holder heap.Instance, variable heap.Address, where location, in *ir.Instr) error {
	old, ref := heap.Ref(*variable.Word()), m.ref(in.Args[2])
	if class := m.program.Units[where.class()]; class != nil {
		if err := m.checkClass(ref, class); err != nil {
			return err
		}
	}
	if *variable.Word() = uint64(ref); m.counter != nil {
		m.counter.Stored(heap.Address(holder), old, ref)
	}
	if m.tracker != nil {
		*m.tracker.shadow.Of(variable) = uint64(in.Assignment)
	}
	return nil
}

func (m *machine) storeAt(variable heap.Address, where location, formal *link.Type, word uint64) (err error) {
	switch {
	case where&ir.NameByte != 0:
		*variable.Byte() = uint8(word)
		return nil
	default:
		kind := formal.Kind
		through := func(next bytecode.Kind, applies bool) {
			if applies && err == nil {
				word, err = convert(word, kind, next, where&ir.NameNarrow != 0)
				kind = next
			}
		}
		through(bytecode.Real, where&ir.NameViaReal != 0)
		through(bytecode.Single, where&ir.NameViaSingle != 0)
		through(bytecode.Integer, where&ir.NameViaInteger != 0)
		through(where.kind(), true)
	}
	if err == nil {
		*variable.Word() = word
	}
	return err
}

// convert changes a word from one arithmetic type to another. With narrow, an integer has 32 bits.
func convert(word uint64, from, to bytecode.Kind, narrow bool) (_ uint64, err error) {
	for _, op := range ir.Converting(from, to, narrow) {
		if word, err = evaluate(op, int64(word), 0); err != nil {
			break
		}
	}
	return word, err
}
