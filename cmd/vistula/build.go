package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// A built executable is this one, then a compiler.Bundle, then a trailer: the
// bundle's length, its checksum, and the mark.
const (
	bundleMark  = "\x00vistula"
	trailerSize = 8 + 4 + len(bundleMark)
)

// memoryVariable stands for --max-memory in a built executable, which has no flags.
const memoryVariable = "VISTULA_MAX_MEMORY"

func buildCommand() *cli.Command {
	return &cli.Command{
		Name: "build", Usage: "make one self-contained executable from a program", ArgsUsage: "PROGRAM",
		Description: "The executable holds the program's sources, for reports, and gives all its arguments to the program.",
		Flags:       compilerFlags(&cli.StringFlag{Name: "o", Usage: "write the executable to `EXE`", TakesFile: true}),
		Action:      build,
	}
}

func build(c *cli.Context) error {
	name, err := onlyArgument(c)
	if err != nil {
		return err
	}
	if c.String("o") == "" {
		return wrongUsage(c, "build needs -o EXE")
	}
	loaded, err := loadProgram(c, name)
	if err != nil {
		return err
	}
	if _, err := vm.Link(loaded, nil); err != nil {
		return reporterOf(c).reportError(compileError, err)
	}
	bundle, err := compiler.Bundle(loaded)
	if err != nil {
		return err
	}
	executable, err := withBundle(bundle)
	if err != nil {
		return err
	}
	return writeOutput(c.String("o"), executable, 0o777, name, loaded)
}

func withBundle(bundle []byte) ([]byte, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	data, err := os.ReadFile(self)
	data = binary.LittleEndian.AppendUint64(append(data, bundle...), uint64(len(bundle)))
	data = binary.LittleEndian.AppendUint32(data, crc32.ChecksumIEEE(bundle))
	return append(data, bundleMark...), err
}

// ownBundle returns the bundle of a built executable. One that cannot read
// itself is taken to be plain Vistula.
func ownBundle() ([]byte, error) {
	path, err := os.Executable()
	if err != nil {
		return nil, nil
	}
	self, err := os.Open(path)
	if err != nil {
		return nil, nil
	}
	defer func() { _ = self.Close() }()
	var trailer [trailerSize]byte
	end, err := self.Seek(-int64(trailerSize), io.SeekEnd)
	if err == nil {
		_, err = self.ReadAt(trailer[:], end)
	}
	if err != nil || !bytes.HasSuffix(trailer[:], []byte(bundleMark)) {
		return nil, nil
	}
	bundle := make([]byte, min(binary.LittleEndian.Uint64(trailer[:]), uint64(end)))
	_, err = self.ReadAt(bundle, end-int64(len(bundle)))
	if err == nil && crc32.ChecksumIEEE(bundle) != binary.LittleEndian.Uint32(trailer[8:]) {
		err = errors.New("its checksum is wrong")
	}
	return bundle, err
}

func runBundle(bundle []byte, args []string) error {
	loaded, err := compiler.Unbundle(bundle)
	if err != nil {
		return damagedExecutable(err)
	}
	engine, err := engineOf("")
	if err != nil {
		return err
	}
	options := vm.Options{Engine: engine, MemorySetting: "the environment variable " + memoryVariable}
	if size := os.Getenv(memoryVariable); size != "" {
		if options.MaxMemory, err = parseSize(size); err != nil {
			return fmt.Errorf("%s: %v", memoryVariable, err)
		}
	}
	return execution{options: options, args: args}.run(loaded)
}

func damagedExecutable(cause error) error {
	return fmt.Errorf("the program in this executable is damaged: %v", cause)
}
