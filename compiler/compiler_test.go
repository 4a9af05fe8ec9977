package compiler_test

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/source"
)

const (
	store = `class Store(size); integer size; virtual: procedure empty; begin
   integer total;
   class Item; begin ref(Item) next; end;
   procedure add(n); name n; integer n; total := total + n;
end;`
	user = `external class Store;
Store(1) begin Item class Big;; procedure empty; total := 0; add(size); empty; new Big end`
)

type folder fstest.MapFS

func folderOf(namesAndTexts ...string) folder {
	f := folder{}
	for pair := range slices.Chunk(namesAndTexts, 2) {
		f.put(pair[0], []byte(pair[1]))
	}
	return f
}

func (f folder) put(name string, data []byte) { f[name] = &fstest.MapFile{Data: data} }

func (f folder) try(t testing.TB, name string, path ...string) (*bytecode.Loaded, diag.List) {
	t.Helper()
	loaded, diagnostics, err := compiler.Load(name, compiler.Config{FS: fstest.MapFS(f), Path: path})
	if err != nil || (loaded == nil) != diagnostics.HasErrors() {
		t.Fatalf("%s: module %t, error %v\n%s", name, loaded != nil, err, diagnostics.Render(diag.Plain))
	}
	return loaded, diagnostics
}

func (f folder) load(t testing.TB, name string, path ...string) *bytecode.Loaded {
	t.Helper()
	loaded, diagnostics := f.try(t, name, path...)
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics.Render(diag.Plain))
	}
	return loaded
}

func (f folder) compile(t testing.TB, name string) []byte {
	t.Helper()
	data := bytecode.Encode(f.load(t, name).Module)
	f.put(strings.TrimSuffix(name, ".sim")+bytecode.Extension, data)
	return data
}

func used(t *testing.T, m *bytecode.Loaded, name string) *bytecode.Loaded {
	t.Helper()
	i := slices.IndexFunc(m.Uses, func(library *bytecode.Loaded) bool { return library.Name == name })
	if i < 0 {
		t.Fatalf("%s does not use %s", m.Name, name)
	}
	return m.Uses[i]
}

func TestOutputDoesNotDependOnThePlace(t *testing.T) {
	f := folderOf("store.sim", store, "main.sim", user, "deep/down/store.sim", store, "deep/down/main.sim", user)
	if !bytes.Equal(f.compile(t, "main.sim"), f.compile(t, "deep/down/main.sim")) {
		t.Error("the modules differ")
	}
}

func TestCompiledFormServesWhileTheTextIsTheSame(t *testing.T) {
	f := folderOf("store.sim", store, "main.sim", user)
	marked := f.load(t, "store.sim").Module
	marked.Texts = append(marked.Texts, "mark")
	f.put("store.vbc", bytecode.Encode(marked))
	for text, want := range map[string]bool{store: true, strings.ReplaceAll(store, "\n", "\r\n"): true, store + "\n": false} {
		f.put("store.sim", []byte(text))
		library := used(t, f.load(t, "main.sim"), "store")
		if got := slices.Contains(library.Texts, "mark"); got != want || library.Files[0].Text == "" {
			t.Errorf("%q: compiled form %t, source %q", text, got, library.Files[0].Text)
		}
	}
}

func TestSourceReplacesDamagedForm(t *testing.T) {
	f := folderOf("store.sim", store, "store.vbc", "rubbish", "main.sim", user)
	used(t, f.load(t, "main.sim"), "store")
}

func TestEditedSourceIsNotShown(t *testing.T) {
	f := folderOf("store.sim", store, "main.sim", user)
	f.compile(t, "main.sim")
	f.put("main.sim", []byte("\n"+user))
	if file := f.load(t, "main.vbc").Files[0]; *file != (diag.File{Name: "main.sim"}) {
		t.Errorf("got %+v", file)
	}
}

func TestNamesThatDifferInCaseAreAmbiguous(t *testing.T) {
	_, diagnostics := folderOf("store.sim", store, "Store.sim", store, "main.sim", user).try(t, "main.sim")
	if len(diagnostics) != 1 || diagnostics[0].Code != diag.AmbiguousLibrary || diagnostics[0].Span.Line != 1 {
		t.Error(diagnostics.Render(diag.Plain))
	}
}

func TestCopiesAreOneLibrary(t *testing.T) {
	main := folderOf(
		"store.sim", store, "lib/store.sim", store, "lib/queue.sim", "external class Store; Store class Queue;;",
		"main.sim", "external class Store, Queue; begin ref(Store) s; s :- new Queue(1) end",
	).load(t, "main.sim", "lib")
	if used(t, main, "store") != used(t, used(t, main, "queue"), "store") {
		t.Error("Store is two modules")
	}
}

func TestProcedureCyclesAreCompleteAndAgree(t *testing.T) {
	main := folderOf(
		"a.sim", "external procedure b; procedure a; begin outtext(\"a\"); b; c end;",
		"b.sim", "external procedure c; procedure b; begin outtext(\"b\"); c end;",
		"c.sim", "external procedure a; procedure c; begin external procedure b; outtext(\"c\"); a; b end;",
		"main.sim", "external procedure a; begin a end",
	).load(t, "main.sim")
	m := used(t, main, "a")
	for _, next := range []string{"b", "c", "a"} {
		for i, imported := range m.Imports {
			if !imported.Standard && imported.Fingerprint != m.Uses[i].Fingerprint {
				t.Errorf("%s has the wrong fingerprint of %s", m.Name, imported.Name)
			}
		}
		if !slices.Contains(m.Texts, m.Name) {
			t.Errorf("%s has no body", m.Name)
		}
		m = used(t, m, next)
	}
	if m != used(t, main, "a") {
		t.Error("the cycle does not close")
	}
}

func TestBundle(t *testing.T) {
	want := folderOf("store.sim", store, "main.sim", user).load(t, "main.sim")
	data, err := compiler.Bundle(want, source.Encoding{})
	if err != nil {
		t.Fatal(err)
	}
	got, _, err := compiler.Unbundle(data)
	if err != nil {
		t.Fatal(err)
	}
	library, environment := used(t, got, "store"), used(t, got, bytecode.EnvironmentModule)
	if bytecode.Disassemble(got.Module) != bytecode.Disassemble(want.Module) || library.Files[0].Text != store {
		t.Error("the code or a source has changed")
	}
	if !environment.Standard || used(t, library, bytecode.EnvironmentModule) != environment {
		t.Error("the environment is not the one standard module")
	}
}

// withChecksum repairs the checksum as docs/module-format.md describes it.
func withChecksum(data []byte) []byte {
	if data = slices.Clone(data); len(data) >= 12 {
		binary.LittleEndian.PutUint32(data[8:], crc32.ChecksumIEEE(data[12:]))
	}
	return data
}
