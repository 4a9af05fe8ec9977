// Package bytecode defines the module: what the compiler emits, what a .vbc
// file holds and what the runtime links.
//
// A module is deliberately naive. Every variable is an attribute, addressed by
// (unit number, offset) as in Bartol, section 6; registers hold only the
// intermediate values of one statement; nothing is inlined. All tuning happens
// at link time, so the engines can change while old modules keep loading.
//
// Unit numbers are local to a module. A unit of another module appears as a
// stub, which the link step finds by name, as it does the stub's attributes,
// virtuals and labels. The class Environment of the standard library encloses
// everything: it is the Parent of every other module's main unit.
package bytecode

import "github.com/vistula-lang/vistula/runtime/dialect"

// EnvironmentModule names the module whose class is the root of every static chain.
const EnvironmentModule = "environment"

// UnitNumber is an index into Module.Units.
type UnitNumber int32

// NoUnit is the absence of a unit.
const NoUnit UnitNumber = -1

// Offset numbers an attribute within an instance. A class's offsets start after
// the declared attributes of its prefixes (Bartol, section 6).
type Offset int32

// Digest is a SHA-256 sum.
type Digest [32]byte

// Module is one compiled program, class or procedure.
type Module struct {
	// Name is the class's or procedure's name in lower case, or a program's file stem.
	Name string
	// Standard marks a module of the standard library. Only the embedded library may set it.
	Standard bool
	Dialect  dialect.Dialect
	// Fingerprint sums the interface and layout, and nothing of the statements.
	Fingerprint Digest
	// Sources lists the main source file, then the files that it inserts.
	Sources []Source
	Imports []Import
	// Main is the module's class or procedure, or a Program unit.
	Main   UnitNumber
	Units  []Unit
	Thunks []Thunk
	// Texts holds one entry for each occurrence of a string, since each is a frame of its own.
	Texts []string
}

// Source identifies a source file.
type Source struct {
	// Name is the file's path relative to the folder of the main source, with forward slashes.
	Name string
	// Digest sums the decoded text.
	Digest Digest
}

// Position is a stretch of a source file, as in diag.Span. Line 0 is no place.
type Position struct {
	Source             int32
	Line, Column       int32
	EndLine, EndColumn int32
}

// Import is a module that this one uses.
type Import struct {
	// Name is the Name of the other module.
	Name string
	// Identification is the string of the external declaration, if it had one.
	Identification string
	// Standard marks a module of the standard library. Its Fingerprint is zero
	// and unchecked, because the library grows from release to release.
	Standard    bool
	Fingerprint Digest
	// Head marks a member of the external head, which users of this module inherit.
	Head     bool
	Position Position
}

// UnitKind is the syntactic kind of a unit.
type UnitKind uint8

// The kinds of unit. Their values are stored in modules.
const (
	// Stub stands for a unit of another module.
	Stub UnitKind = iota
	// Program is the statement of a main program. The program's outermost
	// block, if it has one, is a unit inside it.
	Program
	// Block is a subblock that declares a class or procedure, or contains a
	// unit other than a switch. Any other subblock is merged into the unit
	// around it: its variables are Local attributes, reset when it is entered.
	Block
	PrefixedBlock
	// ProcedureUnit is a procedure together with its body's block.
	ProcedureUnit
	Class
	// SwitchUnit is a switch declaration: a procedure from an integer to a label.
	SwitchUnit
)

// Unit is a syntactic unit (Bartol, section 3).
type Unit struct {
	Kind UnitKind
	// Name is spelt as declared, and empty for a block. Names match without regard to case.
	Name string
	// Position is the name of a class, procedure or switch, or the beginning of a block.
	Position Position
	// Parent is the unit that declares this one. It precedes it in Units. It is
	// NoUnit only for Environment and for the stub of another module's main unit.
	Parent UnitNumber
	// Import is a stub's index in Module.Imports.
	Import int32
	// Exported marks a unit declared in the head of a class: a stub can name it.
	Exported bool

	// Prefix is the prefix of a class or prefixed block, or NoUnit.
	Prefix UnitNumber
	// System says which quasi-parallel system the objects of a class belong to:
	// that of the nearest instance of this unit on their static chain. It is
	// Parent if the class has no prefix or its prefix belongs to the environment,
	// and the declaring unit if its prefix is an external class declared in a
	// block. Otherwise it is NoUnit, and the prefix decides.
	System UnitNumber

	// Signature has the parameters of a procedure, switch or class (not those
	// of its prefixes) and a procedure's result.
	Signature Signature
	// Attributes lists the parameters, in order, then the declared variables,
	// then the Local ones. A stub lists only those that this module uses.
	Attributes []Attribute
	// Virtuals is the virtual part of a class. A stub lists only those used.
	Virtuals []Virtual
	// Matches lists this unit's declarations that match a virtual.
	Matches []Match
	// Labels lists the labels of Body. A stub lists only those used.
	Labels []LabelTarget

	// Host is the name of the Go function behind an `external Go procedure`.
	// Body then calls it, for use as an actual procedure.
	Host string
	// Head evaluates the constants and array bounds of a class or prefixed
	// block. The heads of all layers run, outermost first, before any Body.
	Head Code
	// Body is the statements. For other units than those with a Head it begins
	// with the constants and arrays. A class's Body has exactly one Inner.
	Body Code

	// The remaining fields serve only the compiler, when it imports a class.

	// Protected and Hidden are the protection part.
	Protected, Hidden []string
	// Externals lists the external declarations in the head of a class, as stubs.
	Externals []UnitNumber
	// UsesThis marks a class that is named by `this`, and so cannot prefix a block.
	UsesThis bool
}

// Attribute is a variable of a unit. Its initial value is that of Zero.
type Attribute struct {
	// Name is empty for a variable that the compiler introduced. The result of
	// a procedure bears the procedure's name.
	Name   string
	Offset Offset
	Type   Type
	// Dimensions is the number of subscripts of a declared array, or 0 if unknown.
	Dimensions int32
	Constant   bool
	// Local marks a variable that belongs to the statements: one of a merged
	// block, a connected reference or the state of a for statement. It is no
	// part of the interface, and is never accessed remotely.
	Local bool
	// Scope is the merged block in which a named Local variable is visible.
	Scope Position
}

// Virtual is a virtual quantity. Its Type is a Procedure, Label or Switch.
type Virtual struct {
	Name string
	Type Type
}

// Match binds Units[Unit].Virtuals[Virtual] for instances of the unit that
// lists it, and of its subclasses unless they match it anew.
type Match struct {
	Unit    UnitNumber
	Virtual int32
	// Target is the number of a procedure or switch that the listing unit
	// declares, or for a label an index into that unit's Labels.
	Target int32
}

// LabelTarget is a label: an index into the unit's Body.
type LabelTarget struct {
	Name string
	PC   int32
	// Local marks a label inside a merged block, for statement or connection, which no stub can name.
	Local bool
}

// Thunk is an actual parameter that may be called by name. It has no instance
// of its own: its code runs in the environment of the call.
type Thunk struct {
	// Unit is the unit whose code contains the call.
	Unit UnitNumber
	// Type is the type of the actual parameter itself; the link step converts
	// to that of the formal. A bare procedure identifier passed to a procedure
	// without a specification has type Procedure, and is called if the formal
	// turns out to want a value.
	Type Type
	// Get returns the value.
	Get Code
	// Locate returns a located Name of Type. It is empty unless the actual
	// parameter is a variable.
	Locate Code
}

// Code is a sequence of instructions over typed registers. It is empty, or
// control never runs off its end. A procedure's or switch's parameters arrive
// in its first registers, and its code stores them in their attributes; those
// of a class are stored by New and Enter. No register is read before it is
// written, and none carries a value past Inner or to a label in Unit.Labels.
type Code struct {
	Registers    []Type
	Instructions []Instruction
}
