package builtin

import (
	"math"
	"slices"
	"time"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
	"github.com/vistula-lang/vistula/runtime/internal/random"
)

var randomFunctions = slices.Concat(
	drawings("random.draw", "rI:b", draw),
	drawings("random.randint", "iiI:i", randint),
	drawings("random.uniform", "rrI:r", uniform),
	drawings("random.normal", "rrI:r", normal),
	drawings("random.negexp", "rI:r", negexp),
	drawings("random.poisson", "rI:i", poisson),
	drawings("random.erlang", "rrI:r", erlang),
	drawings("random.discrete", "aI:i", discrete),
	drawings("random.linear", "aaI:r", linear),
	drawings("random.histd", "aI:i", histd),
	[]entry{{"histo", "aarr:", histo}},
)

// drawings defines a function for each dialect. The seed is the last parameter.
func drawings(name, signature string, drawing func(*Call, *random.Stream) error) []entry {
	seed := len(signature) - len("I:r")
	run := func(in dialect.Dialect) func(*Call) error {
		return func(c *Call) error {
			stream := &c.State.stream
			*stream = random.Stream{Seed: c.Integer(seed), Portable: in == dialect.Portable, Cim: in == dialect.Cim}
			if in == dialect.Portable && stream.Seed == 0 {
				// Portable Simula's manual (7.4) starts such a stream from the clock.
				stream.Seed = time.Now().UnixMilli() % math.MaxInt32
			}
			err := drawing(c, stream)
			c.UpdateInteger(stream.Seed)
			return err
		}
	}
	return []entry{
		{name, signature, run(dialect.Standard)},
		{name + ".portable", signature, run(dialect.Portable)},
		{name + ".cim", signature, run(dialect.Cim)},
	}
}

func draw(c *Call, s *random.Stream) error {
	c.ReturnBoolean(s.Draw(c.Real(0)))
	return nil
}

func randint(c *Call, s *random.Stream) error {
	low, high := c.Integer(0), c.Integer(1)
	if high < low {
		return Fail(diag.IllegalArgument, "randint has nothing to draw from %d up to %d", low, high)
	}
	c.ReturnInteger(s.Integer(low, high))
	return nil
}

func uniform(c *Call, s *random.Stream) error {
	low, high := c.Real(0), c.Real(1)
	if high < low {
		return Fail(diag.IllegalArgument, "uniform has nothing to draw from %g up to %g", low, high)
	}
	c.ReturnReal(s.Uniform(low, high))
	return nil
}

func normal(c *Call, s *random.Stream) error {
	c.ReturnReal(s.Normal(c.Real(0), c.Real(1)))
	return nil
}

func negexp(c *Call, s *random.Stream) error {
	if !(c.Real(0) > 0) {
		return Fail(diag.IllegalArgument, "negexp needs a positive rate, but was given %g", c.Real(0))
	}
	c.ReturnReal(s.Exponential(c.Real(0)))
	return nil
}

func poisson(c *Call, s *random.Stream) error { return c.returnWhole(s.Poisson(c.Real(0))) }

func erlang(c *Call, s *random.Stream) error {
	rate, shape := c.Real(0), c.Real(1)
	if !(rate > 0 && shape > 0) {
		return Fail(diag.IllegalArgument, "Erlang needs two positive numbers, but was given %g and %g", rate, shape)
	}
	c.ReturnReal(s.Erlang(rate, shape))
	return nil
}

// checkVectors checks that each of the first count arguments has one dimension.
func (c *Call) checkVectors(procedure string, count int) error {
	for i := range count {
		if n := c.Reals(i).Dimensions(); n != 1 {
			return Fail(diag.IllegalArgument, "%s needs an array with one dimension, but was given one with %d", procedure, n)
		}
	}
	return nil
}

// returnSubscript sets the result to the subscript of an index into the first argument.
func (c *Call) returnSubscript(index int) error {
	lower := c.Reals(0).Bounds(0).Lower
	if lower > math.MaxInt64-int64(index) {
		return Fail(diag.IntegerOverflow, "the subscript that was drawn is too large for an integer")
	}
	c.ReturnInteger(lower + int64(index))
	return nil
}

func discrete(c *Call, s *random.Stream) error {
	if err := c.checkVectors("discrete", 1); err != nil {
		return err
	}
	return c.returnSubscript(s.Discrete(c.Reals(0).Reals()))
}

func linear(c *Call, s *random.Stream) error {
	if err := c.checkVectors("linear", 2); err != nil {
		return err
	}
	cumulative, values := c.Reals(0).Reals(), c.Reals(1).Reals()
	n := len(cumulative)
	if n != len(values) {
		return Fail(diag.IllegalArgument, "linear needs arrays of the same length, but was given %d and %d elements", n, len(values))
	}
	if n < 2 || cumulative[0] != 0 || cumulative[n-1] != 1 || !slices.IsSorted(cumulative) || !slices.IsSorted(values) {
		return Fail(diag.IllegalArgument, "linear needs a first array that rises from 0 to 1, and a second that rises")
	}
	c.ReturnReal(s.Linear(cumulative, values))
	return nil
}

func histd(c *Call, s *random.Stream) error {
	if err := c.checkVectors("histd", 1); err != nil {
		return err
	}
	frequencies, sum := c.Reals(0).Reals(), 0.0
	for _, frequency := range frequencies {
		if frequency < 0 {
			return Fail(diag.IllegalArgument, "histd was given the negative frequency %g", frequency)
		}
		sum += frequency
	}
	if !(sum > 0) {
		return Fail(diag.IllegalArgument, "histd needs at least one positive frequency")
	}
	return c.returnSubscript(s.Histogram(frequencies, sum))
}

func histo(c *Call) error {
	if err := c.checkVectors("histo", 2); err != nil {
		return err
	}
	counts, limits := c.Reals(0).Reals(), c.Reals(1).Reals()
	if len(counts) != len(limits)+1 {
		return Fail(diag.IllegalArgument, "histo needs one more count than limits, but was given %d counts and %d limits",
			len(counts), len(limits))
	}
	kernel.Tally(c.Reals(0), limits, c.Real(2), c.Real(3))
	return nil
}
