package debug

import (
	"fmt"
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

// The styles of arrows. A static link is written backwards, so that what encloses stands to the left.
const (
	reference         = `color="#333333"`
	danglingReference = `color="#c5221f" penwidth=2`
	staticLink        = `color="#3b78c3" style=dashed arrowtail=empty dir=back`
)

// A graph is the text of a picture in Graphviz's DOT.
type graph struct{ strings.Builder }

func newGraph(title string) *graph {
	g := &graph{}
	fmt.Fprintf(&g.Builder, `digraph heap {
	graph [rankdir=LR nodesep=0.35 ranksep=0.7 pad=0.2 fontname=Helvetica labelloc=t labeljust=l
		label=<<table border="0"><tr><td align="left"><b>%s</b></td></tr>
			<tr><td align="left"><font point-size="11">solid: reference     <font color="#c5221f">red: dangling reference</font></font></td></tr>
			<tr><td align="left"><font point-size="11" color="#3b78c3">dashed: static link, except from an object to the outermost block</font></td></tr>
			<tr><td></td></tr></table>>]
	node [shape=plain fontname=Helvetica fontsize=12]
	edge [fontname=Helvetica fontsize=11 arrowsize=0.8]
`, escape(title))
	return g
}

func (g *graph) String() string { return g.Builder.String() + "}\n" }

func (g *graph) add(b *box) {
	fmt.Fprintf(&g.Builder, "\t%s [label=<<table border=\"0\" cellborder=\"1\" cellspacing=\"0\" cellpadding=\"4\" color=\"#777777\">\n%s\t</table>>]\n", b.name, &b.rows)
}

// arrow leads from a box, or a port of one, to the heading of another.
func (g *graph) arrow(from, to, style, label string) {
	if to != from {
		to += ":top"
	}
	if style == staticLink {
		from, to = to, from
	}
	if label != "" {
		style += " label=<" + escape(label) + ">"
	}
	fmt.Fprintf(&g.Builder, "\t%s -> %s [%s]\n", from, to, style)
}

// A box is a table with a heading, and rows of names and values.
type box struct {
	name  string
	rows  strings.Builder
	ports int
}

func (b *box) heading(colour, name string, details ...string) {
	fmt.Fprintf(&b.rows, `		<tr><td colspan="2" port="top" bgcolor="%s"><b>%s</b>`, colour, escape(name))
	if details = slices.DeleteFunc(details, func(d string) bool { return d == "" }); len(details) > 0 {
		fmt.Fprintf(&b.rows, `<br/><font point-size="10">%s</font>`, escape(strings.Join(details, ", ")))
	}
	b.rows.WriteString("</td></tr>\n")
}

func (b *box) divider(text string) {
	fmt.Fprintf(&b.rows, `		<tr><td colspan="2" align="left" bgcolor="#eeeeee"><font point-size="10"><i>%s</i></font></td></tr>`+"\n", escape(text))
}

// row returns the port of its value.
func (b *box) row(name, value string) string {
	b.ports++
	fmt.Fprintf(&b.rows, `		<tr><td align="left">%s</td><td align="left" port="p%d">%s</td></tr>`+"\n", escape(name), b.ports, escape(value))
	return fmt.Sprintf("%s:p%d:e", b.name, b.ports)
}

// escape keeps text from being taken for markup, or for one of Graphviz's backslash sequences.
func escape(text string) string {
	var b strings.Builder
	for _, r := range Printable(text) {
		switch r {
		case '&', '<', '>', '"', '\'', ']':
			fmt.Fprintf(&b, "&#%d;", r)
		case '\\':
			b.WriteString(`\\`)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
