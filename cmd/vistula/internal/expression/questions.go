package expression

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/debug"
)

// Watch binds the names of an expression in a frame, so that it can be read wherever the program stands.
func Watch(text string, frame debug.Frame) (debug.Watch, error) {
	parsed, err := Parse(text)
	if err != nil {
		return debug.Watch{}, err
	}
	e := evaluator{frame, map[ast.Expr]debug.Variable{}}
	watch := debug.Watch{Text: text, Read: func() (debug.Value, error) { return e.value(parsed.syntax) }}
	if err := e.bind(parsed.syntax, &watch); err != nil {
		return watch, err
	}
	value, _ := watch.Read() // it may come to have one
	if _, isArray := value.(debug.Array); isArray {
		return watch, errors.New("an array cannot be watched, but an element can")
	} else if len(watch.Variables) == 0 {
		return watch, fmt.Errorf("%s has no variable that could change", text)
	}
	return watch, nil
}

func (e evaluator) bind(syntax ast.Expr, watch *debug.Watch) (err error) {
	ast.Inspect(syntax, func(node ast.Node) bool {
		switch x := node.(type) {
		case *ast.Remote:
			err = errors.Join(err, e.bind(x.X, watch))
		case *ast.Qua:
			err = errors.Join(err, e.bind(x.X, watch))
		case *ast.ClassTest:
			err = errors.Join(err, e.bind(x.X, watch))
		case *ast.Ident, *ast.This:
			variable, failure := e.variable(x.(ast.Expr))
			e.bound[x.(ast.Expr)], watch.Variables, err = variable, append(watch.Variables, variable), errors.Join(err, failure)
		default:
			return err == nil
		}
		return false
	})
	return err
}

// variable returns what a name, the name of an object or a local object stands for.
func (e evaluator) variable(syntax ast.Expr) (debug.Variable, error) {
	if name, ok := syntax.(*ast.Ident); ok {
		if variable, ok := e.frame.Lookup(name.Name); ok {
			return variable, nil
		}
	}
	object, err := e.object(syntax)
	if err != nil {
		return debug.Variable{}, err
	}
	return object.Self(), nil
}

// Who says what refers to the object of an expression, with at most so many paths.
func Who(text string, frame debug.Frame, most int) (lines []string, err error) {
	parsed, err := Parse(text)
	if err != nil {
		return nil, err
	}
	target, err := operand[debug.Reference](evaluator{frame: frame}, parsed.syntax)
	if err != nil {
		return nil, err
	} else if target.IsNone() {
		return nil, errors.New("an object is needed, but this is none")
	}
	holders := frame.Holders(target, most)
	count := fmt.Sprint(holders.Count, " references lead")
	switch {
	case holders.Partial:
		count = "At least " + count
	case holders.Count == 0:
		return []string{fmt.Sprintf("No variable leads to %v.", target)}, nil
	case holders.Count == 1:
		count = "1 reference leads"
	}
	lines = []string{fmt.Sprintf("%s to %v:", count, target)}
	for _, path := range holders.Paths {
		lines = append(lines, "  "+path)
	}
	if more := holders.Count - len(holders.Paths); more > 0 {
		lines = append(lines, fmt.Sprintf("... and %d more", more))
	}
	return lines, nil
}

func isPartOfName(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '#'
}

// LastWord returns the name that a text ends in, which may be empty.
func LastWord(text string) string { return text[len(strings.TrimRightFunc(text, isPartOfName)):] }

// Beginning returns the names that begin with a word, in order and each once.
func Beginning(word string, names []string) []string {
	names = slices.DeleteFunc(names, func(name string) bool { return !strings.HasPrefix(strings.ToLower(name), strings.ToLower(word)) })
	slices.Sort(names)
	return slices.Compact(names)
}

// Complete returns the last word of an unfinished expression, and the variables or attributes that it may become.
func Complete(text string, frame debug.Frame) (word string, names []string) {
	word = LastWord(text)
	var variables []debug.Variable
	if before, remote := strings.CutSuffix(strings.TrimSuffix(text, word), "."); remote {
		value, _ := Evaluate(lastOperand(before), frame)
		if object, err := objectOf(value); err == nil {
			variables = object.Variables()
		}
	} else {
		for _, scope := range frame.StaticChain() {
			variables = append(variables, scope.Variables()...)
			for _, object := range scope.Connected {
				variables = append(variables, object.Variables()...)
			}
		}
	}
	for _, v := range variables {
		names = append(names, v.Name)
	}
	return word, Beginning(word, names)
}

// lastOperand returns the names, dots and parentheses that a text ends in.
func lastOperand(text string) string {
	runes, depth := []rune(text), 0
	for i, r := range slices.Backward(runes) {
		switch {
		case r == ')':
			depth++
		case r == '(' && depth > 0:
			depth--
		case depth == 0 && r != '.' && !isPartOfName(r):
			return string(runes[i+1:])
		}
	}
	return text
}
