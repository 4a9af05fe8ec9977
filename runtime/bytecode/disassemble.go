package bytecode

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/vistula-lang/vistula/runtime/dialect"
)

// Disassemble returns a listing of the valid module m. The listing is for
// people to read, and its form may change.
func Disassemble(m *Module) string {
	l := &listing{Module: m}
	l.header()
	for i := range m.Units {
		l.unit(UnitNumber(i))
	}
	for i, thunk := range m.Thunks {
		l.line("\nthunk %d in %s: %s", i, l.unitName(thunk.Unit), l.typeText(thunk.Type))
		l.code("get", thunk.Get)
		l.code("locate", thunk.Locate)
	}
	return l.out.String()
}

type listing struct {
	*Module
	out strings.Builder
}

func (l *listing) line(format string, args ...any) {
	l.out.WriteString(strings.TrimRight(fmt.Sprintf(format, args...), " ") + "\n")
}

// shown keeps a name from an altered file from controlling the terminal.
func shown(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsPrint(r) || r == unicode.ReplacementChar }) {
		return strconv.Quote(name)
	}
	return name
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func (l *listing) unitName(u UnitNumber) string {
	if u == NoUnit {
		return "none"
	}
	return fmt.Sprintf("%s#%d", shown(l.Units[u].Name), u)
}

func (l *listing) typeText(t Type) string { return typeText(t, l.unitName) }

func (l *listing) place(p Position) string {
	if p.Line == 0 {
		return ""
	}
	return fmt.Sprintf("; %s%d:%d", when(p.Source != 0, shown(l.Sources[p.Source].Name)+":"), p.Line, p.Column)
}

func (l *listing) header() {
	l.line("module %s%s, main unit %s", shown(l.Name), when(l.Dialect != dialect.Standard, " ("+l.Dialect.String()+")"), l.unitName(l.Main))
	l.line("fingerprint %x", l.Fingerprint[:8])
	for _, source := range l.Sources {
		l.line("source %s %x", shown(source.Name), source.Digest[:8])
	}
	for _, imported := range l.Imports {
		version := fmt.Sprintf("%x", imported.Fingerprint[:8])
		if imported.Standard {
			version = "standard"
		}
		identification := when(imported.Identification != "", " = "+strconv.Quote(imported.Identification))
		l.line("import %s%s %s%s", shown(imported.Name), identification, version, when(imported.Head, " head"))
	}
}

func (l *listing) unit(number UnitNumber) {
	u := &l.Units[number]
	heading := strings.ToLower(strings.TrimSuffix(u.Kind.String(), "Unit")) + " " + l.unitName(number)
	if len(u.Signature.Parameters) > 0 || u.Signature.Result.Kind != Void {
		heading += signatureText(&u.Signature, l.unitName)
	}
	heading += when(u.Parent != NoUnit, " in "+l.unitName(u.Parent))
	heading += when(u.Prefix != NoUnit, " prefix "+l.unitName(u.Prefix))
	heading += when(u.System != NoUnit, " system "+l.unitName(u.System))
	heading += when(u.Host != "", " go "+strconv.Quote(u.Host))
	if u.Kind == Stub {
		heading += " from " + shown(l.Imports[u.Import].Name)
	}
	l.line("\n%s  %s", heading, l.place(u.Position))
	l.declarations(u)
	l.code("head", u.Head)
	l.code("body", u.Body)
}

func (l *listing) declarations(u *Unit) {
	for _, a := range u.Attributes {
		l.line("  attribute %d %s: %s%s%s", a.Offset, shown(a.Name), l.typeText(a.Type), when(a.Constant, " constant"), when(a.Local, " local"))
	}
	for i, virtual := range u.Virtuals {
		l.line("  virtual %d %s: %s", i, shown(virtual.Name), l.typeText(virtual.Type))
	}
	for _, match := range u.Matches {
		virtual := l.Units[match.Unit].Virtuals[match.Virtual]
		target := fmt.Sprintf("label %d", match.Target)
		if virtual.Type.Kind != Label {
			target = l.unitName(UnitNumber(match.Target))
		}
		l.line("  match %s.%s = %s", l.unitName(match.Unit), shown(virtual.Name), target)
	}
	for i, label := range u.Labels {
		l.line("  label %d %s%s", i, shown(label.Name), when(u.Kind != Stub, fmt.Sprintf(" @%d", label.PC)))
	}
}

func (l *listing) code(title string, c Code) {
	if len(c.Instructions) == 0 {
		return
	}
	registers := make([]string, len(c.Registers))
	for i, t := range c.Registers {
		registers[i] = fmt.Sprintf("r%d %s", i, l.typeText(t))
	}
	l.line("  %s: %s", title, strings.Join(registers, ", "))
	for pc := range c.Instructions {
		in := &c.Instructions[pc]
		var operands []string
		for _, letter := range []byte(in.Op.Info().Operands) {
			operands = append(operands, l.operand(c, in, letter))
		}
		l.line("  %5d  %-16s %-36s %s", pc, in.Op, strings.Join(operands, " "), l.place(in.Position))
	}
}

func (l *listing) operand(c Code, in *Instruction, letter byte) string {
	switch letter {
	case 'A', 'B', 'C', 'a', 'b', 'c':
		if r := *in.register(letter); r != NoRegister {
			return fmt.Sprintf("r%d", r)
		}
		return "-"
	case 'U':
		return l.unitName(in.Unit)
	case 'R':
		return argumentList("r", in.Args)
	case 'T':
		return argumentList("thunk ", in.Args)
	}
	return l.constant(c, in, letter)
}

func argumentList(prefix string, args []Register) string {
	texts := make([]string, len(args))
	for i, arg := range args {
		texts[i] = prefix + strconv.Itoa(int(arg))
	}
	return "(" + strings.Join(texts, ", ") + ")"
}

func (l *listing) constant(c Code, in *Instruction, letter byte) string {
	number := strconv.FormatInt(in.K, 10)
	switch letter {
	case 'o':
		for _, a := range l.Units[in.Unit].Attributes {
			if int64(a.Offset) == in.K && a.Name != "" {
				return number + ":" + shown(a.Name)
			}
		}
	case 'v':
		return number + ":" + shown(l.Units[in.Unit].Virtuals[in.K].Name)
	case 'l':
		return number + ":" + shown(l.Units[in.Unit].Labels[in.K].Name)
	case 'j':
		return "@" + number
	case 'r':
		return [...]string{"=", "<>", "<", "<=", ">", ">="}[in.K]
	case 's':
		return strconv.Quote(l.Texts[in.K])
	case 't':
		return "thunk " + number
	case 'u':
		if in.B != NoRegister {
			return "-"
		}
		return l.unitName(UnitNumber(in.K))
	case 'k':
		if in.Op == Constant {
			return literalText(c.Registers[in.A].Kind, in.K)
		}
	}
	return number
}

func literalText(kind Kind, bits int64) string {
	switch kind {
	case Real, Single:
		return strconv.FormatFloat(math.Float64frombits(uint64(bits)), 'g', -1, 64)
	case Boolean:
		return strconv.FormatBool(bits != 0)
	case Character:
		return strconv.QuoteRune(rune(bits))
	}
	return strconv.FormatInt(bits, 10)
}
