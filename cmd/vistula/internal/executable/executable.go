// Package executable puts a payload into a copy of an executable, and finds it there when the copy runs.
//
// The payload becomes a read-only section that the system maps with the rest of the
// program, so tools that strip or sign an executable take it for ordinary data. One
// variable, the locator, is overwritten in the copy to say where that section is.
package executable

// This file's use of unsafe reads the payload, which the system has mapped and Go knows nothing of.

import (
	"bytes"
	"debug/elf"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"runtime/debug"
	"unsafe"
)

// A locator is a mark, then the payload's distance from the locator, its length and its checksum.
const (
	distanceField = 16
	lengthField   = distanceField + 8
	checksumField = lengthField + 8
	locatorSize   = checksumField + 4
)

// locator is written byte by byte, so that no string constant puts its mark into the file a second time.
var locator = [locatorSize]byte{0xff, 'v', 'i', 's', 't', 'u', 'l', 'a', 0, 'p', 'a', 'y', 'l', 'o', 'a', 'd'}

var little = binary.LittleEndian

// Payload returns that of the running executable, or nil if it has none.
func Payload() (payload []byte, err error) {
	length := little.Uint64(locator[lengthField:])
	if length == 0 {
		return nil, nil
	}
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if recover() != nil {
			payload, err = nil, errors.New("the file is cut short")
		}
	}()
	start := unsafe.Add(unsafe.Pointer(&locator), little.Uint64(locator[distanceField:]))
	if payload = bytes.Clone(unsafe.Slice((*byte)(start), length)); crc32.ChecksumIEEE(payload) != little.Uint32(locator[checksumField:]) {
		return nil, errors.New("its checksum is wrong")
	}
	return payload, nil
}

// A format is an executable that has been parsed.
type format interface {
	// addressOf returns the address at which a byte of the file is mapped, if it is.
	addressOf(offset uint64) (uint64, bool)
	// freeAddress returns the address that add will give the payload.
	freeAddress() uint64
	// add returns the file, which it may change, with the payload.
	add(file, payload []byte) ([]byte, error)
}

// With returns an executable that has a payload, which must not be empty. It changes file.
func With(file, payload []byte) (result []byte, err error) {
	// The system has run the file, so it is sound. But a packer may have left headers that point outside it.
	defer func() {
		if fault := recover(); fault != nil {
			result, err = nil, fmt.Errorf("its headers are unusual: %v", fault)
		}
	}()
	var f format
	switch file = ownSlice(file); {
	case bytes.HasPrefix(file, []byte(elf.ELFMAG)):
		f, err = parseELF(file)
	case bytes.HasPrefix(file, []byte("MZ")):
		f, err = parsePE(file)
	default:
		f, err = parseMachO(file)
	}
	if err != nil {
		return nil, err
	}
	at := bytes.Index(file, locator[:])
	address, mapped := f.addressOf(uint64(at))
	if at < 0 || !mapped || bytes.Contains(file[at+1:], locator[:]) {
		return nil, errors.New("it has been packed or changed")
	}
	little.PutUint64(file[at+distanceField:], f.freeAddress()-address)
	little.PutUint64(file[at+lengthField:], uint64(len(payload)))
	little.PutUint32(file[at+checksumField:], crc32.ChecksumIEEE(payload))
	return f.add(file, payload)
}

var errNoRoom = errors.New("its headers have no room for another section")

func alignUp[T uint32 | uint64 | int](n, unit T) T { return (n + unit - 1) / unit * unit }

// padded fills data with zeros up to a multiple of unit.
func padded(data []byte, unit int) []byte {
	return append(data, make([]byte, alignUp(len(data), unit)-len(data))...)
}

// The next three functions move headers of a fixed size. They panic if there is no room for one.

func decoded[T any](data []byte, order binary.ByteOrder) (header T) {
	must(binary.Decode(data, order, &header))
	return header
}

func encode(data []byte, order binary.ByteOrder, header any) {
	must(binary.Encode(data, order, header))
}

func appended(data []byte, order binary.ByteOrder, header any) []byte {
	return must(binary.Append(data, order, header))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
