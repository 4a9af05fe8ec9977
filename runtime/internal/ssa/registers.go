package ssa

import "github.com/vistula-lang/vistula/runtime/internal/ir"

// Registers turns code whose registers are assigned many times into SSA form, as that code is read block by block.
type Registers struct {
	f       *Func
	classes []ir.Class
	all     []register
	earlier *Pool[assignment]
	reads   *Pool[*Value]
}

// A register has the last value that each block assigns to it, and the reads that await one.
type register struct {
	last       assignment
	earlier    []assignment
	unresolved []*Value
}

type assignment struct {
	block *Block
	value *Value
}

// NewRegisters returns registers of the given classes.
func (f *Func) NewRegisters(classes []ir.Class) *Registers {
	return &Registers{f, classes, Borrow[register](f, len(classes)), poolOf[assignment](f), poolOf[*Value](f)}
}

// Assign gives register r a value in b.
func (s *Registers) Assign(b *Block, r int, v *Value) {
	x := &s.all[r]
	if x.last.block != nil && x.last.block != b {
		x.earlier = s.earlier.Append(x.earlier, x.last)
	}
	x.last = assignment{b, v}
}

// Read returns the value of register r in b. For one from another block that is a stand-in, until Resolve.
func (s *Registers) Read(b *Block, r int) *Value {
	x := &s.all[r]
	if x.last.block == b {
		return x.last.value
	}
	if n := len(x.unresolved); n == 0 || x.unresolved[n-1].Block != b {
		x.unresolved = s.reads.Append(x.unresolved, s.f.NewValue(b, ir.Origin{}, s.classes[r], ir.Operation{}))
	}
	return x.unresolved[len(x.unresolved)-1]
}

// Resolve replaces the stand-ins, once all edges and assignments are there.
func (s *Registers) Resolve() {
	for r := range s.all {
		x := &s.all[r]
		if x.unresolved == nil {
			continue
		}
		variable := s.f.NewVariable(s.classes[r])
		for _, a := range x.earlier {
			variable.Assign(a.block, a.value)
		}
		if x.last.block != nil {
			variable.Assign(x.last.block, x.last.value)
		}
		once := s.f.analysed && x.last.block != nil && x.earlier == nil
		for _, standIn := range x.unresolved {
			if once && x.last.block != standIn.Block && x.last.block.Dominates(standIn.Block) {
				standIn.ReplaceBy(x.last.value)
			} else {
				standIn.ReplaceBy(variable.AtStart(standIn.Block))
			}
		}
	}
}
