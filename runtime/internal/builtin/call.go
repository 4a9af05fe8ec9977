// Package builtin holds the Go functions behind the standard library's
// `external Go procedure` declarations, and the way that the machine calls them.
package builtin

import (
	"fmt"
	"math"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// Function is a Go function that Simula can call. The link step compares its
// kinds with those of the declaration.
type Function struct {
	// Parameters may be Integer, Real, Boolean, Character, Text, Ref, or Array
	// for an array of reals. One called by name is listed by the kind of its value.
	Parameters []bytecode.Kind
	// ByName is 1 + the index of the parameter called by name, or 0 if there is
	// none. Run must then always set that parameter with an Update method.
	ByName int
	// Result may be Void, Integer, Real, Boolean, Character or Text.
	Result bytecode.Kind
	// Stops says that Run never returns nil.
	Stops bool
	// Run returns nil, a *diag.Diagnostic without a place, or an Exit.
	Run func(*Call) error
}

// Exit is the error with which a function ends the program normally.
type Exit struct{ Status int }

func (e Exit) Error() string { return fmt.Sprintf("exit status %d", e.Status) }

// Machine is what a function may ask of the running program.
type Machine interface {
	// NewText returns an alterable text of n characters, which the caller must
	// fill. It may collect garbage: the arguments survive, but a text from an
	// earlier NewText of the same call does not.
	NewText(n int64) (heap.Text, error)
	// MainFrame returns the main frame of t.
	MainFrame(t heap.Text) heap.Text
	// IsConstant reports whether t has a constant frame. Notext has.
	IsConstant(t heap.Text) bool
	// HoldFile records that object is an open file: it is neither collected nor killed.
	HoldFile(object heap.Ref)
	// ReleaseFile undoes HoldFile.
	ReleaseFile(object heap.Ref)
	// TextAttribute returns the text attribute of object that has the given
	// name at its outermost prefix level, or notext.
	TextAttribute(object heap.Ref, name string) heap.Text
	// RefAttribute is like TextAttribute for a reference. It gives 0 if there is none, or the object is gone.
	RefAttribute(object heap.Ref, name string) heap.Ref
}

// Value is an argument or result. Only a text uses the second word.
type Value [2]uint64

// Call is one call of a Function. The machine reuses it from call to call.
type Call struct {
	Machine
	// Registers is for the kernels that functions call.
	Registers heap.Registers
	// State is the state of the standard library in this run.
	State           *State
	Args            []Value
	Result, Updated Value
}

// Integer returns argument i.
func (c *Call) Integer(i int) int64 { return int64(c.Args[i][0]) }

// Real returns argument i.
func (c *Call) Real(i int) float64 { return math.Float64frombits(c.Args[i][0]) }

// Boolean returns argument i.
func (c *Call) Boolean(i int) bool { return c.Args[i][0] != 0 }

// Character returns argument i.
func (c *Call) Character(i int) rune { return rune(c.Args[i][0]) }

// Text returns argument i.
func (c *Call) Text(i int) heap.Text {
	return heap.Text{Start: heap.Address(c.Args[i][0]), Span: c.Args[i][1]}
}

// Object returns argument i.
func (c *Call) Object(i int) heap.Ref { return heap.Ref(c.Args[i][0]) }

// Reals returns argument i, an array of reals.
func (c *Call) Reals(i int) heap.Array { return heap.Array(c.Args[i][0]) }

// ReturnInteger sets the result.
func (c *Call) ReturnInteger(n int64) { c.Result[0] = uint64(n) }

// ReturnReal sets the result.
func (c *Call) ReturnReal(x float64) { c.Result[0] = math.Float64bits(x) }

// ReturnCharacter sets the result.
func (c *Call) ReturnCharacter(r rune) { c.Result[0] = uint64(uint32(r)) }

// ReturnBoolean sets the result.
func (c *Call) ReturnBoolean(b bool) {
	c.Result[0] = 0
	if b {
		c.Result[0] = 1
	}
}

// ReturnText sets the result.
func (c *Call) ReturnText(t heap.Text) { c.Result = Value{uint64(t.Start), t.Span} }

// UpdateInteger sets the parameter called by name.
func (c *Call) UpdateInteger(n int64) { c.Updated[0] = uint64(n) }

// UpdateText sets the parameter called by name.
func (c *Call) UpdateText(t heap.Text) { c.Updated = Value{uint64(t.Start), t.Span} }

// Fail returns a runtime error. The machine adds its place.
func Fail(code diag.Code, format string, args ...any) error {
	return &diag.Diagnostic{Code: code, Message: fmt.Sprintf(format, args...)}
}
