package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"

	"github.com/vistula-lang/vistula/compiler"
)

// A draft is compiler.WriteFile for output that is too large to hold: it grows
// beside its file, and replaces that only when it is complete.
type draft struct {
	io.Writer
	name string
	file *os.File
	// target is the name with its links followed. It is empty for a device or pipe, which is written directly.
	target string
}

func newDraft(name string, sources []string) (d *draft, err error) {
	if name == "" {
		return nil, errors.New("the name of an output file is empty")
	}
	existing, err := os.Stat(name)
	for _, path := range sources {
		if source, failure := os.Stat(path); err == nil && failure == nil && os.SameFile(source, existing) {
			return nil, fmt.Errorf("the output would overwrite %s", path)
		}
	}
	d = &draft{name: name}
	if err == nil && !existing.Mode().IsRegular() {
		d.file, err = os.OpenFile(name, os.O_WRONLY, 0)
	} else {
		resolved, _ := filepath.EvalSymlinks(name)
		d.target = cmp.Or(resolved, name)
		scratch := filepath.Join(filepath.Dir(d.target), fmt.Sprintf(".vistula-%x", rand.Uint64()))
		d.file, err = os.OpenFile(scratch, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	}
	d.Writer = d.file
	return d, d.explain(err)
}

// finish replaces the file, unless the writing has failed.
func (d *draft) finish(failure error) error {
	if d.target == "" {
		return d.explain(cmp.Or(failure, d.file.Close()))
	}
	if failure = cmp.Or(failure, d.file.Sync(), d.file.Close()); failure == nil {
		failure = os.Rename(d.file.Name(), d.target)
	}
	if failure != nil {
		d.discard()
	}
	return d.explain(failure)
}

func (d *draft) discard() {
	if _ = d.file.Close(); d.target != "" {
		_ = os.Remove(d.file.Name())
	}
}

func (d *draft) explain(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %v", d.name, compiler.Cause(err))
}
