package debug

import (
	"slices"

	"golang.org/x/text/width"
)

// The boxes stand in columns, by their distance from a box that nothing leads to. So no arrow
// goes forward by more than one column, and the gutters between columns have room for them all.
// One that goes back further takes a lane of its own below the boxes.
//
// The font has a fixed pitch, so that the widths of texts are known without measuring.
const (
	fontSize      = 12
	pitch         = 0.61 * fontSize
	padding       = 6
	rowHeight     = 20
	headingHeight = 36
	boxGap        = 20
	leastGutter   = 80
	laneHeight    = 8
	margin        = 20
	legendHeight  = 80
)

func widthOf(text string) (total float64) {
	for _, r := range text {
		if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			total += pitch
		}
		total += pitch
	}
	return total + 2*padding
}

// A frame is where a box stands. Its values begin at the distance names from its left side.
type frame struct {
	column                     int
	x, y, width, height, names float64
}

type column struct{ left, right, bottom float64 }

type layout struct {
	frames         []frame
	columns        []column
	gutter, bottom float64
}

func (b *box) measure() frame {
	f := frame{column: -1, height: headingHeight + rowHeight*float64(len(b.rows)), width: max(widthOf(b.name), widthOf(b.details))}
	for _, r := range b.rows {
		if r.name != "" {
			f.names = max(f.names, widthOf(r.name))
		}
	}
	for _, r := range b.rows {
		if r.name == "" {
			f.width = max(f.width, widthOf(r.value))
		} else {
			f.width = max(f.width, f.names+widthOf(r.value))
		}
	}
	return f
}

// level returns the height of the middle of a port.
func (l *layout) level(p port) float64 {
	if p.row == 0 {
		return l.frames[p.number].y + headingHeight/2
	}
	return l.frames[p.number].y + headingHeight + rowHeight*(float64(p.row)-0.5)
}

func (g *Graph) layOut() *layout {
	l := &layout{gutter: leastGutter}
	leaving, entered := make([][]arrow, len(g.boxes)), make([]bool, len(g.boxes))
	for _, b := range g.boxes {
		l.frames = append(l.frames, b.measure())
	}
	for _, a := range g.arrows {
		leaving[a.from.number] = append(leaving[a.from.number], a)
		entered[a.to.number] = entered[a.to.number] || a.to != a.from.box
		l.gutter = max(l.gutter, widthOf(a.label)+leastGutter/2)
	}
	// A block comes first even if something leads back to it.
	isSource := func(b *box) bool { return !entered[b.number] || b.colour == blockColour }
	for _, b := range slices.Concat(slices.DeleteFunc(slices.Clone(g.boxes), func(b *box) bool { return entered[b.number] }),
		slices.DeleteFunc(slices.Clone(g.boxes), func(b *box) bool { return !isSource(b) }), g.boxes) {
		l.spread(b, leaving)
	}
	left := float64(margin)
	for n := range l.columns {
		c := &l.columns[n]
		c.left, c.right = left, left+c.right
		left, l.bottom = c.right+l.gutter, max(l.bottom, c.bottom)
	}
	for n := range l.frames {
		c := l.columns[l.frames[n].column]
		l.frames[n].x, l.frames[n].width = c.left, c.right-c.left
	}
	return l
}

// spread places a box and all that it leads to, each as nearly level with its first arrow as there is room for.
func (l *layout) spread(first *box, leaving [][]arrow) {
	if !l.place(first, 0, 0) {
		return
	}
	for queue := []*box{first}; len(queue) > 0; queue = queue[1:] {
		from := l.frames[queue[0].number]
		for _, a := range leaving[queue[0].number] {
			if l.place(a.to, from.column+1, l.level(a.from)-headingHeight/2) {
				queue = append(queue, a.to)
			}
		}
	}
}

func (l *layout) place(b *box, index int, top float64) bool {
	f := &l.frames[b.number]
	if f.column >= 0 {
		return false
	}
	if index == len(l.columns) {
		l.columns = append(l.columns, column{bottom: legendHeight})
	}
	c := &l.columns[index]
	f.column, f.y = index, max(top, c.bottom+boxGap)
	c.right, c.bottom = max(c.right, f.width), f.y+f.height
	return true
}
