// Package drawing records what a program draws as a film, and makes the web page that plays it.
//
// A film is a list of events, in the order of the program's calls. Only waits and
// glides take time. An event holds what differs from the state before it, so a call
// that changes nothing costs nothing. The page's script reads the events as JSON:
// its half of the format is editors/playground/player/scene.ts.
package drawing

import (
	"encoding/json"
	"math"
	"strconv"
	"time"
)

// A film is full, and drops all later changes, at the first of these.
const (
	MaxBytes    = 16 << 20
	MaxDuration = time.Hour
	MaxWindows  = 16
)

// maxTextLength is more characters than the widest window shows.
const maxTextLength = 2000

// The kinds of event, each with its operands.
const (
	waitEvent       = iota // milliseconds
	windowEvent            // width, height, title
	backgroundEvent        // window, colour
	addEvent               // pairs of a field and its value, where it differs from the element added last
	setEvent               // element, then such pairs
	glideEvent             // element, x, y, milliseconds
	hideEvent              // element
	raiseEvent             // element, which is then shown on top
)

// The numbers that say how an element looks. In an event, the field after these is its text.
const (
	Window = iota
	Kind
	Color
	Style
	X
	Y
	Width
	Height
	ArcWidth
	ArcHeight
	Size
	textField
)

// Look is all that there is to see of an element.
type Look struct {
	Numbers [textField]float64
	Text    string
}

// Key is the program's name for an element. It never names another.
type Key uint64

type element struct {
	Look
	number int
	// height orders the elements that are shown, and is 0 for one that is hidden.
	height int
	// seen is the last survey that found the element.
	seen int
}

// Film is a recording. The zero Film is empty.
type Film struct {
	title  string
	events []byte
	// now is the present time, and recorded that of the last event.
	now, recorded time.Duration
	full          bool
	// shown has, for each window, the elements that may be shown.
	shown       [][]*element
	backgrounds []int64
	elements    map[Key]*element
	lastAdded   Look
	top         int
	surveys     int
}

// Now returns the time that waits and glides have taken.
func (f *Film) Now() time.Duration { return f.now }

// Full reports whether a change has been dropped.
func (f *Film) Full() bool { return f.full }

// Elements returns the number of elements that have been recorded.
func (f *Film) Elements() int { return len(f.elements) }

// Wait lets time pass. A wait that no change follows is no part of the film.
func (f *Film) Wait(period time.Duration) { f.now += min(period, math.MaxInt64-f.now) }

// begin starts an event if there is room for it.
func (f *Film) begin(kind int, operands ...float64) bool {
	if f.full = f.full || len(f.events) > MaxBytes || f.now > MaxDuration; f.full {
		return false
	}
	if waited := f.now - f.recorded; waited > 0 {
		f.recorded = f.now
		f.begin(waitEvent, milliseconds(waited))
		f.end()
	}
	if len(f.events) > 0 {
		f.events = append(f.events, ',')
	}
	f.events = strconv.AppendInt(append(f.events, '['), int64(kind), 10)
	f.numbers(operands...)
	return true
}

func (f *Film) numbers(values ...float64) {
	for _, value := range values {
		f.events = strconv.AppendFloat(append(f.events, ','), value, 'f', -1, 64)
	}
}

// text escapes '<', so no text can end the element of the page that holds the film.
func (f *Film) text(s string) {
	quoted, _ := json.Marshal(s) // a string can always be encoded
	f.events = append(append(f.events, ','), quoted...)
}

func (f *Film) end() { f.events = append(f.events, ']') }

func (f *Film) record(kind int, operands ...float64) {
	if f.begin(kind, operands...) {
		f.end()
	}
}

func milliseconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1000 }

// pixels keeps a finite length to the precision and range that can be seen.
func pixels(x float64) float64 { return math.Round(min(max(x, -1e9), 1e9)*100) / 100 }

func shorten(s string) string {
	if len(s) > maxTextLength {
		runes := []rune(s)
		return string(runes[:min(len(runes), maxTextLength)])
	}
	return s
}

// Open adds a white window, and returns its number.
func (f *Film) Open(title string, width, height int64) int {
	const white = 0xffffff
	f.full = f.full || len(f.shown) == MaxWindows
	if !f.begin(windowEvent, float64(width), float64(height)) {
		return 0
	}
	f.text(shorten(title))
	f.end()
	if f.shown == nil {
		f.title, f.elements = shorten(title), map[Key]*element{}
	}
	f.shown, f.backgrounds = append(f.shown, nil), append(f.backgrounds, white)
	return len(f.shown) - 1
}

// Windows returns the number of windows.
func (f *Film) Windows() int { return len(f.shown) }

// Paint sets the background of a window.
func (f *Film) Paint(window int, color int64) {
	if f.backgrounds[window] != color {
		f.backgrounds[window] = color
		f.record(backgroundEvent, float64(window), float64(color))
	}
}

// Show sets the look of an element. A new one is shown on top.
func (f *Film) Show(key Key, look Look) {
	if f.full {
		return
	}
	for field := X; field < textField; field++ {
		look.Numbers[field] = pixels(look.Numbers[field])
	}
	look.Text = shorten(look.Text)
	switch e := f.elements[key]; {
	case e == nil && f.begin(addEvent):
		f.change(&f.lastAdded, look)
		f.top++
		e = &element{Look: look, number: len(f.elements), height: f.top}
		window := int(look.Numbers[Window])
		f.elements[key], f.shown[window] = e, append(f.shown[window], e)
	case e != nil && e.Look != look && f.begin(setEvent, float64(e.number)):
		f.change(&e.Look, look)
	}
}

// change ends an event with the fields that differ.
func (f *Film) change(old *Look, look Look) {
	for field, value := range look.Numbers {
		if value != old.Numbers[field] {
			f.numbers(float64(field), value)
		}
	}
	if look.Text != old.Text {
		f.numbers(textField)
		f.text(look.Text)
	}
	f.end()
	*old = look
}

// Glide moves an element to a point, evenly over a period.
func (f *Film) Glide(key Key, x, y float64, period time.Duration) {
	e := f.elements[key]
	x, y, period = pixels(x), pixels(y), min(period, MaxDuration).Truncate(time.Microsecond)
	moves := e != nil && (e.Numbers[X] != x || e.Numbers[Y] != y)
	if moves && f.begin(glideEvent, float64(e.number), x, y, milliseconds(period)) {
		f.end()
		e.Numbers[X], e.Numbers[Y] = x, y
		f.recorded += period
	}
	f.Wait(period)
}

// Arrange makes a window show just the given elements, the topmost last. It passes over those that have no look yet.
func (f *Film) Arrange(window int, order []Key) {
	f.surveys++
	var listed []*element
	below := 0
	for _, key := range order {
		e := f.elements[key]
		if e == nil || e.seen == f.surveys || int(e.Numbers[Window]) != window {
			continue
		}
		if e.height <= below {
			f.top++
			e.height = f.top
			f.record(raiseEvent, float64(e.number))
		}
		below, e.seen, listed = e.height, f.surveys, append(listed, e)
	}
	for _, e := range f.shown[window] {
		if e.seen != f.surveys {
			e.height = 0
			f.record(hideEvent, float64(e.number))
		}
	}
	f.shown[window] = listed
}
