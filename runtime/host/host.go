// Package host describes what a Simula program can reach outside itself.
//
// A program sees the outside only through a World, so whoever runs it decides
// what it may read and write. The zero World has empty input, discards its
// output, and has no files, arguments or environment.
package host

import (
	"io"
	"io/fs"
	"os"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/source"
)

// World is the surroundings of one run of a program.
type World struct {
	// Stdin is read through sysin.
	Stdin io.Reader
	// Stdout is written through sysout.
	Stdout io.Writer
	// Stderr is written through syserr.
	Stderr io.Writer
	// Encoding is that of the image files, and of Stdin unless that is a terminal.
	Encoding source.Encoding
	// Files holds the files that the program may open. If it is nil, every open fails.
	Files FileSystem
	// Args are the program's arguments, without its own name.
	Args []string
	// Getenv returns the value of an environment variable, or "" if there is none.
	Getenv func(name string) string
	// Warn, if not nil, is given each warning of the run.
	Warn func(*diag.Diagnostic)
	// Experiment, if not nil, sets the seed and the parameters of a Modelling program, and receives its statistics.
	Experiment *Experiment
	// Drawing, if not nil, is given the web page of what the run has drawn, at most once.
	Drawing func(page []byte) error
}

// FileSystem is a collection of files that can be read and written. A name is
// exactly what the program gave to a file object.
type FileSystem interface {
	// OpenFile opens a file that is not a directory. The flags are those of os.OpenFile.
	OpenFile(name string, flag int) (File, error)
	// Remove deletes a file.
	Remove(name string) error
}

// File is an open file. An *os.File is one. Only direct files call Seek and Truncate.
type File interface {
	io.ReadWriteSeeker
	io.Closer
	Truncate(size int64) error
}

// Positioned is a File that reads and writes at an offset without a Seek, as io.ReaderAt and io.WriterAt do.
// The names differ from theirs, so that a File that embeds an *os.File never has its own Read and Write passed by.
type Positioned interface {
	ReadAtOffset(p []byte, offset int64) (int, error)
	WriteAtOffset(p []byte, offset int64) (int, error)
}

// OS is the file system of the operating system, with names relative to the working directory.
type OS struct {
	// Bare allows files that are quicker to open than an *os.File, but have only the methods of File and Positioned.
	Bare bool
}

// OpenFile implements FileSystem.
func (o OS) OpenFile(name string, flag int) (File, error) {
	if o.Bare {
		return openBare(name, flag)
	}
	return open(name, flag)
}

const permissions = 0o666

func open(name string, flag int) (File, error) {
	file, err := os.OpenFile(name, flag, permissions)
	if err != nil {
		return nil, err
	}
	if info, err := file.Stat(); err == nil && info.IsDir() {
		_ = file.Close()
		return nil, errFolder(name)
	}
	return file, nil
}

func errFolder(name string) error { return &fs.PathError{Op: "open", Path: name, Err: fs.ErrInvalid} }

// Remove implements FileSystem.
func (OS) Remove(name string) error { return os.Remove(name) }
