package debug

import (
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"
	"maps"
	"slices"
	"time"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// deepestSample is how many of the innermost activations a sample has.
const deepestSample = 128

// A Profile adds up elapsed time by operating chain.
type Profile struct {
	out       io.Writer
	started   time.Time
	strings   numbering[string]
	functions numbering[function]
	locations numbering[location]
	// samples is keyed by the numbers of the locations, packed as pprof has them.
	samples map[string]sample
}

type (
	function struct{ name, file, line uint64 }
	location struct{ function, line uint64 }
	sample   struct{ count, nanoseconds uint64 }
)

// A numbering gives distinct things the numbers from one on.
type numbering[T comparable] struct {
	numbers map[T]uint64
	list    []T
}

func (n *numbering[T]) of(thing T) uint64 {
	if n.numbers == nil {
		n.numbers = map[T]uint64{}
	}
	if n.numbers[thing] == 0 {
		n.list = append(n.list, thing)
		n.numbers[thing] = uint64(len(n.list))
	}
	return n.numbers[thing]
}

// NewProfile returns a profile that Close writes to out, in pprof's format.
func NewProfile(out io.Writer) *Profile {
	return &Profile{out: out, started: time.Now(), samples: map[string]sample{}}
}

// Observer returns what a run needs to be profiled.
func (p *Profile) Observer() vm.Observer { return vm.Observer{Sample: p.sample} }

func (p *Profile) sample(v vm.View, elapsed time.Duration, work string) {
	var chain []byte
	add := func(f function, line int32) {
		chain = binary.AppendUvarint(chain, p.locations.of(location{p.functions.of(f), uint64(line)}))
	}
	if work != "" {
		add(function{name: p.strings.of("runtime: " + work)}, 0)
	}
	depth, inBlock := 0, false
	for a := range v.Operating() {
		// A plain block is part of the procedure around it, so its line stands for both.
		u, at := a.Scope.Unit, a.Span()
		if !inBlock && (depth == 0 || u.Kind != bytecode.Program) && at.File != nil {
			add(function{p.strings.of(functionName(a)), p.strings.of(at.File.Name), uint64(ownerOf(u).Position.Line)}, at.Line)
			depth++
		}
		if inBlock = ownerOf(u) != u && !a.Scope.Thunk; depth == deepestSample {
			break
		}
	}
	s := p.samples[string(chain)]
	p.samples[string(chain)] = sample{s.count + 1, s.nanoseconds + uint64(elapsed)}
}

func ownerOf(u *link.Unit) *link.Unit {
	for u.Kind == bytecode.Block && u.Parent.Kind != bytecode.Program {
		u = u.Parent
	}
	return u
}

// functionName qualifies a procedure or class by those around it: Queue.insert.
func functionName(a vm.Activation) string {
	u := ownerOf(a.Scope.Unit)
	name := u.Name
	if u.IsBlock() {
		name = u.Describe()
	}
	for outer := u.Parent; !u.IsBlock() && outer.Parent != nil; outer = outer.Parent {
		if !outer.IsBlock() {
			name = outer.Name + "." + name
		}
	}
	if a.Scope.Thunk {
		return "parameter in " + name
	}
	return name
}

// A message is an encoded protocol buffer. Package profile of pprof would write
// them, but its initialisation would slow the start of every run.
type message []byte

// numbers appends integer fields, numbered from first on.
func (m message) numbers(first uint64, values ...uint64) message {
	for i, value := range values {
		m = binary.AppendUvarint(binary.AppendUvarint(m, (first+uint64(i))<<3), value)
	}
	return m
}

// part appends a string, a packed list or a message.
func (m message) part(field uint64, data []byte) message {
	const lengthDelimited = 2
	return append(binary.AppendUvarint(binary.AppendUvarint(m, field<<3|lengthDelimited), uint64(len(data))), data...)
}

func record(values ...uint64) message { return message{}.numbers(1, values...) }

// The fields of pprof's profile.proto that are not given by their order.
const (
	profileSampleType, profileSample, profileMapping, profileLocation, profileFunction, profileString, profileTime = 1, 2, 3, 4, 5, 6, 9

	sampleLocations, sampleValues = 1, 2
	mappingHasFunctions           = 7
	locationLine                  = 4
)

// Close writes the profile.
func (p *Profile) Close() error {
	const mapping = 1
	m := message{}.
		part(profileSampleType, record(p.strings.of("samples"), p.strings.of("count"))).
		part(profileSampleType, record(p.strings.of("time"), p.strings.of("nanoseconds"))).
		part(profileMapping, record(mapping).numbers(mappingHasFunctions, 1, 1, 1)).
		numbers(profileTime, uint64(p.started.UnixNano()), uint64(time.Since(p.started)))
	for _, chain := range slices.Sorted(maps.Keys(p.samples)) {
		values := binary.AppendUvarint(binary.AppendUvarint(nil, p.samples[chain].count), p.samples[chain].nanoseconds)
		m = m.part(profileSample, message{}.part(sampleLocations, []byte(chain)).part(sampleValues, values))
	}
	for i, l := range p.locations.list {
		m = m.part(profileLocation, record(uint64(i+1), mapping).part(locationLine, record(l.function, l.line)))
	}
	for i, f := range p.functions.list {
		const noSystemName = 0 // so that pprof takes no name for mangled C++
		m = m.part(profileFunction, record(uint64(i+1), f.name, noSystemName, f.file, f.line))
	}
	for _, s := range slices.Concat([]string{""}, p.strings.list) {
		m = m.part(profileString, []byte(s))
	}
	compressed := gzip.NewWriter(p.out)
	_, err := compressed.Write(m)
	return errors.Join(err, compressed.Close())
}
