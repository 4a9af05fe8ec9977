package files

import (
	"io"

	"github.com/vistula-lang/vistula/runtime/host"
)

func positioned(file host.File) host.Positioned {
	if own, ok := file.(host.Positioned); ok {
		return own
	}
	return seeking{file}
}

// seeking makes any file a host.Positioned.
type seeking struct{ file host.File }

func (s seeking) ReadAtOffset(p []byte, offset int64) (int, error) {
	if _, err := s.file.Seek(offset, io.SeekStart); err != nil {
		return 0, err
	}
	return io.ReadFull(s.file, p)
}

func (s seeking) WriteAtOffset(p []byte, offset int64) (int, error) {
	if _, err := s.file.Seek(offset, io.SeekStart); err != nil {
		return 0, err
	}
	return s.file.Write(p)
}
