package files

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/runtime/host"
)

// Direct is a file of records of one size, at locations from 1. It keeps no
// copy of the file's contents or size, so that programs can share it.
//
// A record of a byte file is the byte itself. A record of an image file of
// width n has 4n+1 bytes: the image in UTF-8, blanks up to 4n bytes, and a line
// feed. An unwritten one has only zero bytes, and the file never ends with one.
// Files in this form are users' data: it must never change.
type Direct struct {
	file   host.File
	places host.Positioned
	access Access
	width  int
	record []byte
	// blanks is a blank record, without its line feed.
	blanks []byte
	// protected is the last location that append mode forbids writing.
	protected int64
}

// NewDirect returns a file of images of the given width or, if that is zero, of bytes.
func NewDirect(file host.File, access Access, width int) (*Direct, error) {
	d := &Direct{file: file, places: positioned(file), access: access, width: width, blanks: bytes.Repeat([]byte{' '}, utf8.UTFMax*width)}
	d.record = make([]byte, len(d.blanks)+1)
	if access&appending == 0 {
		return d, nil
	}
	var err error
	d.protected, err = d.Last()
	return d, err
}

func (d *Direct) size() int64 { return int64(len(d.record)) }

func (d *Direct) errForeign() error {
	return fmt.Errorf("it is not a direct file with images of %d characters", d.width)
}

// Last returns the greatest location that is written.
func (d *Direct) Last() (int64, error) {
	size, err := d.file.Seek(0, io.SeekEnd)
	if err == nil && size%d.size() != 0 {
		err = d.errForeign()
	}
	return size / d.size(), err
}

func (d *Direct) offsetOf(location int64) (int64, error) {
	if location < 1 || location > math.MaxInt64/d.size() {
		return 0, errors.New("no file can have that location")
	}
	return (location - 1) * d.size(), nil
}

// read fills some records from a location on. Its errors are those of io.ReadFull.
func (d *Direct) read(records []byte, location int64) error {
	offset, err := d.offsetOf(location)
	if err != nil {
		return err
	}
	n, err := d.places.ReadAtOffset(records, offset)
	if err != nil && n > 0 && errors.Is(err, io.EOF) {
		return io.ErrUnexpectedEOF
	}
	return err
}

// load reads a record, or returns io.EOF if the location is past the last.
func (d *Direct) load(location int64) error {
	if location > math.MaxInt64/d.size() {
		return io.EOF
	}
	err := d.read(d.record, location)
	if errors.Is(err, io.ErrUnexpectedEOF) {
		return d.errForeign()
	}
	return err
}

func (d *Direct) store(location int64) error {
	offset, err := d.offsetOf(location)
	if err == nil {
		_, err = d.places.WriteAtOffset(d.record, offset)
	}
	return err
}

func (d *Direct) checkRead() error {
	if d.access&writeOnly != 0 {
		return errors.New("it was opened as writeonly")
	}
	return nil
}

func (d *Direct) checkWrite(location int64) error {
	if d.access&readOnly != 0 {
		return errors.New("it was opened as readonly")
	}
	if location <= d.protected {
		return fmt.Errorf("it was opened to append after location %d", d.protected)
	}
	return nil
}

func (d *Direct) checkWidth(image []rune) error {
	if len(image) != d.width {
		return fmt.Errorf("the image has %d characters, but had %d when the file was opened", len(image), d.width)
	}
	return nil
}

// Byte returns the byte at a location, or io.EOF.
func (d *Direct) Byte(location int64) (byte, error) {
	if err := d.checkRead(); err != nil {
		return 0, err
	}
	err := d.load(location)
	return d.record[0], err
}

// SetByte writes the byte at a location.
func (d *Direct) SetByte(location int64, b byte) error {
	if err := d.checkWrite(location); err != nil {
		return err
	}
	d.record[0] = b
	return d.store(location)
}

// loadImage reads a record of an image file, and reports whether it is written.
func (d *Direct) loadImage(location int64) (bool, error) {
	if err := d.load(location); err != nil {
		return false, err
	}
	characters, ended := bytes.CutSuffix(d.record, []byte{'\n'})
	switch {
	case ended && utf8.Valid(characters) && d.fits(characters):
		return true, nil
	case isUnwritten(d.record):
		return false, nil
	}
	return false, d.errForeign()
}

// fits reports whether a record has only blanks after as many characters as an image holds.
func (d *Direct) fits(characters []byte) bool {
	return bytes.Equal(characters[d.width:], d.blanks[d.width:]) || utf8.RuneCount(bytes.TrimRight(characters, " ")) <= d.width
}

// Image fills image from a location and reports true, if that is written.
// Past the last location it returns io.EOF.
func (d *Direct) Image(location int64, image []rune) (bool, error) {
	if err := d.checkRead(); err != nil {
		return false, err
	}
	if err := d.checkWidth(image); err != nil {
		return false, err
	}
	written, err := d.loadImage(location)
	if written {
		rest := d.record
		for i := range image {
			c, size := utf8.DecodeRune(rest)
			image[i], rest = c, rest[size:]
		}
	}
	return written, err
}

// SetImage writes the image at a location.
func (d *Direct) SetImage(location int64, image []rune) error {
	if err := d.checkWrite(location); err != nil {
		return err
	}
	if err := d.checkWidth(image); err != nil {
		return err
	}
	if err := d.checkForm(); err != nil {
		return err
	}
	copy(d.record[len(appendUTF8(d.record[:0], image)):], d.blanks)
	d.record[len(d.record)-1] = '\n'
	return d.store(location)
}

// checkForm keeps a write from damaging a file that is in some other form.
func (d *Direct) checkForm() error {
	last, err := d.Last()
	if err == nil && last > 0 {
		_, err = d.loadImage(last)
	}
	return err
}

// Delete makes the image at a location unwritten, and reports whether it was written.
func (d *Direct) Delete(location int64) (bool, error) {
	if err := d.checkWrite(location); err != nil {
		return false, err
	}
	last, err := d.Last()
	if err != nil || location > last {
		return false, err
	}
	if written, err := d.loadImage(location); !written {
		return false, err
	}
	if location < last {
		clear(d.record)
		return true, d.store(location)
	}
	if last, err = d.writtenBefore(last); err != nil {
		return false, err
	}
	return true, d.file.Truncate(last * d.size())
}

// writtenBefore returns the nearest written location below the given one, or zero.
// A gap may have millions of records, so it is read in ever larger pieces.
func (d *Direct) writtenBefore(location int64) (int64, error) {
	const largestPiece = 1 << 20
	var piece []byte
	for count := int64(1); location > 1; count = min(2*count, largestPiece/d.size()+1) {
		count = min(count, location-1)
		location -= count
		piece = slices.Grow(piece[:0], int(count*d.size()))[:count*d.size()]
		if err := d.read(piece, location); err != nil {
			return 0, err
		}
		if !isUnwritten(piece) {
			location += int64(len(bytes.TrimRight(piece, "\x00"))-1) / d.size()
			_, err := d.loadImage(location)
			return location, err
		}
	}
	return 0, nil
}

func isUnwritten(records []byte) bool { return bytes.Count(records, []byte{0}) == len(records) }

type descriptor interface{ Fd() uintptr }

// TryLock takes the advisory lock on the whole file, unless another holds it.
func (d *Direct) TryLock() (bool, error) {
	file, ok := d.file.(descriptor)
	if !ok {
		return false, errors.ErrUnsupported
	}
	return tryLock(file.Fd())
}

// Unlock gives up the lock from TryLock.
func (d *Direct) Unlock() error {
	file, ok := d.file.(descriptor)
	if !ok {
		return errors.ErrUnsupported
	}
	return unlock(file.Fd())
}
