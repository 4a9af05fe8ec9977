package lower

import (
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Tracking is what code needs for --track. It records only about references that can dangle.
type Tracking struct {
	// Shadow gets the number of the assignment for each reference of the program's own,
	// and for the first word of an object the number that package vm gives to its trail.
	Shadow heap.Shadow
	// Trails is a cache of those numbers, in which package vm puts what native code has not found.
	Trails heap.Address
	// Warned returns the word that is set once a place has had its warning.
	Warned func(diag.Span) heap.Address
	// Depth returns a new word, which has the number of frames that a generator's trails are to have.
	Depth func() heap.Address
}

// The cache of trails. An entry is the hash of a generator and of the continuations of its callers, and then the number.
const (
	TrailCacheBits = 12
	TrailEntrySize = 2 * heap.WordSize
)

func (b *builder) isTracked(field *link.Field) bool {
	return b.options.Track != nil && canDangle(field.Type) && !field.Unit.Module.Standard
}

func (b *builder) isTrackedElement(e element) bool {
	return b.options.Track != nil && canDangle(e.typ) && (e.array.declaration == nil || !e.array.declaration.Unit.Module.Standard)
}

// shadow returns an access to the shadow of the word at an offset in a holder, and its operands.
func (b *builder) shadow(op ir.Op, holder ir.Reg, offset int, index ...ir.Reg) (ir.Operation, []ir.Reg) {
	o := ir.Access(op, link.Volatile, int32(offset))
	if len(index) > 0 {
		o.Scale = 3
	}
	return o, append([]ir.Reg{b.word(ir.WrapAdd, holder, int64(b.options.Track.Shadow))}, index...)
}

func (b *builder) setShadow(number, holder ir.Reg, offset int, index ...ir.Reg) {
	o, args := b.shadow(ir.Store, holder, offset, index...)
	b.emit(ir.NoReg, o, append(args, number)...)
}

// storeNumber numbers the present assignment. One in the library, or a procedure's taking of its parameter, is zero.
func (b *builder) storeNumber() uint32 {
	in := b.origin.Source
	if in == nil || in.Position.Line == 0 || b.origin.Module.Standard || b.passing {
		return 0
	}
	b.Stores = append(b.Stores, b.origin.Module.Span(in.Position))
	return uint32(len(b.Stores) - 1)
}

func (b *builder) trackStore(holder ir.Reg, offset int, index ...ir.Reg) {
	b.setShadow(b.constant(ir.Word, int64(b.storeNumber())), holder, offset, index...)
}

// trackLoad reads the shadow along with the word, since that may be assigned again before the reference is used.
func (f *body) trackLoad(holder ir.Reg, offset int, index ...ir.Reg) {
	if f.module.Standard || f.definition(f.in.A) == nil {
		return
	}
	if f.stores == nil {
		f.stores = map[bytecode.Register]ir.Reg{}
	}
	o, args := f.shadow(ir.Load, holder, offset, index...)
	f.stores[f.in.A] = f.compute(ir.Word, o, args...)
}

// trackGenerator records the calls that have led to a new object. Optimised native code seldom leaves for that.
func (b *builder) trackGenerator(object ir.Reg, class *link.Unit, generator int) {
	if b.options.Track == nil || !class.Dangles {
		return
	}
	if b.origin.Module.Standard {
		b.setShadow(b.constant(ir.Word, 0), object, heap.InstanceRef)
		return
	}
	depth := b.constant(ir.Word, int64(b.options.Track.Depth()))
	if b.code.Draft || !b.options.Native {
		b.announce(true, ir.Traced, object, depth)
		return
	}
	const multiplier = -0x61c8864680b583eb // 2**64 over the golden ratio
	frame, left := b.apply(ir.Word, ir.Frame), b.load(ir.Word, link.Volatile, depth, 0)
	hash := b.word(ir.WrapMultiply, b.word(ir.WrapAdd, left, int64(generator)<<8), multiplier)
	again, walked := b.code.NewLabel(), b.code.NewLabel()
	b.mark(again)
	b.branch(left, ir.Equal, 0, walked)
	b.emit(frame, ir.Access(ir.Load, link.Volatile, heap.FrameCaller), frame)
	b.branch(frame, ir.Equal, 0, walked)
	mixed := b.apply(ir.Word, ir.Xor, hash, b.load(ir.Word, link.Volatile, frame, heap.FrameContinuation))
	b.emit(hash, ir.Operation{Op: ir.WrapMultiply}, mixed, b.constant(ir.Word, multiplier))
	b.emit(left, ir.Operation{Op: ir.WrapAdd}, left, b.constant(ir.Word, -1))
	b.jump(again)
	b.mark(walked)
	place := b.word(ir.WrapMultiply, b.word(ir.ShiftRight, hash, 64-TrailCacheBits), TrailEntrySize)
	entry, found := b.word(ir.WrapAdd, place, int64(b.options.Track.Trails)), b.code.NewLabel()
	b.control(ir.Operation{Op: ir.Branch, Cond: ir.Equal}, found, b.load(ir.Word, link.Volatile, entry, 0), hash)
	b.announce(true, ir.Traced, object, depth, entry, hash)
	b.mark(found)
	b.setShadow(b.load(ir.Word, link.Volatile, entry, heap.WordSize), object, heap.InstanceRef)
}

// trackUse warns, once, if a reference that the taker would accept as none dangles.
func (f *body) trackUse(r bytecode.Register, taker string) {
	if f.options.Track == nil || !f.isWitnessed(r) || f.origin.Source.Position.Line == 0 {
		return
	}
	if strings.HasSuffix(taker, "_") {
		taker = "activate" // the only private procedures that a program calls
	}
	done, flag := f.code.NewLabel(), f.options.Track.Warned(f.module.Span(f.origin.Source.Position))
	f.control(ir.Operation{Op: ir.Branch, Cond: ir.Equal}, done, f.alive(r), f.get(r).first)
	f.branch(f.load(ir.Word, link.Volatile, f.constant(ir.Word, int64(flag)), 0), ir.NotEqual, 0, done)
	detail, args := f.witness(r)
	detail.Event, detail.Witness.Taker = ir.Silent, taker
	f.emit(ir.NoReg, ir.Operation{Op: ir.Statement, Detail: detail}, args...)
	f.mark(done)
}
