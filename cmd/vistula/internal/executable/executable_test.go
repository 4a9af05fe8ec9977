package executable

import (
	"bytes"
	"debug/macho"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

var payload = bytes.Repeat([]byte("a program "), 5000)

// TestMain lets the test's own executable show its payload.
func TestMain(m *testing.M) {
	if found, err := Payload(); err != nil {
		print(err.Error())
	} else if found != nil {
		print(bytes.Equal(found, payload))
	} else {
		m.Run()
	}
}

func TestACopyFindsItsPayload(t *testing.T) {
	built := must(With(must(os.ReadFile(must(os.Executable()))), payload))
	path := filepath.Join(t.TempDir(), "built.exe")
	expect := func(what string, file []byte, want string) {
		if err := os.WriteFile(path, file, 0o777); err != nil {
			t.Fatal(err)
		}
		if got, err := exec.Command(path).CombinedOutput(); err != nil || string(got) != want {
			t.Errorf("%s: got %q, %v", what, got, err)
		}
	}
	expect("as built", built, "true")
	if output, err := exec.Command("strip", path).CombinedOutput(); err == nil {
		expect("stripped", must(os.ReadFile(path)), "true")
	} else if len(output) > 0 {
		t.Errorf("strip: %s", output)
	}
	if f, _ := macho.NewFile(bytes.NewReader(built)); f == nil { // macOS would not start it
		built[bytes.LastIndex(built, payload)] ^= 1
		expect("damaged", built, "its checksum is wrong")
	}
}

func TestOtherFilesAreRefused(t *testing.T) {
	own := must(os.ReadFile(must(os.Executable())))
	for _, file := range [][]byte{nil, []byte("#!/bin/sh\n"), []byte("MZ"), own[:100], must(With(slices.Clone(own), payload))} {
		if _, err := With(file, payload); err == nil {
			t.Errorf("a file of %d bytes was taken", len(file))
		}
	}
}

// Nothing here can run the result, so it is compared with what Go's linker writes.
func TestMachO(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plain")
	build := exec.Command("go", "build", "-o", path, "./testdata")
	build.Env = append(os.Environ(), "GOOS=darwin", "GOARCH=arm64", "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	plain := must(os.ReadFile(path))
	built := must(With(slices.Clone(plain), payload))
	before, after := must(macho.NewFile(bytes.NewReader(plain))), must(macho.NewFile(bytes.NewReader(built)))
	for file, f := range map[*[]byte]*macho.File{&plain: before, &built: after} {
		at := slices.IndexFunc(f.Loads, func(l macho.Load) bool { return macho.LoadCmd(little.Uint32(l.Raw())) == codeSignatureCommand })
		start, size := little.Uint32(f.Loads[at].Raw()[8:]), little.Uint32(f.Loads[at].Raw()[12:])
		if got := (*file)[start:]; len(got) != int(size) || !bytes.Equal(got, signatureOf((*file)[:start], f.Segment("__TEXT"))) {
			t.Errorf("the file with %d commands does not end with its signature", f.Ncmd)
		}
		if last := f.Segment("__LINKEDIT"); last.Offset+last.Filesz != uint64(len(*file)) || last.Memsz < last.Filesz {
			t.Errorf("__LINKEDIT does not end the file: %+v", last.SegmentHeader)
		}
	}
	if !slices.Equal(before.Symtab.Syms, after.Symtab.Syms) || !slices.Equal(before.Dysymtab.IndirectSyms, after.Dysymtab.IndirectSyms) {
		t.Error("the symbols have changed")
	}
	symbol := after.Symtab.Syms[slices.IndexFunc(after.Symtab.Syms, func(s macho.Symbol) bool { return s.Name == "main.locator" })]
	home, program := after.Sections[symbol.Sect-1], after.Section("__program")
	distance := little.Uint64(must(home.Data())[symbol.Value-home.Addr+distanceField:])
	if symbol.Value+distance != program.Addr || !bytes.Equal(must(program.Data()), payload) {
		t.Errorf("the locator leads to %#x, and the payload is at %#x", symbol.Value+distance, program.Addr)
	}
}
