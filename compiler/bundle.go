package compiler

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/source"
)

// bundled is one module of a bundle. Only the executable that wrote a bundle
// reads it, so its form may change.
type bundled struct {
	Name string
	// Code is empty for a module of the standard library.
	Code  []byte
	Files []diag.File
	Uses  []int
	// Encoding, in the first module, names that of the program's files.
	Encoding string `json:",omitempty"`
}

// Bundle packs a module with its libraries and their sources, and the encoding of its files, for Unbundle.
func Bundle(main *bytecode.Loaded, encoding source.Encoding) ([]byte, error) {
	var bundle []bundled
	order, numbers := []*bytecode.Loaded{main}, map[*bytecode.Loaded]int{main: 0}
	for i := 0; i < len(order); i++ {
		m := order[i]
		if m.Standard {
			bundle = append(bundle, bundled{Name: m.Name})
			continue
		}
		entry := bundled{Name: m.Name, Code: bytecode.Encode(m.Module)}
		for _, file := range m.Files {
			entry.Files = append(entry.Files, *file)
		}
		for _, used := range m.Uses {
			if _, known := numbers[used]; !known {
				numbers[used], order = len(order), append(order, used)
			}
			entry.Uses = append(entry.Uses, numbers[used])
		}
		bundle = append(bundle, entry)
	}
	bundle[0].Encoding = encoding.String()
	return json.Marshal(bundle)
}

// Unbundle returns what Bundle packed. It reads no file.
func Unbundle(data []byte) (main *bytecode.Loaded, encoding source.Encoding, err error) {
	var bundle []bundled
	if err := json.Unmarshal(data, &bundle); err != nil {
		return nil, encoding, err
	}
	if len(bundle) == 0 {
		return nil, encoding, errors.New("it is empty")
	}
	if encoding, err = source.Named(bundle[0].Encoding); err == nil {
		main, err = unpack(bundle)
	}
	return main, encoding, err
}

func unpack(bundle []bundled) (*bytecode.Loaded, error) {
	l := newLoader(Config{})
	modules := make([]*bytecode.Loaded, len(bundle))
	for i, entry := range bundle {
		var err error
		if modules[i], err = l.unbundled(entry); err != nil {
			return nil, err
		}
	}
	for i, entry := range bundle {
		for _, used := range entry.Uses {
			if used < 0 || used >= len(modules) {
				return nil, fmt.Errorf("it lacks a library of '%s'", entry.Name)
			}
			modules[i].Uses = append(modules[i].Uses, modules[used])
		}
	}
	return modules[0], nil
}

func (l *loader) unbundled(entry bundled) (*bytecode.Loaded, error) {
	if len(entry.Code) == 0 {
		standard, failures := importer{loader: l}.Standard(entry.Name)
		if standard == nil {
			return nil, failures[0]
		}
		return standard, nil
	}
	code, err := bytecode.Decode(entry.Code)
	if err == nil && (len(entry.Uses) != len(code.Imports) || len(entry.Files) != len(code.Sources)) {
		err = fmt.Errorf("it lacks a part of '%s'", entry.Name)
	}
	loaded := &bytecode.Loaded{Module: code}
	for i := range entry.Files {
		loaded.Files = append(loaded.Files, &entry.Files[i])
	}
	return loaded, err
}
