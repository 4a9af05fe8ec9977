package debug

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// Bounds on what a picture shows one by one.
const (
	mostInstances  = 50
	mostElements   = 8
	mostCharacters = 40
)

// A Picture draws the heap at the end of a run, or at the error that stops it.
type Picture struct {
	out      io.Writer
	format   Format
	register *register
	graph    *Graph
	// ended is the block at whose end the graph was drawn.
	ended *link.Unit
}

// NewPicture returns a picture that Close writes to out.
func NewPicture(out io.Writer, format Format) *Picture {
	return &Picture{out: out, format: format, register: newRegister(), graph: newGraph("The program stopped before its heap could be drawn")}
}

// Observer returns what a run needs to be drawn.
func (p *Picture) Observer() vm.Observer {
	return vm.Observer{Generate: p.register.generate, Kill: p.register.kill, End: p.end, Fail: p.fail}
}

func (p *Picture) end(v vm.View) {
	// Of the blocks that end together, the innermost has the most to show.
	if u := v.Top().Scope.Unit; p.ended == nil || p.ended == u || !p.ended.Within(u) {
		p.ended = u
		p.graph = (&State{view: v, register: p.register}).Draw("The heap at the end of the program")
	}
}

func (p *Picture) fail(v vm.View, d *diag.Diagnostic) {
	p.graph = (&State{view: v, register: p.register}).Draw("The heap at " + d.Error())
}

// Close writes the picture.
func (p *Picture) Close() error { return p.graph.Write(p.out, p.format) }

// Draw returns a picture of all that the program can reach.
func (s *State) Draw(title string) *Graph {
	var instances []Instance
	s.eachDrawn(func(i Instance) {
		if len(instances) <= mostInstances {
			instances = append(instances, i)
		}
	})
	if len(instances) > mostInstances {
		return s.summarise(title)
	}
	slices.SortStableFunc(instances, func(a, b Instance) int {
		return cmp.Or(cmp.Compare(a.number(), b.number()), cmp.Compare(a.unit().Level, b.unit().Level))
	})
	d := &drawing{Graph: newGraph(title), state: s, nodes: map[any]*box{}, frames: sharedFrames(instances)}
	for _, i := range instances {
		d.instance(i)
	}
	for next := 0; next < len(d.pending); next++ {
		d.pending[next]()
	}
	return d.Graph
}

// eachDrawn leaves out what the library made for itself.
func (s *State) eachDrawn(visit func(Instance)) {
	s.view.EachInstance(func(address heap.Instance) {
		i := Instance{s, address}
		if i.isScaffolding() || i.unit().Module.Standard && (i.number() == 0 || s.register.birthOf(address).generator.standard) {
			return
		}
		visit(i)
	})
}

// number returns the place of an object among all objects, and zero for any other instance.
func (i Instance) number() int64 {
	if !i.IsObject() {
		return 0
	}
	return i.state.register.birthOf(i.address).number
}

// drawnLink leaves out the static links from objects to the outermost block, which most objects have.
func (i Instance) drawnLink() (Instance, bool) {
	next, ok := i.Link()
	if !ok || !i.IsObject() || next.deleted() {
		return next, ok
	}
	return next, !next.unit().IsBlock() || next.unit().Parent.Kind != bytecode.Program
}

// drawnLayers has the variables that exist where the instance stands. It leaves
// out the links of a set, which is drawn by its members.
func (i Instance) drawnLayers() []Layer {
	at, _ := i.state.placeOf(i.address)
	if u := i.unit(); u.Kind == bytecode.Program && at == u.Place() {
		at = i.outermostBlock()
	}
	layers := i.layers(at)
	for n, u := range i.unit().Layers {
		if u.Module.Standard && (u.Name == "Link" || u.Name == "Head") && !i.deleted() {
			layers[n].Variables = layers[n].Variables[2:]
		}
	}
	return layers
}

// outermostBlock returns the block that was merged into a program which has come to its end.
func (i Instance) outermostBlock() diag.Span {
	return i.unit().Module.Span(i.unit().Fields[0].Scope)
}

// sharedFrames counts the variables that refer to each alterable text frame.
func sharedFrames(instances []Instance) map[heap.Text]int {
	counts := map[heap.Text]int{}
	for _, i := range instances {
		for _, v := range flatten(i.drawnLayers()) {
			if text, ok := v.Value.(Text); ok && !i.state.view.Heap().IsConstant(heap.Text{Start: text.start}) {
				counts[i.state.frameOf(text)]++
			}
		}
	}
	return counts
}

func (s *State) frameOf(t Text) heap.Text { return s.view.Heap().MainFrame(heap.Text{Start: t.start}) }

// A drawing has a box for each instance, array, shared text frame and killed object.
type drawing struct {
	*Graph
	state   *State
	nodes   map[any]*box
	pending []func()
	frames  map[heap.Text]int
}

// node returns a thing's box, which is drawn in due course if it is new.
func (d *drawing) node(thing any, draw func(*box)) *box {
	if d.nodes[thing] == nil {
		b := d.newBox()
		d.nodes[thing], d.pending = b, append(d.pending, func() { draw(b) })
	}
	return d.nodes[thing]
}

func (d *drawing) instance(i Instance) *box {
	if i.deleted() && i.unit().IsClass() {
		return d.grave(i.address.Ref())
	}
	return d.node(i, func(b *box) {
		b.heading(colourOf(i), i.Name(), i.Status(), Place(i.Origin()))
		if next, ok := i.drawnLink(); ok {
			d.arrow(port{box: b}, d.instance(next), staticLink, "")
		}
		layers := i.drawnLayers()
		for n, layer := range layers {
			if len(layers) > 1 && (len(layer.Variables) > 0 || !i.unit().Layers[n].Module.Standard) {
				b.divider(layer.Title)
			}
			for _, v := range layer.Variables {
				d.variable(b, v)
			}
		}
		if contents := i.Contents(); contents.Len() > 0 {
			b.divider("contents")
			d.elements(b, contents)
		}
	})
}

func colourOf(i Instance) string {
	switch {
	case i.deleted():
		return deadColour
	case i.unit().IsClass():
		return objectColour
	}
	return blockColour
}

func (d *drawing) grave(ref heap.Ref) *box {
	return d.node(ref, func(b *box) {
		name, fate := d.state.epitaph(ref)
		b.heading(deadColour, name, fate)
	})
}

func (d *drawing) variable(b *box, v Variable) {
	switch value := v.Value.(type) {
	case Reference:
		if value.Dangles() {
			d.arrow(b.row(v.Name, "dangling"), d.grave(value.ref), danglingReference, "")
		} else if object, ok := value.Object(); ok {
			d.arrow(b.row(v.Name, object.Name()), d.instance(object), reference, "")
		} else {
			b.row(v.Name, value.String())
		}
	case Array:
		if value.array.Dimensions() == 0 {
			b.row(v.Name, value.String())
		} else {
			d.arrow(b.row(v.Name, "array"), d.node(value.array, func(b *box) { d.array(b, value) }), reference, "")
		}
	case Text:
		if from, frame := b.row(v.Name, value.shortened(mostCharacters)), d.state.frameOf(value); d.frames[frame] > 1 {
			d.arrow(from, d.node(frame, func(b *box) {
				b.heading(dataColour, "text frame", Text{Runes: frame.Runes()}.shortened(mostCharacters))
			}), reference, "")
		}
	default:
		b.row(v.Name, value.String())
	}
}

func (d *drawing) array(b *box, a Array) {
	b.heading(dataColour, a.String())
	d.elements(b, a)
}

// elements shows the first ones and, of references, also the later ones that lead somewhere.
func (d *drawing) elements(b *box, list List) {
	shown := 0
	for index := range list.Len() {
		element := list.Element(index)
		r, isReference := element.Value.(Reference)
		if index >= mostElements && (!isReference || shown == mostInstances) {
			break
		}
		if index < mostElements || r.ref != 0 {
			d.variable(b, element)
			shown++
		}
	}
	if shown < list.Len() {
		b.divider(fmt.Sprint("and ", list.Len()-shown, " more"))
	}
}
