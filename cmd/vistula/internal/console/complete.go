package console

import (
	"strings"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/expression"
)

// completions returns the last word of a line, and the commands, places or variables that it may become.
func (s *session) completions(line string) (word string, candidates []string) {
	word = expression.LastWord(line)
	name, operand, _ := strings.Cut(strings.TrimSpace(strings.TrimSuffix(line, word))+" ", " ")
	c, _ := commandNamed(name)
	switch frame, err := s.frame(); {
	case name == "":
		for _, c := range commands() {
			candidates = append(candidates, c.name)
		}
	case c.name == "break" && strings.TrimSpace(operand) == "":
		candidates = s.debugger.Entries()
	case err == nil && c.operand != "" && c.name != "heap":
		return expression.Complete(line, frame)
	}
	return word, expression.Beginning(word, candidates)
}
