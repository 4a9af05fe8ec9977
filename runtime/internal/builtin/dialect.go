package builtin

import (
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/elementary"
)

var dialectFunctions = []entry{
	{"program.cim", ":b", func(c *Call) error { c.ReturnBoolean(c.State.dialect == dialect.Cim); return nil }},
	{"divide.cim", "rr:r", func(c *Call) error { c.ReturnReal(c.Real(0) / c.Real(1)); return nil }},
	{"ln.cim", "r:r", partial("ln", "that is not negative", elementary.Ln)},
	{"log10.cim", "r:r", partial("log10", "that is not negative", elementary.Log10)},
	{"text.upcase.cim", "t:t", changeAnyCase('a', 'A')},
	{"text.lowcase.cim", "t:t", changeAnyCase('A', 'a')},
}

// SetDialect gives the run the dialect of its main program, which decides how files are named and laid out.
func (s *State) SetDialect(d dialect.Dialect) {
	s.dialect, s.notation.Cim = d, d == dialect.Cim
}
