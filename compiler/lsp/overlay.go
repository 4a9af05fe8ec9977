package lsp

import (
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/vistula-lang/vistula/runtime/source"
)

// overlay is the disk, with some texts in place of their files.
type overlay struct {
	texts map[string]string
	// read gets the name of each file that is opened.
	read map[string]bool
}

func (o overlay) Open(name string) (fs.File, error) {
	o.read[name] = true
	if text, found := o.texts[name]; found {
		// The editor has decoded the text, and the mark keeps it from being decoded again.
		return textFile{strings.NewReader(source.Mark + strings.TrimPrefix(text, source.Mark)), name}, nil
	}
	return os.Open(pathOf(name))
}

func (o overlay) Stat(name string) (fs.FileInfo, error) {
	if text, found := o.texts[name]; found {
		return textFile{strings.NewReader(text), name}, nil
	}
	return os.Stat(pathOf(name))
}

func (o overlay) ReadDir(folder string) ([]fs.DirEntry, error) {
	entries, err := os.ReadDir(pathOf(folder))
	for name, text := range o.texts {
		onDisk := func(entry fs.DirEntry) bool { return entry.Name() == path.Base(name) }
		if path.Dir(name) == folder && !slices.ContainsFunc(entries, onDisk) {
			entries, err = append(entries, fs.FileInfoToDirEntry(textFile{strings.NewReader(text), name})), nil
		}
	}
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(a.Name(), b.Name()) })
	return entries, err
}

// textFile is both an fs.File and its fs.FileInfo.
type textFile struct {
	*strings.Reader
	name string
}

func (f textFile) Stat() (fs.FileInfo, error) { return f, nil }
func (f textFile) Close() error               { return nil }
func (f textFile) Name() string               { return path.Base(f.name) }
func (f textFile) Mode() fs.FileMode          { return 0 }
func (f textFile) ModTime() time.Time         { return time.Time{} }
func (f textFile) IsDir() bool                { return false }
func (f textFile) Sys() any                   { return nil }
