// Package link joins modules into a program, verifies them, and works out the
// facts about the whole program on which its translation depends.
//
// Linking relocates each module's unit numbers, and binds its stubs by name.
// Verification then proves, for every instruction, that its operands have the
// right types and that the units it addresses are on the static chain, so that
// no module can make an engine touch the wrong storage.
//
// The analysis follows the program from its main unit. It finds which units
// have instances, which of those can be killed or end while something is still
// inside them, and which code can switch coroutines. Checks and bookkeeping are
// later emitted only where these facts say that they can matter. Last, instances
// get their shapes: a number, and a place for each attribute.
//
// A Program does not change once it is linked, so many runs can share it.
package link

import (
	"fmt"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// Program is a linked program.
type Program struct {
	Modules []*Module
	// Root is the class Environment, whose one instance ends every static chain.
	Root *Unit
	Main *Unit
	// Units is indexed by shape number. Number zero is nil: it is the class of none.
	Units  []*Unit
	Shapes []heap.Shape
	// Texts are the string constants of all modules.
	Texts []string
	// Labels is indexed by Label.Number.
	Labels []*Label
	// Formals are the procedures and switches that are passed as parameters.
	Formals []*Unit
	// Thunks counts the thunks that can be reached.
	Thunks int
	// Deliver is the procedure of CatchingErrors that receives errors, if the program uses that class.
	Deliver *Unit

	// Kills, Resumes and Disturbs say whether the program can reach a kill, a
	// resume, and any kill or coroutine operation.
	Kills, Resumes, Disturbs bool
	// Portable says whether any module is of the portable dialect.
	Portable bool
	// MostOperands is the greatest number of operands of an instruction that can be reached.
	MostOperands int

	types   map[Type]*Type
	effects effects
}

// Module is a module within a program.
type Module struct {
	*bytecode.Loaded
	// Units has the unit for each of the module's unit numbers, with stubs resolved.
	Units  []*Unit
	Thunks []*Function
	// FirstText is the index in Program.Texts of the module's first text.
	FirstText int

	members []members // by unit number
}

// members maps the numbers by which a module names a unit's members to the members.
type members struct {
	fields   map[bytecode.Offset]*Field
	virtuals []*Virtual
	labels   []*Label
}

// Field returns the attribute that an instruction names.
func (m *Module) Field(in *bytecode.Instruction) *Field {
	if int64(bytecode.Offset(in.K)) != in.K {
		return nil
	}
	return m.members[in.Unit].fields[bytecode.Offset(in.K)]
}

// Virtual returns the virtual that an instruction names.
func (m *Module) Virtual(in *bytecode.Instruction) *Virtual { return m.members[in.Unit].virtuals[in.K] }

// Label returns the label that an instruction names.
func (m *Module) Label(in *bytecode.Instruction) *Label { return m.members[in.Unit].labels[in.K] }

// Hosts finds the Go function behind an external declaration.
type Hosts func(name string) (builtin.Function, bool)

// Link links the program whose main module is given. Its error is a *diag.Diagnostic.
func Link(main *bytecode.Loaded, hosts Hosts) (program *Program, err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case refusal:
			program, err = nil, r.Diagnostic
		default:
			panic(r)
		}
	}()
	p := &Program{types: map[Type]*Type{}}
	l := &linker{Program: p, hosts: hosts, modules: map[*bytecode.Loaded]*Module{}}
	l.bind(main)
	for _, f := range l.functions {
		// The standard library is large and trusted, so it is verified only as far as it is reached.
		if !f.Module.Standard {
			l.verify(f)
		}
	}
	l.analyse()
	l.checkWidenedArrays()
	l.layOut()
	return p, nil
}

type linker struct {
	*Program
	hosts     Hosts
	modules   map[*bytecode.Loaded]*Module
	units     []*Unit
	functions []*Function
	fields    int
}

// refusal carries a diagnostic out of the linker's recursion.
type refusal struct{ *diag.Diagnostic }

func refuse(code diag.Code, span diag.Span, format string, args ...any) {
	panic(refusal{&diag.Diagnostic{Code: code, Span: span, Message: fmt.Sprintf(format, args...)}})
}

// Damage returns the error for a module that the compiler cannot have written.
func (m *Module) Damage(at bytecode.Position, format string, args ...any) *diag.Diagnostic {
	return &diag.Diagnostic{Code: diag.DamagedModule, Span: m.Span(at), Message: fmt.Sprintf(
		"module %s is damaged, and must be compiled again: %s", m.Name, fmt.Sprintf(format, args...))}
}

func (m *Module) require(holds bool, at bytecode.Position, fault string) {
	if !holds {
		panic(refusal{m.Damage(at, "%s", fault)})
	}
}

// IsPortable reports whether the module has the 32-bit numbers of the portable dialect.
func (m *Module) IsPortable() bool { return m.Dialect == dialect.Portable }
