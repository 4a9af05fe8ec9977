package builtin

import (
	"math"
	"runtime"
	"strings"
	"time"

	"github.com/vistula-lang/vistula/runtime/diag"
)

var programFunctions = []entry{
	{"program.fail", "tt:!", func(c *Call) error { return Fail(diag.Code(c.Text(0).String()), "%s", c.Text(1)) }},
	{"program.warn", "tt:", warn},
	{"program.exit", "i:!", exit},
	{"program.arguments", ":i", func(c *Call) error { c.ReturnInteger(int64(len(c.State.world.Args))); return nil }},
	{"program.argument", "i:t", argument},
	{"program.variable", "t:t", variable},
	{"program.system", ":t", system},
	{"time.date", ":t", func(c *Call) error { return c.returnString(time.Now().Format("2006-01-02 15:04:05.000")) }},
	{"time.processor", ":r", cputime},
	{"time.clock", ":r", clocktime},
	{"time.sleep", "i:", pause},
	{"error.portable", "tt:t", func(c *Call) error {
		return c.returnString(portableMessage(diag.Code(c.Text(0).String()), c.Text(1).String()))
	}},
}

func exit(c *Call) error {
	status := c.Integer(0)
	if status < 0 || status > math.MaxUint8 {
		return Fail(diag.IllegalArgument, "an exit status is a number from 0 to 255, not %d", status)
	}
	return Exit{Status: int(status)}
}

func argument(c *Call) error {
	if i, args := c.Integer(0), c.State.world.Args; 1 <= i && i <= int64(len(args)) {
		return c.returnString(args[i-1])
	}
	return c.returnString("")
}

func variable(c *Call) error {
	if getenv := c.State.world.Getenv; getenv != nil {
		return c.returnString(getenv(c.Text(0).String()))
	}
	return c.returnString("")
}

// system leaves the site, user, job, account and program empty: they are not in the World.
func system(c *Call) error {
	return c.returnString(strings.Join([]string{"Vistula", "", runtime.GOOS, runtime.GOARCH, "", "", "", ""}, "!!!"))
}

func secondsSinceMidnight() float64 {
	now := time.Now()
	hour, minute, second := now.Clock()
	return float64((hour*60+minute)*60+second) + float64(now.Nanosecond())/1e9
}

func pause(c *Call) error {
	const longest = math.MaxInt64 / int64(time.Millisecond)
	period := time.Duration(min(max(c.Integer(0), 0), longest)) * time.Millisecond
	if c.State.animation != nil {
		return c.animate(period)
	}
	if err := c.State.flush(); err != nil {
		return err
	}
	return c.State.sleep(period)
}

func warn(c *Call) error {
	c.State.Report(&diag.Diagnostic{Code: diag.Code(c.Text(0).String()), Span: c.witness().Place(), Message: c.Text(1).String()})
	return nil
}
