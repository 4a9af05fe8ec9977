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
	link, outer := (object.Frame() + FrameCaller).Link(), object.Field(InstanceOuter)
	swapped := Chain{*link, Instance(*outer)}
	*link, *outer = c.Frame, uint64(c.Head)
	object.SetState(state)
	return swapped
}

// Operate makes c the operating chain, after its swaps, and returns the frame to go on in.
func (r Registers) Operate(c Chain) Address {
	*r.Word(Current) = uint64(c.Head)
	return c.Frame
}
