// Package files holds the external side of the Standard's file classes
// (chapter 10): access modes, lines in order, and records by location.
//
// Its errors say what is wrong as the end of a sentence. The caller adds the
// operation and the name of the file.
package files

import (
	"os"
	"strconv"
	"strings"
)

// Access is the access modes of a file object (10.1.1). Zero is the defaults.
type Access int64

const (
	appending Access = 1 << iota
	mustCreate
	mustExist
	mayCreate
	readOnly
	writeOnly
	purging
	synchronous

	creation  = mustCreate | mustExist | mayCreate
	direction = readOnly | writeOnly
)

// charsetShift places the number of a character set above the modes.
const charsetShift = 16

// With returns a changed by a parameter of setaccess, and whether that is a known mode.
func (a Access) With(mode string) (Access, bool) {
	switch mode = strings.ToLower(strings.TrimSpace(mode)); mode {
	case "append":
		return a | appending, true
	case "noappend":
		return a &^ appending, true
	case "create":
		return a&^creation | mustCreate, true
	case "nocreate":
		return a&^creation | mustExist, true
	case "anycreate":
		return a&^creation | mayCreate, true
	case "readonly":
		return a&^direction | readOnly, true
	case "writeonly":
		return a&^direction | writeOnly, true
	case "readwrite":
		return a &^ direction, true
	case "purge":
		return a | purging, true
	case "nopurge":
		return a &^ purging, true
	case "synchronous":
		return a | synchronous, true
	case "shared", "noshared", "rewind", "norewind":
		return a, true
	}
	size, found := strings.CutPrefix(mode, "bytesize:")
	bits, err := strconv.Atoi(strings.TrimSpace(size))
	return a, found && err == nil && (bits == 0 || bits == 8)
}

// WithCharset returns a with the number, from 1, by which the caller knows an encoding.
func (a Access) WithCharset(number int) Access {
	return a&(1<<charsetShift-1) | Access(number)<<charsetShift
}

// Charset returns the number of WithCharset, or zero.
func (a Access) Charset() int { return int(a >> charsetShift) }

// Synchronous reports whether output is passed on at once.
func (a Access) Synchronous() bool { return a&synchronous != 0 }

// Purges reports whether closing the file deletes it.
func (a Access) Purges() bool { return a&purging != 0 }

// OutputFlag returns the flags that open a sequential output file.
func (a Access) OutputFlag() int {
	if a&appending != 0 {
		return os.O_WRONLY | os.O_APPEND | a.creationFlag(mayCreate)
	}
	return os.O_WRONLY | os.O_TRUNC | a.creationFlag(mayCreate)
}

// DirectFlag returns the flags that open a direct file.
func (a Access) DirectFlag() int {
	if a&readOnly != 0 {
		return os.O_RDONLY | a.creationFlag(mustExist)
	}
	return os.O_RDWR | a.creationFlag(mustExist)
}

func (a Access) creationFlag(otherwise Access) int {
	if a&creation == 0 {
		a = otherwise
	}
	switch a & creation {
	case mustCreate:
		return os.O_CREATE | os.O_EXCL
	case mayCreate:
		return os.O_CREATE
	}
	return 0
}
