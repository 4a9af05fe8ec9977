package vm

import (
	"errors"
	"fmt"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

func (m *machine) concatenate(words []ir.Reg) (uint64, error) {
	length := int64(0)
	for i := 0; i < len(words); i += 2 {
		length += int64(m.text(words[i:]).Length())
	}
	result, err := m.NewText(length)
	if err != nil {
		return 0, err
	}
	for i, rest := 0, result.Runes(); i < len(words); i += 2 {
		rest = rest[copy(rest, m.text(words[i:]).Runes()):]
	}
	m.setExtra(0, result.Span)
	return uint64(result.Start), nil
}

// assignText follows Standard 4.1.2.
func (m *machine) assignText(to, from heap.Text) error {
	switch {
	case to.Length() < from.Length():
		d := fail(diag.TextOutOfBounds, "a text of %s cannot be assigned to one of %d", plural(from.Length(), "character"), to.Length())
		if to.Length() == 0 {
			note(d, diag.Span{}, "':=' copies characters into an existing frame; ':-' makes a text refer to another")
		}
		return d
	case to.Length() > 0 && m.heap.IsConstant(to):
		return fail(diag.ConstantText, "a string constant cannot be changed; 'copy' gives a text that can")
	}
	runes := to.Runes()
	for i := copy(runes, from.Runes()); i < len(runes); i++ {
		runes[i] = ' '
	}
	return nil
}

// NewText implements builtin.Machine.
func (m *machine) NewText(n int64) (heap.Text, error) {
	if n > heap.MaxTextLength {
		return heap.Text{}, fail(diag.OutOfMemory, "a text of %d characters is too long: the most is %d", n, heap.MaxTextLength)
	}
	text, err := m.heap.NewText(int(n))
	if err != nil && errors.Is(err, heap.ErrOutOfMemory) {
		err = m.outOfMemory(fmt.Sprintf("a text of %d characters", n))
	}
	return text, err
}

// MainFrame implements builtin.Machine.
func (m *machine) MainFrame(t heap.Text) heap.Text { return m.heap.MainFrame(t) }

// IsConstant implements builtin.Machine.
func (m *machine) IsConstant(t heap.Text) bool { return m.heap.IsConstant(t) }

// textOf returns a new text with the characters of s.
func textOf(allocate func(int64) (heap.Text, error), s string) (heap.Text, error) {
	runes := []rune(s)
	text, err := allocate(int64(len(runes)))
	copy(text.Runes(), runes)
	return text, err
}
