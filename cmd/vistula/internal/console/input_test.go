package console

import (
	"io"
	"strings"
	"testing"

	"golang.org/x/term"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/expression"
)

func TestEditingALine(t *testing.T) {
	const up, left, controlC = "\x1b[A", "\x1b[D", "\x03"
	var screen strings.Builder
	keys, typed := io.Pipe()
	i := &input{complete: func(line string) (string, []string) {
		word := expression.LastWord(line)
		return word, expression.Beginning(word, []string{"print", "żagle", "żaglowiec", "ship"})
	}}
	i.editor = term.NewTerminal(keyboard{keys, &screen}, prompt)
	i.editor.AutoCompleteCallback = i.tab
	for _, c := range [][2]string{
		{"pr\t ż\t", "print żagl"},
		{up + "\to\t", "print żaglowiec"},
		{"wrong" + controlC + "(S)" + left + "\t", "(ship)"},
		{"q\t", "q"},
	} {
		go func() { _, _ = io.WriteString(typed, c[0]+"\r") }()
		if line, err := i.editor.ReadLine(); line != c[1] || err != nil {
			t.Errorf("the keys %q give %q and %v, not %q", c[0], line, err, c[1])
		}
	}
	if !strings.Contains(screen.String(), "żagle  żaglowiec") {
		t.Errorf("the candidates are not listed in %q", &screen)
	}
}
