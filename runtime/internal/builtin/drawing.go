package builtin

import (
	"math"
	"time"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/drawing"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

var drawingFunctions = []entry{
	{"drawing.open", "otii:i", openWindow},
	{"drawing.background", "ii:", inWindow(0, paintWindow)},
	{"drawing.element", "oiiiirrrrrrrt:", inWindow(1, showElement)},
	{"drawing.glide", "orrrrr:", glide},
	{"drawing.survey", ":", func(c *Call) error { c.State.animation.survey(c.Machine); return nil }},
	{"drawing.idle", ":", idle},
}

const (
	// A program that goes on for so long, or makes so many calls after its film is full, is taken to be endless.
	endlessDuration = 24 * time.Hour
	endlessCalls    = 10_000_000
	// clockTick is what a reading of a clock takes, so that a loop that waits for the clock ends.
	clockTick = time.Millisecond
	// Each call, and each millisecond, pays for a survey of so many elements.
	surveyedPerCall, surveyedPerMillisecond = 4, 10
	// The largest side that every browser can draw, and the bits of a colour.
	maxWindowSide, colorBits = 16384, 0xffffff
)

// animation is what a run has drawn, from its first Drawing on.
type animation struct {
	film drawing.Film
	// sets has the head of each window's rendering set.
	sets []heap.Ref
	// began is what clocktime gave at the first Drawing.
	began float64
	// credit keeps the cost of surveys in proportion to the program's own work.
	credit       int64
	callsIgnored int
	delivered    bool
}

func openWindow(c *Call) error {
	width, height := c.Integer(2), c.Integer(3)
	if min(width, height) < 1 || max(width, height) > maxWindowSide {
		return Fail(diag.IllegalArgument, "the sides of a drawing are from 1 to %d pixels, not %d and %d", maxWindowSide, width, height)
	}
	if c.State.animation == nil {
		c.State.animation = &animation{began: math.Floor(secondsSinceMidnight())}
	}
	a := c.State.animation
	window := a.film.Open(c.Text(1).String(), width, height)
	if window == len(a.sets) {
		a.sets = append(a.sets, c.Object(0))
	}
	c.ReturnInteger(int64(window))
	return c.animate(0)
}

// inWindow makes a function whose parameter of the given index is the number of a window.
func inWindow(parameter int, draw func(c *Call, film *drawing.Film, window int) error) func(*Call) error {
	return func(c *Call) error {
		a, window := c.State.animation, c.Integer(parameter)
		if a == nil || window < 0 || window >= int64(a.film.Windows()) {
			return Fail(diag.IllegalArgument, "there is no such drawing")
		}
		if err := draw(c, &a.film, int(window)); err != nil {
			return err
		}
		return c.animate(0)
	}
}

func paintWindow(c *Call, film *drawing.Film, window int) error {
	film.Paint(window, c.Integer(1)&colorBits)
	return nil
}

// showElement takes the element, then the fields of its look in their order.
func showElement(c *Call, film *drawing.Film, window int) error {
	look := drawing.Look{Text: c.Text(len(c.Args) - 1).String()}
	look.Numbers[drawing.Window] = float64(window)
	for field := drawing.Kind; field < drawing.X; field++ {
		look.Numbers[field] = float64(c.Integer(1+field) & colorBits)
	}
	for field := drawing.X; field < len(look.Numbers); field++ {
		look.Numbers[field] = c.Real(1 + field)
	}
	if err := checkFinite(look.Numbers[:]...); err != nil {
		return err
	}
	film.Show(drawing.Key(c.Object(0)), look)
	return nil
}

func checkFinite(numbers ...float64) error {
	for _, x := range numbers {
		if math.IsNaN(x) || math.IsInf(x, 0) {
			return Fail(diag.IllegalArgument, "a place or size in a drawing must be a finite number, not %v", x)
		}
	}
	return nil
}

func glide(c *Call) error {
	a, x, y, speed := c.State.animation, c.Real(1), c.Real(2), c.Real(5)
	if a == nil {
		return Fail(diag.IllegalArgument, "there is no such drawing")
	}
	distance := math.Hypot(c.Real(3), c.Real(4))
	if err := checkFinite(x, y, distance); err != nil {
		return err
	}
	if speed <= 0 || math.IsNaN(speed) {
		return Fail(diag.IllegalArgument, "the speed of a move must be above 0 pixels a second, not %v", speed)
	}
	period := time.Duration(min(distance/speed, endlessDuration.Seconds()) * float64(time.Second))
	a.earn(c.Machine, period)
	a.film.Glide(drawing.Key(c.Object(0)), x, y, period)
	return c.animate(0)
}

// idle is called before a loop that does nothing for ever.
func idle(c *Call) error {
	if c.State.animation != nil {
		return Exit{}
	}
	return nil
}

// animate ends each call that draws or waits. It lets a period pass in the film.
func (c *Call) animate(period time.Duration) error {
	s, a := c.State, c.State.animation
	a.earn(c.Machine, period)
	a.film.Wait(period)
	if a.film.Full() {
		if a.callsIgnored++; a.callsIgnored == 1 {
			s.Warn(diag.LongAnimation, "the drawing's page is full, so the rest is not recorded; it holds an hour, %d MB or %d windows",
				drawing.MaxBytes>>20, drawing.MaxWindows)
			if err := s.deliverPage(c.Machine); err != nil {
				return err
			}
		}
	}
	if a.callsIgnored > endlessCalls || a.film.Now() > endlessDuration {
		s.Warn(diag.LongAnimation, "the animation seems to have no end, so the program is stopped here")
		return Exit{}
	}
	return nil
}

// earn pays towards a survey before a period passes, and makes one if that is due.
func (a *animation) earn(m Machine, period time.Duration) {
	a.credit += surveyedPerCall + surveyedPerMillisecond*period.Milliseconds()
	if a.credit >= int64(a.film.Elements()) {
		a.survey(m)
	}
}

// survey reads the rendering sets, which a program may change by any procedure of Simset.
func (a *animation) survey(m Machine) {
	if a == nil || a.film.Full() {
		return
	}
	a.credit = 0
	var order []drawing.Key
	for window, head := range a.sets {
		order = order[:0]
		member := m.RefAttribute(head, "next_")
		for ; member != head && member != 0; member = m.RefAttribute(member, "next_") {
			order = append(order, drawing.Key(member))
		}
		// The ring is broken if its drawing is gone, or a member was killed.
		if member == head {
			a.film.Arrange(window, order)
		}
	}
}

// deliverPage gives the world the page of what has been drawn, once.
func (s *State) deliverPage(m Machine) error {
	a := s.animation
	if a == nil || a.delivered || s.world.Drawing == nil {
		return nil
	}
	a.survey(m)
	a.delivered = true
	if err := s.world.Drawing(a.film.Page()); err != nil {
		return Fail(diag.FileError, "cannot write the drawing: %v", err)
	}
	return nil
}

func clocktime(c *Call) error {
	a := c.State.animation
	if a == nil {
		c.ReturnReal(secondsSinceMidnight())
		return nil
	}
	c.ReturnReal(a.began + a.film.Now().Seconds())
	return c.animate(clockTick)
}

func cputime(c *Call) error {
	used, a := c.State.processorTime(), c.State.animation
	if a == nil {
		c.ReturnReal(used.Seconds())
		return nil
	}
	c.ReturnReal((used + a.film.Now()).Seconds())
	return c.animate(clockTick)
}
