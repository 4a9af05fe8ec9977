package builtin

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/host"
)

var experimentFunctions = []entry{
	{"study.begin", ":b", inExperiment(func(c *Call, e *host.Experiment) { e.Begun++; c.ReturnBoolean(e.Collect) })},
	{"study.end", ":", inExperiment(func(_ *Call, e *host.Experiment) { e.Ended++ })},
	{"study.seed", ":i", inExperiment(func(c *Call, e *host.Experiment) { e.Seeded = true; c.ReturnInteger(e.Seed) })},
	{"study.collect", "ttir:", inExperiment(collect)},
	{"study.integer", "ti:i", parameter(integerParameter)},
	{"study.real", "tr:r", parameter(realParameter)},
	{"study.text", "tt:t", parameter(func(c *Call, _, value string) error { return c.returnString(value) })},
}

// inExperiment makes a function that outside an experiment does nothing, and gives zero or false.
func inExperiment(do func(*Call, *host.Experiment)) func(*Call) error {
	return func(c *Call) error {
		c.Result = Value{}
		if e := c.State.world.Experiment; e != nil {
			do(c, e)
		}
		return nil
	}
}

func collect(c *Call, e *host.Experiment) {
	e.Statistics = append(e.Statistics, host.Statistic{Title: c.Text(0).String(), Kind: c.Text(1).String(), Count: c.Integer(2), Mean: c.Real(3)})
}

// parameter makes a function that gives its second argument, unless the parameter that the first names is set.
func parameter(convert func(c *Call, key, value string) error) func(*Call) error {
	return func(c *Call) error {
		c.Result = c.Args[1]
		e := c.State.world.Experiment
		if e == nil {
			return nil
		}
		key := c.Text(0).String()
		if at, known := slices.BinarySearch(e.Asked, key); !known {
			e.Asked = slices.Insert(e.Asked, at, key)
		}
		if value, set := e.Parameters[key]; set {
			return convert(c, key, value)
		}
		return nil
	}
}

func integerParameter(c *Call, key, value string) error {
	n, err := strconv.ParseInt(value, 10, 64)
	if err != nil {
		return Fail(diag.NotANumber, "the parameter '%s' must be an integer, but is '%s'", key, value)
	}
	c.ReturnInteger(n)
	return nil
}

func realParameter(c *Call, key, value string) error {
	x, err := strconv.ParseFloat(strings.NewReplacer("&&", "e", "&", "e").Replace(value), 64)
	if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
		return Fail(diag.NotANumber, "the parameter '%s' must be a number such as 0.5 or 1e-3, but is '%s'", key, value)
	}
	c.ReturnReal(x)
	return nil
}
