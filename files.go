package vistula

import (
	"io/fs"
	"os"

	"github.com/vistula-lang/vistula/runtime/host"
)

// FileSystem is the files that a program can open. It has the methods
//
//	OpenFile(name string, flag int) (File, error)
//	Remove(name string) error
//
// A name is exactly what the program gave, and the flags are those of os.OpenFile.
type FileSystem = host.FileSystem

// File is an open file: an io.ReadWriteSeeker and io.Closer with the Truncate of an *os.File.
type File = host.File

// AllFiles returns the file system of the operating system.
func AllFiles() FileSystem { return host.OS{} }

// FilesIn returns the files under root. No name or link leads out of it.
func FilesIn(root *os.Root) FileSystem { return rooted{root} }

type rooted struct{ *os.Root }

func (r rooted) OpenFile(name string, flag int) (File, error) {
	if info, err := r.Stat(name); err == nil && info.IsDir() {
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrInvalid}
	}
	file, err := r.Root.OpenFile(name, flag, 0o666)
	if err != nil {
		return nil, err
	}
	return file, nil
}
