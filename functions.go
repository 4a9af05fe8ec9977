package vistula

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// failureKey leads from a run's context to an *error: the latest from a Go function.
type failureKey struct{}

// goFunction is a function of CompileOptions.Functions.
type goFunction struct {
	name     string
	function reflect.Value
	result   bytecode.Kind

	takesContext, returnsError bool
}

func goFunctions(offered map[string]any) (map[string]vm.GoFunction, error) {
	functions := make(map[string]vm.GoFunction, len(offered))
	for name, function := range offered {
		f := &goFunction{name: name, function: reflect.ValueOf(function)}
		parameters, err := f.readSignature()
		if err != nil {
			return nil, fmt.Errorf("vistula: function %q: %w", name, err)
		}
		functions[name] = vm.GoFunction{Parameters: parameters, Result: f.result, Call: f.call}
	}
	return functions, nil
}

func (f *goFunction) readSignature() (parameters []bytecode.Kind, err error) {
	if f.function.Kind() != reflect.Func || f.function.IsNil() {
		return nil, errors.New("it is not a function")
	}
	t := f.function.Type()
	for i := range t.NumIn() {
		if i == 0 && t.In(i) == reflect.TypeFor[context.Context]() {
			f.takesContext = true
			continue
		}
		kind, err := simulaKind(t.In(i))
		if err != nil {
			return nil, err
		}
		parameters = append(parameters, kind)
	}
	results := t.NumOut()
	if f.returnsError = results > 0 && t.Out(results-1) == reflect.TypeFor[error](); f.returnsError {
		results--
	}
	if results > 1 {
		return nil, errors.New("it has more than one result")
	}
	if results == 1 {
		f.result, err = simulaKind(t.Out(0))
	}
	return parameters, err
}

func simulaKind(t reflect.Type) (bytecode.Kind, error) {
	switch t.Kind() {
	case reflect.Int, reflect.Int64:
		return bytecode.Integer, nil
	case reflect.Float64:
		return bytecode.Real, nil
	case reflect.Bool:
		return bytecode.Boolean, nil
	case reflect.Int32:
		return bytecode.Character, nil
	case reflect.String:
		return bytecode.Text, nil
	}
	return bytecode.Void, fmt.Errorf("the type %v has no counterpart in Simula", t)
}

func (f *goFunction) call(ctx context.Context, args []any) (result any, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("the Go function %q panicked: %v", f.name, fault)
		}
		if latest, ok := ctx.Value(failureKey{}).(*error); ok && err != nil {
			*latest = err
		}
	}()
	var in []reflect.Value
	if f.takesContext {
		in = append(in, reflect.ValueOf(ctx))
	}
	for _, arg := range args {
		in = append(in, reflect.ValueOf(arg).Convert(f.function.Type().In(len(in))))
	}
	out := f.function.Call(in)
	if f.returnsError && !out[len(out)-1].IsNil() {
		return nil, out[len(out)-1].Interface().(error)
	}
	return f.simulaValue(out)
}

func (f *goFunction) simulaValue(out []reflect.Value) (any, error) {
	switch f.result {
	case bytecode.Integer:
		return out[0].Int(), nil
	case bytecode.Real:
		return out[0].Float(), nil
	case bytecode.Boolean:
		return out[0].Bool(), nil
	case bytecode.Text:
		return out[0].String(), nil
	case bytecode.Character:
		if r := rune(out[0].Int()); utf8.ValidRune(r) {
			return r, nil
		}
		return nil, fmt.Errorf("the Go function %q returned %d, which is no character", f.name, out[0].Int())
	}
	return nil, nil
}
