package builtin

import (
	"errors"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/elementary"
)

var dialectFunctions = []entry{
	{"program.cim", ":b", func(c *Call) error { c.ReturnBoolean(c.State.dialect == dialect.Cim); return nil }},
	{"divide.cim", "rr:r", func(c *Call) error { c.ReturnReal(c.Real(0) / c.Real(1)); return nil }},
	{"ln.cim", "r:r", total(elementary.Ln)},
	{"log10.cim", "r:r", total(elementary.Log10)},
	{"sin.cim", "r:r", total(elementary.Sin)},
	{"cos.cim", "r:r", total(elementary.Cos)},
	{"tan.cim", "r:r", total(elementary.Tan)},
	{"arcsin.cim", "r:r", total(elementary.Arcsin)},
	{"arccos.cim", "r:r", total(elementary.Arccos)},
	{"arctan2.cim", "rr:r", arctan2OfAnyPoint},
	{"text.upcase.cim", "t:t", changeAnyCase('a', 'A')},
	{"text.lowcase.cim", "t:t", changeAnyCase('A', 'a')},
}

// SetDialect gives the run the dialect of its main program, which decides how files are named and laid out.
func (s *State) SetDialect(d dialect.Dialect) {
	s.dialect = d
}

// totalInCim makes the error of a function name the dialect in which it has a value for every argument.
func totalInCim(function func(*Call) error) func(*Call) error {
	return func(c *Call) error {
		err := function(c)
		if failure, ok := errors.AsType[*diag.Diagnostic](err); ok {
			return dialect.Accept(failure, dialect.Cim)
		}
		return err
	}
}

func arctan2OfAnyPoint(c *Call) error {
	if c.Real(0) == 0 && c.Real(1) == 0 {
		c.ReturnReal(0)
		return nil
	}
	return arctan2(c)
}
