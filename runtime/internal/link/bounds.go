package link

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// LowerBounds returns those of the array that an attribute declares, or nil unless they are constants. That holds
// because every store to the attribute is looked at: each gives it an array just made with these bounds, or
// else the array without elements, for which every subscript fails whatever it is compared with.
func (p *Program) LowerBounds(f *Field) []int64 {
	if p.summarised(); f.boundsVary {
		return nil
	}
	return f.lowerBounds
}

func findLowerBounds(f *Function, code *Code) {
	var writers []*bytecode.Instruction
	for pc := range code.Instructions {
		in := &code.Instructions[pc]
		if in.Op != bytecode.Store && in.Op != bytecode.StoreReference && in.Op != bytecode.Locate || !f.Module.Field(in).DeclaresArray() {
			continue
		}
		if writers == nil {
			writers = soleWriters(f, code)
		}
		field := f.Module.Field(in)
		switch {
		case in.Op == bytecode.Locate || writers[in.C] == nil:
			field.boundsVary = true
		case writers[in.C].Op != bytecode.Zero:
			bounds := lowerBoundsOf(writers[in.C], writers)
			field.boundsVary = field.boundsVary || bounds == nil || field.lowerBounds != nil && !slices.Equal(bounds, field.lowerBounds)
			field.lowerBounds = bounds
		}
	}
}

// soleWriters returns the instruction that writes each register, or nil if it has several or may be a parameter.
func soleWriters(f *Function, code *Code) []*bytecode.Instruction {
	parameters := 0
	if code == f.Body && f.Unit.IsCallable() {
		parameters = len(f.Unit.Parameters)
	}
	writers, written := make([]*bytecode.Instruction, len(code.Types)), make([]bool, len(code.Types))
	for pc := range code.Instructions {
		code.Instructions[pc].EachWritten(func(r bytecode.Register) {
			if writers[r] = nil; !written[r] && int(r) >= parameters {
				writers[r] = &code.Instructions[pc]
			}
			written[r] = true
		})
	}
	return writers
}

func lowerBoundsOf(in *bytecode.Instruction, writers []*bytecode.Instruction) (bounds []int64) {
	for i := 0; i < len(in.Args) && in.Op == bytecode.NewArray; i += 2 {
		lower := writers[in.Args[i]]
		if lower == nil || lower.Op != bytecode.Constant {
			return nil
		}
		bounds = append(bounds, lower.K)
	}
	return bounds
}
