package debug

import (
	"fmt"
	"strings"
)

// dot returns the graph in the language of Graphviz.
func (g *Graph) dot() string {
	out := &strings.Builder{}
	fmt.Fprintf(out, `digraph heap {
	graph [rankdir=LR nodesep=0.35 ranksep=0.7 pad=0.2 fontname=Helvetica labelloc=t labeljust=l
		label=<<table border="0"><tr><td align="left"><b>%s</b></td></tr>
			<tr><td align="left"><font point-size="11">%s     <font color="%s">%s</font></font></td></tr>
			<tr><td align="left"><font point-size="11" color="%s">%s</font></td></tr>
			<tr><td></td></tr></table>>]
	node [shape=plain fontname=Helvetica fontsize=12]
	edge [fontname=Helvetica fontsize=11 arrowsize=0.8]
`, escape(g.title), referenceLegend, danglingReference, danglingLegend, staticLink, linkLegend)
	for _, b := range g.boxes {
		b.writeDOT(out)
	}
	for _, a := range g.arrows {
		a.writeDOT(out)
	}
	return out.String() + "}\n"
}

func (b *box) writeDOT(out *strings.Builder) {
	fmt.Fprintf(out, "\tn%d [label=<<table border=\"0\" cellborder=\"1\" cellspacing=\"0\" cellpadding=\"4\" color=\"#777777\">\n", b.number)
	fmt.Fprintf(out, `		<tr><td colspan="2" port="top" bgcolor="%s"><b>%s</b>`, b.colour, escape(b.name))
	if b.details != "" {
		fmt.Fprintf(out, `<br/><font point-size="10">%s</font>`, escape(b.details))
	}
	out.WriteString("</td></tr>\n")
	for n, r := range b.rows {
		if r.name == "" {
			fmt.Fprintf(out, `		<tr><td colspan="2" align="left" bgcolor="#eeeeee"><font point-size="10"><i>%s</i></font></td></tr>`+"\n", escape(r.value))
		} else {
			fmt.Fprintf(out, `		<tr><td align="left">%s</td><td align="left" port="p%d">%s</td></tr>`+"\n", escape(r.name), n+1, escape(r.value))
		}
	}
	out.WriteString("\t</table>>]\n")
}

func (a arrow) writeDOT(out *strings.Builder) {
	from, to, attributes := "", ":top", ""
	switch {
	case a.style == staticLink:
		from, attributes = ":top", " style=dashed arrowtail=empty dir=back"
	case a.from.row > 0:
		from = fmt.Sprintf(":p%d:e", a.from.row)
	case a.from.box == a.to:
		to = ""
	}
	if a.style == danglingReference {
		attributes = " penwidth=2"
	}
	if a.label != "" {
		attributes += " label=<" + escape(a.label) + ">"
	}
	fmt.Fprintf(out, "\tn%d%s -> n%d%s [color=%q%s]\n", a.from.number, from, a.to.number, to, a.style, attributes)
}

// escape keeps text from being taken for markup, or for one of Graphviz's backslash sequences.
func escape(text string) string {
	var b strings.Builder
	for _, r := range text {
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
