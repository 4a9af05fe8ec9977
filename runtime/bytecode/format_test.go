package bytecode

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/dialect"
)

const (
	sampleEnvironment UnitNumber = iota
	sampleClass
	sampleProcedure
	sampleBlock
)

// everyInstruction has each operation once, with operands that suit sample.
func everyInstruction() (list []Instruction) {
	for op := range OpCount {
		in := Instruction{Op: op, A: NoRegister, B: NoRegister, C: NoRegister, Unit: NoUnit}
		in.Position = Position{Source: int32(op % 2), Line: 1 + int32(op)/3, Column: 2, EndLine: 40, EndColumn: 300}
		for _, letter := range []byte(op.Info().Operands) {
			switch letter {
			case 'A', 'B', 'C', 'a', 'c':
				*in.register(letter) = 1
			case 'U':
				in.Unit, in.Subject = sampleClass, "x.y"
			case 'R', 'T':
				in.Args = []Register{0, 0}
			case 'k':
				in.K = math.MinInt64
			case 'j', 'r':
				in.K = 3
			}
		}
		list = append(list, in)
	}
	return append(list, leave())
}

func leave() Instruction {
	return Instruction{Op: Return, A: NoRegister, B: NoRegister, C: NoRegister, Unit: NoUnit}
}

// sample is sound in structure, and uses every field of a module.
func sample() *Module {
	place := Position{Source: 1, Line: 7, Column: 3, EndLine: 7, EndColumn: 8}
	integer, self := Type{Kind: Integer}, Type{Kind: Ref, Class: sampleClass}
	heading := Signature{Parameters: []Parameter{{Type: Type{Kind: Array, Element: &self}, Copied: true}}, Result: integer}
	empty := Code{Instructions: []Instruction{leave()}}
	return &Module{
		Name: "store", Dialect: dialect.Portable, Fingerprint: Digest{1}, Main: sampleClass,
		Sources: []Source{{"store.sim", Digest{2}}, {"part.sim", Digest{3}}},
		Imports: []Import{
			{Name: "base", Identification: "lib/base", Fingerprint: Digest{4}, Head: true, Position: place},
			{Name: EnvironmentModule, Standard: true},
		},
		Units: []Unit{
			{Kind: Stub, Name: "Environment", Parent: NoUnit, Import: 1, Prefix: NoUnit, System: NoUnit},
			{
				Kind: Class, Name: "Store", Position: place, Prefix: NoUnit, UsesThis: true,
				Attributes: []Attribute{
					{Name: "total", Type: integer, Constant: true},
					{Name: "i", Offset: 1, Type: Type{Kind: Array, Element: &integer}, Dimensions: 2, Local: true, Scope: place},
				},
				Virtuals:  []Virtual{{"add", Type{Kind: Procedure, Element: &integer, Specification: &heading}}, {"done", Type{Kind: Label}}},
				Matches:   []Match{{sampleClass, 0, int32(sampleProcedure)}, {sampleClass, 1, 0}},
				Labels:    []LabelTarget{{Name: "done", PC: 2}, {Name: "again", Local: true}},
				Protected: []string{"total"}, Hidden: []string{"total"}, Externals: []UnitNumber{sampleEnvironment},
				Head: empty, Body: Code{Registers: []Type{self, integer}, Instructions: everyInstruction()},
			},
			{Kind: ProcedureUnit, Name: "add", Parent: sampleClass, Exported: true, Prefix: NoUnit, System: NoUnit, Signature: heading, Host: "add", Body: empty},
			{Kind: PrefixedBlock, Parent: sampleClass, Prefix: sampleClass, System: NoUnit, Body: empty},
		},
		Thunks: []Thunk{{Unit: sampleClass, Type: integer, Get: empty, Locate: empty}},
		Texts:  []string{"żółw\x00\x1b"},
	}
}

func withChecksum(data []byte) []byte {
	if len(data) >= headerSize {
		binary.LittleEndian.PutUint32(data[checksumOffset:], crc32.ChecksumIEEE(data[headerSize:]))
	}
	return data
}

func TestRoundTrip(t *testing.T) {
	got, err := Decode(Encode(sample()))
	if err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(got, sample()) {
		t.Errorf("got\n%s\nwant\n%s", Disassemble(got), Disassemble(sample()))
	}
}

// A field that the sample never sets could be missing from the format unnoticed.
func TestSampleSetsEveryField(t *testing.T) {
	set := map[string]bool{}
	var visit func(v reflect.Value)
	visit = func(v reflect.Value) {
		switch v.Kind() {
		case reflect.Pointer:
			visit(v.Elem())
		case reflect.Slice:
			for i := range v.Len() {
				visit(v.Index(i))
			}
		case reflect.Struct:
			for i := range v.NumField() {
				name := v.Type().Name() + "." + v.Type().Field(i).Name
				set[name] = set[name] || !v.Field(i).IsZero()
				visit(v.Field(i))
			}
		}
	}
	m := sample()
	m.Standard = true
	visit(reflect.ValueOf(m))
	for name, isSet := range set {
		if !isSet {
			t.Errorf("%s is never set", name)
		}
	}
}

func TestOnlyTheCallerSetsStandard(t *testing.T) {
	m := sample()
	m.Standard = true
	if got, err := Decode(Encode(m)); err != nil || got.Standard {
		t.Errorf("Decode let a file set Standard, or failed: %v", err)
	}
	if got, err := DecodeStandard(Encode(m)); err != nil || !got.Standard {
		t.Errorf("DecodeStandard did not set Standard: %v", err)
	}
}

func TestGrowth(t *testing.T) {
	data := Encode(sample())
	if _, err := Decode(withChecksum(append(slices.Clone(data), byte(firstOptionalSection), 2, 7, 7))); err != nil {
		t.Errorf("an optional section: %v", err)
	}
	newVersion := slices.Clone(data)
	newVersion[versionOffset]++
	for name, newer := range map[string][]byte{
		"version":   newVersion,
		"section":   append(slices.Clone(data), byte(firstOptionalSection-1), 0),
		"operation": bytes.Replace(data, []byte("rotate"), []byte("rotare"), 1),
	} {
		if _, err := Decode(withChecksum(newer)); !errors.Is(err, ErrNewer) {
			t.Errorf("a new %s: got %v", name, err)
		}
	}
}

// checkDecoded uses data as the tools do, if it decodes.
func checkDecoded(t *testing.T, data []byte) {
	m, err := Decode(data)
	if err != nil {
		return
	}
	again, err := Decode(Encode(m))
	if err != nil || Disassemble(again) != Disassemble(m) || Fingerprint(again) != Fingerprint(m) {
		t.Fatalf("%x changes when it is encoded again: %v", data, err)
	}
}

func TestDamage(t *testing.T) {
	data := Encode(sample())
	for i := range data {
		if _, err := Decode(data[:i]); err == nil {
			t.Fatalf("accepted the first %d bytes", i)
		}
		checkDecoded(t, withChecksum(slices.Clone(data[:i])))
		for _, mask := range []byte{0x01, 0x06, 0x80} {
			altered := slices.Clone(data)
			altered[i] ^= mask
			if _, err := Decode(altered); err == nil {
				t.Fatalf("accepted a change at %d", i)
			}
			checkDecoded(t, withChecksum(altered))
		}
	}
}

func TestFalseCountsClaimLittleMemory(t *testing.T) {
	const size = 1 << 20
	thunks := []byte{1, 1}
	for range 2 * MaxTypeDepth {
		thunks = binary.AppendUvarint(append(thunks, byte(specifiedProcedure)), size/4)
	}
	thunks = append(thunks, make([]byte, size)...)
	data := binary.AppendUvarint(append(Encode(sample())[:headerSize], byte(thunkSection)), uint64(len(thunks)))
	data = withChecksum(append(data, thunks...))

	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := Decode(data)
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), "nested too deeply") || used > 20*size {
		t.Errorf("got %v after %d bytes", err, used)
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(Encode(sample()))
	f.Fuzz(func(t *testing.T, data []byte) { checkDecoded(t, withChecksum(slices.Clone(data))) })
}

func TestValidate(t *testing.T) {
	class := func(m *Module) *Unit { return &m.Units[sampleClass] }
	at := func(m *Module, op Op) *Instruction { return &class(m).Body.Instructions[op] }
	for want, spoil := range map[string]func(*Module){
		"main unit is a Stub":     func(m *Module) { m.Main = sampleEnvironment },
		"parent does not":         func(m *Module) { class(m).Parent = sampleBlock },
		"its own prefix":          func(m *Module) { class(m).Prefix = sampleBlock },
		"block is exported":       func(m *Module) { m.Units[sampleBlock].Exported = true },
		"has no type":             func(m *Module) { class(m).Attributes[0].Type = Type{} },
		"no import 2":             func(m *Module) { m.Units[sampleEnvironment].Import = 2 },
		"no source 1":             func(m *Module) { m.Sources = m.Sources[:1] },
		"no text 0":               func(m *Module) { m.Texts = nil },
		"no thunk 0":              func(m *Module) { m.Thunks = nil },
		"no label 2":              func(m *Module) { class(m).Matches[1].Target = 2 },
		"no virtual 2":            func(m *Module) { at(m, CallVirtual).K = 2 },
		"no register -1":          func(m *Module) { at(m, Add).A = NoRegister },
		"no register 2":           func(m *Module) { at(m, Call).Args[1] = 2 },
		"no instruction 999":      func(m *Module) { at(m, Jump).K = 999 },
		"no relation 6":           func(m *Module) { at(m, Compare).K = 6 },
		"no unit 4":               func(m *Module) { at(m, New).K = 4 },
		"runs off the end":        func(m *Module) { class(m).Head.Instructions[0].Op = Inner },
		"kind Array is malformed": func(m *Module) { m.Thunks[0].Type.Kind = Array },
	} {
		m := sample()
		spoil(m)
		if err := m.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestFingerprint(t *testing.T) {
	class := func(m *Module) *Unit { return &m.Units[sampleClass] }
	for _, test := range []struct {
		name    string
		differs bool
		change  func(*Module)
	}{
		{"statements", false, func(m *Module) { class(m).Body, m.Units = Code{}, m.Units[:sampleBlock] }},
		{"positions", false, func(m *Module) { class(m).Position.Line++; class(m).Labels[0].PC++ }},
		{"local variable", false, func(m *Module) { class(m).Attributes = class(m).Attributes[:1] }},
		{"local label", false, func(m *Module) { class(m).Labels = class(m).Labels[:1] }},
		{"procedure's variable", false, func(m *Module) { m.Units[sampleProcedure].Attributes = class(m).Attributes }},
		{"case", false, func(m *Module) { class(m).Attributes[0].Name = "TOTAL" }},
		{"unit numbers", false, func(m *Module) { slices.Reverse(m.Units[sampleProcedure:]); class(m).Matches[0].Target++ }},
		{"attribute", true, func(m *Module) { class(m).Attributes[1].Local = false }},
		{"type", true, func(m *Module) { class(m).Attributes[0].Type.Kind = Real }},
		{"mode", true, func(m *Module) { m.Units[sampleProcedure].Signature.Parameters[0].Copied = false }},
		{"prefix", true, func(m *Module) { class(m).Prefix = sampleEnvironment }},
		{"match", true, func(m *Module) { class(m).Matches = nil }},
		{"protection", true, func(m *Module) { class(m).Hidden = nil }},
		{"head", true, func(m *Module) { m.Imports[0].Head = false }},
	} {
		m := sample()
		test.change(m)
		if differs := Fingerprint(m) != Fingerprint(sample()); differs != test.differs {
			t.Errorf("%s: differs = %t", test.name, differs)
		}
	}
}

func TestDisassemble(t *testing.T) {
	text := strings.Join(strings.Fields(Disassemble(sample())), " ")
	for _, want := range []string{
		"class Store#1 in Environment#0",
		"procedure add#2(value array(ref(Store#1))): integer",
		"load r1 - Store#1 0:total",
		`text r1 "żółw\x00\x1b"`,
	} {
		if !strings.Contains(text, want) {
			t.Errorf("the listing lacks %q:\n%s", want, text)
		}
	}
}
