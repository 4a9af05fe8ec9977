package host

import (
	"io"
	"io/fs"
	"syscall"
)

// A descriptor is a file on which each operation is one system call. To open an *os.File
// takes five more, which offer it to Go's poller, and the poller refuses every file on a disk.
type descriptor struct {
	// number is -1 once the file is closed, so that a later file with the same number is safe from it.
	number int
	name   string
}

func openBare(name string, flag int) (File, error) {
	d := &descriptor{name: name}
	var err error
	if d.number, err = d.call("open", func() (int, error) { return syscall.Open(name, flag|syscall.O_CLOEXEC, permissions) }); err != nil {
		return nil, err
	}
	// The system itself refuses to open a folder for writing.
	if flag&syscall.O_ACCMODE == syscall.O_RDONLY && d.isFolder() {
		_ = d.Close()
		return nil, errFolder(name)
	}
	return d, nil
}

// isFolder first asks for no entries. Any other file refuses that in less than half the time that its status takes.
func (d *descriptor) isFolder() bool {
	if _, err := syscall.Getdents(d.number, nil); err == syscall.ENOTDIR {
		return false
	}
	var status syscall.Stat_t
	return syscall.Fstat(d.number, &status) == nil && status.Mode&syscall.S_IFMT == syscall.S_IFDIR
}

// call repeats a system call that a signal has interrupted.
func (d *descriptor) call(operation string, attempt func() (int, error)) (int, error) {
	for {
		if n, err := attempt(); err == nil {
			return n, nil
		} else if err != syscall.EINTR {
			return 0, d.failure(operation, err)
		}
	}
}

func (d *descriptor) failure(operation string, err error) error {
	if err == nil {
		return nil
	}
	return &fs.PathError{Op: operation, Path: d.name, Err: err}
}

// transfer moves size bytes in as many steps as it takes. A step that moves none ends it with the error short.
func (d *descriptor) transfer(operation string, size int, short error, step func(done int) (int, error)) (done int, err error) {
	for n := 0; done < size && err == nil; done += n {
		if n, err = d.call(operation, func() (int, error) { return step(done) }); n == 0 && err == nil {
			err = short
		}
	}
	return done, err
}

func (d *descriptor) Read(p []byte) (int, error) {
	n, err := d.call("read", func() (int, error) { return syscall.Read(d.number, p) })
	if n == 0 && err == nil && len(p) > 0 {
		return 0, io.EOF
	}
	return n, err
}

func (d *descriptor) Write(p []byte) (int, error) {
	return d.transfer("write", len(p), io.ErrShortWrite, func(done int) (int, error) { return syscall.Write(d.number, p[done:]) })
}

func (d *descriptor) ReadAtOffset(p []byte, offset int64) (int, error) {
	return d.transfer("read", len(p), io.EOF, func(done int) (int, error) { return syscall.Pread(d.number, p[done:], offset+int64(done)) })
}

func (d *descriptor) WriteAtOffset(p []byte, offset int64) (int, error) {
	return d.transfer("write", len(p), io.ErrShortWrite, func(done int) (int, error) {
		return syscall.Pwrite(d.number, p[done:], offset+int64(done))
	})
}

func (d *descriptor) Seek(offset int64, whence int) (int64, error) {
	position, err := syscall.Seek(d.number, offset, whence)
	return max(position, 0), d.failure("seek", err)
}

func (d *descriptor) Truncate(size int64) error {
	_, err := d.call("truncate", func() (int, error) { return 0, syscall.Ftruncate(d.number, size) })
	return err
}

// Close is never repeated, since Linux frees the number even when it is interrupted.
func (d *descriptor) Close() error {
	number := d.number
	d.number = -1
	return d.failure("close", syscall.Close(number))
}

// Fd is for locks, and for the test whether the file is a terminal.
func (d *descriptor) Fd() uintptr { return uintptr(d.number) }
