package debug

import (
	"fmt"
	"html"
	"strings"
)

type canvas struct {
	strings.Builder
	*layout
	// ends counts the arrows at each side of a heading, so that their labels stand apart.
	ends map[side]int
}

type side struct {
	box   *box
	right bool
}

type point struct{ x, y float64 }

func (p point) String() string { return fmt.Sprintf("%.1f,%.1f", p.x, p.y) }

func (g *Graph) svg() string {
	c := &canvas{layout: g.layOut(), ends: map[side]int{}}
	c.text(point{margin, 24}, `font-weight="bold"`, g.title)
	c.text(point{margin, 46}, "", referenceLegend)
	c.text(point{margin + widthOf(referenceLegend) + margin, 46}, fmt.Sprintf("fill=%q", danglingReference), danglingLegend)
	c.text(point{margin, 64}, fmt.Sprintf("fill=%q", staticLink), linkLegend)
	for _, b := range g.boxes {
		c.box(b)
	}
	for _, a := range g.arrows {
		c.arrow(a)
	}
	right := max(widthOf(g.title), widthOf(linkLegend)) + 2*margin
	if len(c.columns) > 0 {
		right = max(right, c.columns[len(c.columns)-1].right+c.gutter)
	}
	bottom, markers := max(c.bottom, legendHeight)+margin, ""
	for _, s := range []style{reference, danglingReference, staticLink} {
		markers += fmt.Sprintf(`<marker id="head%s" markerUnits="userSpaceOnUse" markerWidth="10" markerHeight="8" refX="10" refY="4" `+
			`orient="auto-start-reverse"><path d="M0,0 10,4 0,8z" fill="%s"/></marker>`+"\n", s[1:], s)
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %.0[1]f %.0[2]f" font-family="monospace" font-size="%[3]d" xml:space="preserve">
<defs>
%s</defs>
<rect width="100%%" height="100%%" fill="white"/>
%s</svg>
`, right, bottom, fontSize, markers, c.String())
}

func (c *canvas) text(at point, attributes, text string) {
	fmt.Fprintf(&c.Builder, `<text x="%.1f" y="%.1f" %s>%s</text>`+"\n", at.x, at.y, attributes, html.EscapeString(text))
}

func (c *canvas) cell(at point, width, height float64, colour string) {
	fmt.Fprintf(&c.Builder, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="%s" stroke="#777777"/>`+"\n", at.x, at.y, width, height, colour)
}

func (c *canvas) box(b *box) {
	const baseline = 14
	f := c.frames[b.number]
	c.WriteString("<g>\n")
	c.cell(point{f.x, f.y}, f.width, headingHeight, b.colour)
	c.text(point{f.x + f.width/2, f.y + baseline}, `text-anchor="middle" font-weight="bold"`, b.name)
	c.text(point{f.x + f.width/2, f.y + 2*baseline + 1}, `text-anchor="middle" font-size="11"`, b.details)
	for n, r := range b.rows {
		y := f.y + headingHeight + rowHeight*float64(n)
		if r.name == "" {
			c.cell(point{f.x, y}, f.width, rowHeight, "#eeeeee")
			c.text(point{f.x + padding, y + baseline}, `font-style="italic"`, r.value)
			continue
		}
		c.cell(point{f.x, y}, f.names, rowHeight, "white")
		c.text(point{f.x + padding, y + baseline}, "", r.name)
		c.cell(point{f.x + f.names, y}, f.width-f.names, rowHeight, "white")
		c.text(point{f.x + f.names + padding, y + baseline}, "", r.value)
	}
	c.WriteString("</g>\n")
}

// end returns where an arrow meets a box.
func (c *canvas) end(p port, right, alone bool) point {
	f := c.frames[p.number]
	at := point{f.x, c.level(p)}
	if right {
		at.x += f.width
	}
	if alone {
		const spacing = 16
		at.y = f.y + spacing/2 + float64(spacing*c.ends[side{p.box, right}]%int(f.height-spacing/2))
		c.ends[side{p.box, right}]++
	}
	return at
}

func (c *canvas) arrow(a arrow) {
	columns := c.frames[a.to.number].column - c.frames[a.from.number].column
	start := c.end(a.from, columns >= 0, a.from.row == 0)
	end := c.end(port{box: a.to}, columns <= 0, a.label != "")
	// The curve leaves and arrives at right angles.
	out, in, anchor := c.gutter/2, -c.gutter/2, "start"
	if columns <= 0 {
		in = -in
	}
	if columns < 0 {
		out, anchor = -out, "end"
	}
	path := fmt.Sprint("M", start, " C", point{start.x + out, start.y}, " ", point{end.x + in, end.y}, " ", end)
	if columns < -1 {
		c.bottom += laneHeight
		path = fmt.Sprint("M", start, " C", point{start.x + out, start.y}, " ", point{start.x + out/2, c.bottom}, " ", point{start.x + 2*out, c.bottom},
			" L", point{end.x + 2*in, c.bottom}, " C", point{end.x + in/2, c.bottom}, " ", point{end.x + in, end.y}, " ", end)
	}
	attributes := "marker-end"
	switch a.style {
	case staticLink:
		attributes = `stroke-dasharray="5,3" marker-start`
	case danglingReference:
		attributes = `stroke-width="2" marker-end`
	}
	fmt.Fprintf(&c.Builder, `<path d="%s" fill="none" stroke="%s" %s="url(#head%s)"/>`+"\n", path, a.style, attributes, a.style[1:])
	if a.label != "" {
		c.text(point{start.x + out/c.gutter*2*padding, start.y - 3},
			fmt.Sprintf(`font-size="11" text-anchor=%q fill=%q stroke="white" stroke-width="3" paint-order="stroke"`, anchor, a.style), a.label)
	}
}
