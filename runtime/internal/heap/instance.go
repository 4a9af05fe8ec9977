package heap

// Instance is the physical address of an object, or of a block or procedure instance.
type Instance Address

// The header of an instance.
const (
	InstanceRef   = 0  // its own Ref, or zero if nothing can refer to it
	InstanceLink  = 8  // the static link
	InstanceShape = 16 // 24 bits: the shape number; that of a class is its class number
	InstanceState = 19 // a byte
	// InstanceUsers is 32 bits. It counts the objects local to the instance and
	// the waiting procedure instances inside it. An instance with users is not
	// freed when it is deleted, so a static link never leads to reused storage.
	InstanceUsers      = 20
	InstanceHeaderSize = 24

	// The control words follow in every instance that can head a chain or a system.

	// InstanceOuter is the next object or system head along the operating
	// chain. For a detached object it is the innermost one of its idle chain.
	InstanceOuter = 24
	// InstanceFrame is the frame that runs the object's body, until it terminates.
	InstanceFrame = 32
	// InstanceSystem is the head of the quasi-parallel system that the object belongs to.
	InstanceSystem     = 40
	ControlledBodySize = 48

	// ShapeMask selects the shape number from the 32 bits at InstanceShape.
	ShapeMask = 1<<24 - 1
	// Retained is the bit of InstanceUsers that stands for users beyond counting.
	Retained = 1 << 31
)

// The header of a frame. The registers of its routine follow.
const (
	// FrameContinuation says where a waiting frame goes on, in its engine's terms.
	FrameContinuation = 0
	// FrameCaller is the dynamic link. That of a detached object's frame leads
	// to the top of its idle chain (Lindstrom and Soffa, section 2.1.2).
	FrameCaller = 8
	FrameSlots  = 16
)

// CellNext is the word of a free cell that leads to the next.
const CellNext = 8

// State is the state of execution of an instance (Standard 7.1).
type State uint8

// The states.
const (
	// Running is the state of a block or procedure instance that has not ended.
	Running State = iota
	Attached
	Detached
	Resumed
	Terminated
	// Deleted marks the remains of an instance that ended or was killed while it had users.
	Deleted
)

func (s State) String() string {
	return [...]string{"running", "attached", "detached", "resumed", "terminated", "deleted"}[s]
}

// Shape is what the heap knows about the instances of a unit.
type Shape struct {
	Size int
	// Referable instances can be referred to. They have an item in H, unless their references are direct.
	Referable bool
	// Immortal says that no reference that could lead to such an instance ever dangles.
	Immortal bool
	// Controlled instances have the control words.
	Controlled bool
	// Refs and Pointers are the offsets of the words that hold virtual and physical addresses.
	Refs, Pointers []uint32
}

// Field returns the word at an offset.
func (i Instance) Field(offset int) *uint64 { return (Address(i) + Address(offset)).Word() }

// Ref returns the instance's virtual address.
func (i Instance) Ref() Ref { return Ref(*i.Field(InstanceRef)) }

// Link returns the static link.
func (i Instance) Link() Instance { return Instance(*i.Field(InstanceLink)) }

// Shape returns the shape number.
func (i Instance) Shape() uint32 { return *(Address(i) + InstanceShape).Half() & ShapeMask }

// State returns the state of execution.
func (i Instance) State() State { return State(*(Address(i) + InstanceState).Byte()) }

// SetState changes the state of execution.
func (i Instance) SetState(s State) { *(Address(i) + InstanceState).Byte() = uint8(s) }

// Users returns the count of users.
func (i Instance) Users() *uint32 { return (Address(i) + InstanceUsers).Half() }

// Outer returns the next head along the chain.
func (i Instance) Outer() Instance { return Instance(*i.Field(InstanceOuter)) }

// Frame returns the frame of the object's body.
func (i Instance) Frame() Address { return Address(*i.Field(InstanceFrame)) }

// System returns the head of the object's system.
func (i Instance) System() Instance { return Instance(*i.Field(InstanceSystem)) }

// FindLayer returns the nearest instance on the static chain from i whose shape
// is one of the count from first on (Bartol, Definition 5.1), or zero.
func (i Instance) FindLayer(first, count uint32) Instance {
	for i != 0 && i.Shape()-first >= count {
		i = i.Link()
	}
	return i
}

// FindCut returns the nearest deleted instance on the static chain from i
// (Bartol, Algorithm 7.1), or zero if the chain is whole.
func (i Instance) FindCut() Instance {
	for i != 0 && i.State() != Deleted {
		i = i.Link()
	}
	return i
}

// Initialize writes the header of a zeroed instance.
func (i Instance) Initialize(shape uint32, state State, link Instance) {
	*i.Field(InstanceLink) = uint64(link)
	*i.Field(InstanceShape) = Header(shape, state)
}

// Header returns the word at InstanceShape of an instance without users.
func Header(shape uint32, state State) uint64 { return uint64(shape) | uint64(state)<<24 }

// NewInstance returns a zeroed instance, inserted in H if its shape is referable.
func (h *Heap) NewInstance(shape uint32, state State, link Instance) (Instance, error) {
	s := &h.config.Shapes[shape]
	cell, err := h.allocateZeroed(Instances, uint64(s.Size))
	if err != nil {
		return 0, err
	}
	i := Instance(cell)
	i.Initialize(shape, state, link)
	if h.IsDirect(shape) {
		*i.Field(InstanceRef) = uint64(i)
	} else if s.Referable {
		if err := h.insert(i); err != nil {
			return 0, err
		}
	}
	return i, nil
}

// FreeInstance makes the storage of an instance without users available at once.
func (h *Heap) FreeInstance(i Instance) {
	*i.Field(InstanceRef) = 0
	h.Free(Instances, h.config.Shapes[i.Shape()].Size, Address(i))
}

// NewFrame returns a frame whose words are not initialised.
func (h *Heap) NewFrame(size int) (Address, error) { return h.allocate(Frames, uint64(size)) }
