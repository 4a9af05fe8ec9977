package inspect

import (
	"encoding/binary"
	"fmt"
	"math"
	"strconv"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// The bounds of a Snapshot.
const (
	mostAttributes = 16
	mostCharacters = 40
)

// A Snapshot has the values of some attributes, and nothing of the heap. It is quick to take, and made into text only for a report.
type Snapshot []byte

// SnapshotFields returns the first attributes that the program has declared for a class, and whether there are more.
func SnapshotFields(class *link.Unit) (fields []*link.Field, more bool) {
	for _, layer := range class.Layers {
		for _, field := range layer.Fields {
			if field.Name != "" && !field.Local && !IsPrivate(layer, field.Name) {
				fields = append(fields, field)
			}
		}
	}
	return fields[:min(len(fields), mostAttributes)], len(fields) > mostAttributes
}

// Take uses the storage of s for a snapshot of an object.
func (r Reader) Take(s Snapshot, object heap.Instance, fields []*link.Field) Snapshot {
	s = s[:0]
	for _, field := range fields {
		word := *object.Field(field.Place)
		switch field.Type.Kind {
		case bytecode.Text:
			runes := heap.Text{Start: heap.Address(word), Span: *object.Field(field.Place + heap.WordSize)}.Runes()
			s = binary.AppendUvarint(s, uint64(len(runes)))
			for _, c := range runes[:min(len(runes), mostCharacters)] {
				s = binary.AppendUvarint(s, uint64(c))
			}
			continue
		case bytecode.Array:
			word = uint64(heap.Array(word).Count())
		case bytecode.Ref:
			if target := r.Heap.Member(heap.Ref(word)); target != 0 {
				word = 1 + uint64(target.Shape())
			} else {
				word = min(word, 1)
			}
		}
		s = binary.AppendUvarint(s, word)
	}
	return s
}

// Spell returns "name = value" for each of the fields that a snapshot was taken of.
func (r Reader) Spell(s Snapshot, fields []*link.Field) (lines []string) {
	next := func() uint64 {
		word, size := binary.Uvarint(s)
		s = s[size:]
		return word
	}
	for _, field := range fields {
		var value string
		switch word := next(); field.Type.Kind {
		case bytecode.Text:
			runes := make([]rune, min(word, mostCharacters))
			for n := range runes {
				runes[n] = rune(next())
			}
			if value = Text(runes, mostCharacters); word > mostCharacters {
				value += fmt.Sprintf("... (%d characters)", word)
			}
		case bytecode.Array:
			value = fmt.Sprint("an array of ", word)
		case bytecode.Ref:
			if value = [...]string{"none", "dangling", ""}[min(word, 2)]; value == "" {
				value = r.Program.Units[word-1].Describe()
			}
		default:
			value = scalar(field.Type.Kind, word)
		}
		lines = append(lines, field.Name+" = "+value)
	}
	return lines
}

func scalar(kind bytecode.Kind, word uint64) string {
	switch kind {
	case bytecode.Real:
		return Real(math.Float64frombits(word))
	case bytecode.Single:
		return Real(Single(word))
	case bytecode.Boolean:
		return strconv.FormatBool(word != 0)
	case bytecode.Character:
		return Character(rune(word))
	}
	return strconv.FormatInt(int64(word), 10)
}
