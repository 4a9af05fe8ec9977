// Package expression evaluates what a user types at a stopped program.
//
// The syntax is Simula's, read by the compiler's parser, plus the names of
// objects, such as Ship#3. Names are bound when they are evaluated, so there are
// no static types: any attribute that an object has can be read. Nothing that
// would run the program's code is evaluated, so an expression has no effect.
package expression

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/debug"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// An Expression can be evaluated in any frame.
type Expression struct{ syntax ast.Expr }

// numberSign stands for the # of an object's name, which makes that an identifier.
const numberSign = "_object_number_"

// Parse reads an expression.
func Parse(text string) (Expression, error) {
	source := regexp.MustCompile(`"[^"]*"|'.'|[\pL\d_]#\d`).ReplaceAllStringFunc(text, func(token string) string {
		if token[0] == '"' || token[0] == '\'' {
			return token
		}
		return strings.Replace(token, "#", numberSign, 1)
	})
	module, diagnostics := parse.Parse(&diag.File{Text: "result := " + source + "\n"}, parse.Options{})
	if assignment, ok := module.Program.(*ast.Assign); ok && len(assignment.Targets) == 1 && !diagnostics.HasErrors() {
		return Expression{assignment.Value}, nil
	}
	if strings.TrimSpace(text) == "" {
		return Expression{}, errors.New("an expression is missing")
	}
	return Expression{}, fmt.Errorf("'%s' is not an expression", text)
}

// Evaluate parses an expression and returns its value in a frame.
func Evaluate(text string, frame debug.Frame) (debug.Value, error) {
	e, err := Parse(text)
	if err != nil {
		return nil, err
	}
	return evaluator{frame: frame}.value(e.syntax)
}

// Condition returns the condition that a text stands for, or nil if it is blank.
func Condition(text string) (debug.Condition, error) {
	if strings.TrimSpace(text) == "" {
		return nil, nil
	}
	e, err := Parse(text)
	if err != nil {
		return nil, err
	}
	return func(frame debug.Frame) (bool, error) {
		holds, err := operand[debug.Boolean](evaluator{frame: frame}, e.syntax)
		return bool(holds), err
	}, nil
}

// ObjectName returns the name of the object that a text stands for. The name of an
// object stands for itself, even before that is generated.
func ObjectName(text string, frame debug.Frame) (string, error) {
	e, err := Parse(text)
	if err != nil {
		return "", err
	}
	if name, ok := e.syntax.(*ast.Ident); ok && strings.Contains(name.Name, numberSign) {
		return spelling(name), nil
	}
	object, err := evaluator{frame: frame}.object(e.syntax)
	if err != nil {
		return "", err
	}
	return object.Name(), nil
}

func spelling(name *ast.Ident) string { return strings.Replace(name.Name, numberSign, "#", 1) }

type evaluator struct {
	frame debug.Frame
	// bound has the variables of a watch, which outlasts its frame.
	bound map[ast.Expr]debug.Variable
}

func (e evaluator) value(syntax ast.Expr) (debug.Value, error) {
	if variable, ok := e.bound[syntax]; ok {
		return variable.Current(), nil
	}
	switch x := syntax.(type) {
	case *ast.IntegerLiteral:
		return debug.Integer(x.Value), nil
	case *ast.RealLiteral:
		return debug.Real(x.Value), nil
	case *ast.BooleanLiteral:
		return debug.Boolean(x.Value), nil
	case *ast.CharacterLiteral:
		return debug.Character(x.Value), nil
	case *ast.TextLiteral:
		return debug.Text{Runes: []rune(x.Value)}, nil
	case *ast.Notext:
		return debug.Text{}, nil
	case *ast.None:
		return debug.Reference{}, nil
	case *ast.Paren:
		return e.value(x.X)
	case *ast.Ident:
		return e.identifier(x)
	case *ast.Remote:
		return e.remote(x)
	case *ast.Call:
		return e.subscripted(x)
	case *ast.This:
		return e.this(x)
	case *ast.Qua:
		return e.qualified(x)
	case *ast.ClassTest:
		r, err := operand[debug.Reference](e, x.X)
		object, alive := r.Object()
		return debug.Boolean(alive && object.Is(x.Class.Name, x.In)), err
	case *ast.Conditional:
		return e.conditional(x)
	case *ast.Unary:
		return e.unary(x)
	case *ast.Binary:
		return e.binary(x)
	}
	return nil, errors.New("the debugger generates no objects")
}

// operand evaluates an expression that must have a certain type.
func operand[T debug.Value](e evaluator, syntax ast.Expr) (result T, err error) {
	value, err := e.value(syntax)
	if err != nil {
		return result, err
	}
	result, ok := value.(T)
	if !ok {
		return result, fmt.Errorf("%s is needed, but this is %v", kindOf(result), value)
	}
	return result, nil
}

func kindOf(value debug.Value) string {
	switch value.(type) {
	case debug.Integer:
		return "an integer"
	case debug.Boolean:
		return "a Boolean"
	case debug.Array:
		return "an array"
	}
	return "a reference"
}

func (e evaluator) identifier(name *ast.Ident) (debug.Value, error) {
	if variable, ok := e.frame.Lookup(name.Name); ok {
		return variable.Value, nil
	}
	if !strings.Contains(name.Name, numberSign) {
		return nil, fmt.Errorf("no variable '%s' is visible here (the debugger calls no procedures)", name.Name)
	}
	if object, ok := e.frame.Object(spelling(name)); ok {
		return object.Reference(), nil
	}
	return nil, fmt.Errorf("the program can reach no object %s", spelling(name))
}

func objectOf(value debug.Value) (debug.Instance, error) {
	if r, ok := value.(debug.Reference); ok {
		if object, alive := r.Object(); alive {
			return object, nil
		}
	}
	return debug.Instance{}, fmt.Errorf("an object is needed, but this is %v", value)
}

func (e evaluator) object(syntax ast.Expr) (debug.Instance, error) {
	value, err := e.value(syntax)
	if err != nil {
		return debug.Instance{}, err
	}
	return objectOf(value)
}

func (e evaluator) remote(x *ast.Remote) (debug.Value, error) {
	value, err := e.value(x.X)
	if err != nil {
		return nil, err
	}
	if text, ok := value.(debug.Text); ok {
		return textAttribute(text, x.Name)
	}
	object, err := objectOf(value)
	if err != nil {
		return nil, err
	}
	if variable, ok := object.Attribute(qualification(x.X), x.Name.Name); ok {
		return variable.Value, nil
	}
	return nil, fmt.Errorf("%s has no variable '%s'", object.Name(), x.Name.Name)
}

// qualification returns the class that an expression names for itself, if it does.
func qualification(syntax ast.Expr) string {
	switch x := syntax.(type) {
	case *ast.Paren:
		return qualification(x.X)
	case *ast.Qua:
		return x.Class.Name
	case *ast.This:
		return x.Class.Name
	}
	return ""
}

func textAttribute(text debug.Text, name *ast.Ident) (debug.Value, error) {
	switch name.Key {
	case "length":
		return debug.Integer(len(text.Runes)), nil
	case "pos":
		return debug.Integer(text.Index + 1), nil
	}
	return nil, errors.New("of a text, the debugger reads only length and pos")
}

func (e evaluator) subscripted(x *ast.Call) (debug.Value, error) {
	array, err := operand[debug.Array](e, x.Callee)
	if remote, ok := x.Callee.(*ast.Remote); ok && err != nil && remote.Name.Key == "get" && len(x.Arguments) == 1 {
		return e.member(remote.X, x.Arguments[0])
	}
	if err != nil {
		return nil, err
	}
	var subscripts []int64
	for _, argument := range x.Arguments {
		subscript, err := operand[debug.Integer](e, argument)
		if err != nil {
			return nil, err
		}
		subscripts = append(subscripts, int64(subscript))
	}
	return array.At(subscripts)
}

// member stands for the procedure get of a sequence or map.
func (e evaluator) member(collection, key ast.Expr) (debug.Value, error) {
	object, err := e.object(collection)
	if err != nil {
		return nil, err
	}
	value, err := e.value(key)
	if err != nil {
		return nil, err
	}
	if member, ok := object.Contents().Get(value); ok {
		return member, nil
	}
	return nil, fmt.Errorf("%s has no element %v", object.Name(), value)
}

func (e evaluator) this(x *ast.This) (debug.Value, error) {
	if object, ok := e.frame.This(x.Class.Name); ok {
		return object.Reference(), nil
	}
	return nil, fmt.Errorf("this place is not inside an object of class %s", x.Class.Name)
}

func (e evaluator) qualified(x *ast.Qua) (debug.Value, error) {
	object, err := e.object(x.X)
	if err != nil {
		return nil, err
	}
	if !object.Is(x.Class.Name, true) {
		return nil, fmt.Errorf("%s is not in class %s", object.Name(), x.Class.Name)
	}
	return object.Reference(), nil
}

func (e evaluator) conditional(x *ast.Conditional) (debug.Value, error) {
	holds, err := operand[debug.Boolean](e, x.Condition)
	switch {
	case err != nil:
		return nil, err
	case bool(holds):
		return e.value(x.Then)
	}
	return e.value(x.Else)
}
