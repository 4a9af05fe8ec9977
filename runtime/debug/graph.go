package debug

import (
	"io"
	"slices"
	"strings"
)

// The colours of headings.
const (
	blockColour  = "#cfe2f7"
	objectColour = "#fdeeb3"
	dataColour   = "#dcefd5"
	deadColour   = "#f8d0cc"
)

// A style is the sort of an arrow, and its colour.
type style string

const (
	reference         style = "#333333"
	danglingReference style = "#c5221f"
	staticLink        style = "#3b78c3"
)

// The legend of a picture.
const (
	referenceLegend = "solid: reference"
	danglingLegend  = "red: dangling reference"
	linkLegend      = "dashed: static link, except from an object to the outermost block"
)

// A Format is a way to write a Graph.
type Format uint8

// The formats.
const (
	DOT Format = iota
	SVG
)

// A Graph is a picture of the heap: boxes, and arrows between them.
type Graph struct {
	title  string
	boxes  []*box
	arrows []arrow
}

// A box is a table with a heading, and rows of names and values.
type box struct {
	number                int
	colour, name, details string
	rows                  []row
}

// A row without a name divides its box.
type row struct{ name, value string }

// A port is a row of a box, counted from one, or else the box as a whole.
type port struct {
	*box
	row int
}

// An arrow leads to the heading of a box. A static link is kept backwards, so that what encloses stands to the left.
type arrow struct {
	from  port
	to    *box
	style style
	label string
}

// longestLabel bounds any one text. Graphviz refuses a very long one, and nobody could read it.
const longestLabel = 200

func clip(text string) string {
	if runes := []rune(text); len(runes) > longestLabel {
		text = string(runes[:longestLabel]) + "..."
	}
	return strings.ReplaceAll(Printable(text), "\t", " ")
}

func newGraph(title string) *Graph { return &Graph{title: clip(title)} }

// Write writes the picture in one piece.
func (g *Graph) Write(out io.Writer, format Format) error {
	text := g.dot
	if format == SVG {
		text = g.svg
	}
	_, err := io.WriteString(out, text())
	return err
}

func (g *Graph) newBox() *box {
	g.boxes = append(g.boxes, &box{number: len(g.boxes)})
	return g.boxes[len(g.boxes)-1]
}

func (g *Graph) arrow(from port, to *box, style style, label string) {
	if style == staticLink {
		from, to = port{box: to}, from.box
	}
	g.arrows = append(g.arrows, arrow{from, to, style, clip(label)})
}

func (b *box) heading(colour, name string, details ...string) {
	b.colour, b.name = colour, clip(name)
	b.details = clip(strings.Join(slices.DeleteFunc(details, func(d string) bool { return d == "" }), ", "))
}

func (b *box) divider(text string) { b.row("", text) }

func (b *box) row(name, value string) port {
	b.rows = append(b.rows, row{clip(name), clip(value)})
	return port{b, len(b.rows)}
}
