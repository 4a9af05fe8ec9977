package heap

// Chain is the top of the operating chain.
type Chain struct {
	Frame Address
	// Head is the innermost object or system head.
	Head Instance
}

// Chain returns the operating chain, whose top is the given frame.
func (r Registers) Chain(frame Address) Chain { return Chain{frame, Instance(*r.Word(Current))} }

// Swap exchanges the part of the chain above an object with the object's idle chain
// (Lindstrom and Soffa, section 2.1.2), and gives the object a new state.
func (c Chain) Swap(object Instance, state State) Chain {
	// This is spelt out so that Go inlines it.
	at := Address(object)
	link, outer := (*(at + InstanceFrame).Link() + FrameCaller).Link(), (at + InstanceOuter).Link()
	*link, *outer, c = c.Frame, Address(c.Head), Chain{*link, Instance(*outer)}
	*(at + InstanceState).Byte() = uint8(state)
	return c
}

// Operate makes c the operating chain, after its swaps, and returns the frame to go on in.
func (r Registers) Operate(c Chain) Address {
	*r.Word(Current) = uint64(c.Head)
	return c.Frame
}
