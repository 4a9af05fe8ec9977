package engine

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path"

	"github.com/vistula-lang/vistula"
)

// A run may add this much to its files. Removing one gives nothing back, since it may still be open.
const (
	maxDiskBytes = 16 << 20
	maxFiles     = 1000
)

var errDiskFull = errors.New("the playground has no more room for files")

// disk is a vistula.FileSystem in memory, which lasts for one run.
type disk struct {
	files  map[string]*[]byte
	folder string
	free   int64
}

func newDisk(files map[string]string, folder string) *disk {
	d := &disk{files: map[string]*[]byte{}, folder: folder, free: maxDiskBytes}
	for name, text := range files {
		d.files[name] = new([]byte(text))
	}
	return d
}

func (d *disk) OpenFile(name string, flag int) (vistula.File, error) {
	name = path.Join(d.folder, name)
	data, exists := d.files[name]
	switch {
	case exists && flag&os.O_EXCL != 0:
		return nil, fs.ErrExist
	case !exists && flag&os.O_CREATE == 0:
		return nil, fs.ErrNotExist
	case !exists && len(d.files) >= maxFiles:
		return nil, errDiskFull
	case !exists:
		data = new([]byte)
		d.files[name] = data
	}
	opened := &file{disk: d, data: data, appends: flag&os.O_APPEND != 0}
	if flag&os.O_TRUNC != 0 {
		return opened, opened.Truncate(0)
	}
	return opened, nil
}

func (d *disk) Remove(name string) error {
	name = path.Join(d.folder, name)
	if d.files[name] == nil {
		return fs.ErrNotExist
	}
	delete(d.files, name)
	return nil
}

type file struct {
	disk     *disk
	data     *[]byte
	position int64
	appends  bool
}

func (f *file) size() int64 { return int64(len(*f.data)) }

func (f *file) Read(into []byte) (int, error) {
	if f.position >= f.size() {
		return 0, io.EOF
	}
	n := copy(into, (*f.data)[f.position:])
	f.position += int64(n)
	return n, nil
}

func (f *file) Write(from []byte) (int, error) {
	if f.appends {
		f.position = f.size()
	}
	if err := f.Truncate(max(f.size(), f.position+int64(len(from)))); err != nil {
		return 0, err
	}
	n := copy((*f.data)[f.position:], from)
	f.position += int64(n)
	return n, nil
}

func (f *file) Seek(offset int64, whence int) (int64, error) {
	switch whence {
	case io.SeekCurrent:
		offset += f.position
	case io.SeekEnd:
		offset += f.size()
	}
	if offset < 0 {
		return 0, fs.ErrInvalid
	}
	if offset > f.size()+maxDiskBytes {
		return 0, errDiskFull
	}
	f.position = offset
	return offset, nil
}

func (f *file) Truncate(size int64) error {
	growth := size - f.size()
	switch {
	case size < 0:
		return fs.ErrInvalid
	case growth > f.disk.free:
		return errDiskFull
	case growth < 0:
		// A copy lets go of the rest, which is counted as free again.
		*f.data = append([]byte(nil), (*f.data)[:size]...)
	default:
		*f.data = append(*f.data, make([]byte, growth)...)
	}
	f.disk.free -= growth
	return nil
}

func (f *file) Close() error { return nil }
