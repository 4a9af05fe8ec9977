package debug

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/inspect"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A List is an array, or the contents of an object of the library.
type List interface {
	Len() int
	Element(index int) Variable
}

// Contents is what a set, collection, resource or store holds for the program.
type Contents struct {
	holder  Instance
	members []inspect.Member
}

// Contents is empty for an instance of any other class.
func (i Instance) Contents() Contents { return Contents{i, i.state.view.Reader().Contents(i.address)} }

// Len returns the number of members.
func (c Contents) Len() int { return len(c.members) }

// Element returns a member. Its name is "get(3)", or a phrase such as "waiter 2".
func (c Contents) Element(index int) Variable {
	m := c.members[index]
	return Variable{Name: m.Name(), Value: c.holder.state.read(m.At, &link.Type{Kind: bytecode.Ref})}
}

// Get returns what the procedure get of a sequence or map would.
func (c Contents) Get(key Value) (Value, bool) {
	for index, m := range c.members {
		if spelt, ok := m.Key(); ok && spelt == key.String() {
			return c.Element(index).Value, true
		}
	}
	return Reference{}, hasStandardLayer(c.holder.unit(), "Map")
}

// Holders is what refers to an object.
type Holders struct {
	// Paths lead from variables to the first few references, shortest first.
	Paths []string
	Count int
	// Partial says that the heap was too large to search all of it.
	Partial bool
}

// Holders finds the references to an object, which may have been killed, as they are seen from the frame.
func (f Frame) Holders(target Reference, most int) Holders {
	found := f.state.view.Holders(target.ref, f.activation.Instance, most)
	holders := Holders{Count: found.Count, Partial: found.Partial}
	for _, h := range found.Shortest {
		holders.Paths = append(holders.Paths, h.Path)
	}
	return holders
}
