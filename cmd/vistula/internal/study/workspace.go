package study

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"net/url"
	"os"
	"path/filepath"
	"slices"

	"github.com/vistula-lang/vistula/runtime/host"
)

// These files have what a run gives out without naming a file.
const (
	outputFile  = "sysout.txt"
	errorFile   = "syserr.txt"
	drawingFile = "drawing.html"
)

// A workspace is the world of one run. The run reads the real files, but whatever
// it changes is a copy in a folder of its own, so that no run sees another's.
type workspace struct {
	inputs *inputs
	// read has the digest of each input at its first use.
	read map[string]string
	// folder is made when the first file is written.
	folder string
	// copies leads from a real path to the copy that stands for it, which the run may have removed.
	copies map[string]string
	// outlets has those of the three files that the run has written to.
	outlets map[string]*os.File
}

func (s *Study) newWorkspace() *workspace {
	folder := filepath.Join(s.Out, unfinishedFolder, fmt.Sprintf("%x", rand.Uint64()))
	return &workspace{inputs: &s.inputs, read: map[string]string{}, folder: folder, copies: map[string]string{}, outlets: map[string]*os.File{}}
}

func (w *workspace) note(input string) {
	if _, noted := w.read[input]; !noted {
		w.read[input] = w.inputs.digest(input)
	}
}

func (w *workspace) getenv(name string) string {
	w.note(variableInput + name)
	return os.Getenv(name)
}

// OpenFile implements host.FileSystem.
func (w *workspace) OpenFile(name string, flag int) (host.File, error) {
	path := w.inputs.path(name)
	if _, copied := w.copies[path]; !copied {
		if flag&(os.O_WRONLY|os.O_RDWR|os.O_CREATE) == 0 {
			w.note(fileInput + name)
			return host.OS{}.OpenFile(path, flag)
		}
		if err := w.adopt(name, flag&os.O_TRUNC == 0 || flag&os.O_CREATE == 0); err != nil {
			return nil, err
		}
	}
	return host.OS{}.OpenFile(w.copies[path], flag)
}

// Remove implements host.FileSystem.
func (w *workspace) Remove(name string) error {
	if _, copied := w.copies[w.inputs.path(name)]; !copied {
		if err := w.adopt(name, true); err != nil {
			return err
		}
	}
	return os.Remove(w.copies[w.inputs.path(name)])
}

// adopt gives a file a place in the workspace, where it starts as a copy if its contents matter.
func (w *workspace) adopt(name string, withContents bool) error {
	path, place := w.inputs.path(name), url.QueryEscape(filepath.Clean(name))
	if slices.Contains([]string{outputFile, errorFile, drawingFile, ".", ".."}, place) {
		place = "%2F" + place
	}
	if err := os.MkdirAll(w.folder, 0o777); err != nil {
		return err
	}
	w.copies[path] = filepath.Join(w.folder, place)
	if !withContents {
		return nil
	}
	if w.note(fileInput + name); w.read[fileInput+name] == "" {
		return nil
	}
	return copyFile(path, w.copies[path])
}

func copyFile(from, to string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer func() { _ = source.Close() }()
	target, err := os.Create(to)
	if err != nil {
		return err
	}
	_, err = io.Copy(target, source)
	return errors.Join(err, target.Close())
}

// An outlet writes to a file in a workspace, which it makes at its first use.
type outlet struct {
	*workspace
	name string
}

func (o outlet) Write(p []byte) (int, error) {
	if o.outlets[o.name] == nil {
		if err := os.MkdirAll(o.folder, 0o777); err != nil {
			return 0, err
		}
		file, err := os.Create(filepath.Join(o.folder, o.name))
		if err != nil {
			return 0, err
		}
		o.outlets[o.name] = file
	}
	return o.outlets[o.name].Write(p)
}

func (w *workspace) savePage(page []byte) error {
	_, err := outlet{w, drawingFile}.Write(page)
	return err
}

// keep moves what the run wrote to a folder, in place of what an earlier attempt left there.
func (w *workspace) keep(folder string) error {
	if err := errors.Join(w.closeOutlets(), os.RemoveAll(folder)); err != nil {
		return err
	}
	if len(w.outlets) == 0 && len(w.copies) == 0 {
		return nil
	}
	// Another worker may have just done the same run, with the same outcome.
	if err := os.Rename(w.folder, folder); !errors.Is(err, fs.ErrExist) {
		return err
	}
	return os.RemoveAll(w.folder)
}

func (w *workspace) discard() {
	_ = w.closeOutlets()
	_ = os.RemoveAll(w.folder)
}

func (w *workspace) closeOutlets() (err error) {
	for _, file := range w.outlets {
		err = errors.Join(err, file.Close())
	}
	return err
}
