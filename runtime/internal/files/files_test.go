package files

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/source"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func modes(t *testing.T, names ...string) (a Access) {
	t.Helper()
	for _, name := range names {
		var known bool
		if a, known = a.With(name); !known {
			t.Fatalf("%q is not known", name)
		}
	}
	return a
}

func TestAccess(t *testing.T) {
	for _, test := range [][2]int{
		{modes(t).OutputFlag(), os.O_WRONLY | os.O_TRUNC | os.O_CREATE},
		{modes(t, "APPEND", "create", "nocreate").OutputFlag(), os.O_WRONLY | os.O_APPEND},
		{modes(t, "bytesize:8").DirectFlag(), os.O_RDWR},
		{modes(t, "readonly", "readwrite", "Create").DirectFlag(), os.O_RDWR | os.O_CREATE | os.O_EXCL},
	} {
		if test[0] != test[1] {
			t.Errorf("got flags %#x, want %#x", test[0], test[1])
		}
	}
	for _, mode := range []string{"", "8", "bytesize:7", "fast"} {
		if _, known := Access(0).With(mode); known {
			t.Errorf("%q is known", mode)
		}
	}
}

func TestInputInParts(t *testing.T) {
	in := NewInput(strings.NewReader("æbcde\r\n\nxyz"), source.Encoding{})
	for _, want := range []string{"æbcde", "de", "", "xyz"} {
		line, err := in.Peek()
		if string(line) != want || err != nil {
			t.Fatalf("got %q and %v, want %q", string(line), err, want)
		}
		in.Take(min(3, len(line)))
	}
	if _, err := in.Peek(); !errors.Is(err, io.EOF) || in.Number() != 3 {
		t.Errorf("got %v after line %d", err, in.Number())
	}
}

func fileWith(t *testing.T, contents string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "data")
	must(t, os.WriteFile(path, []byte(contents), 0o600))
	return path
}

func openDirect(t *testing.T, path string, access Access, width int) *Direct {
	t.Helper()
	file, err := os.OpenFile(path, access.DirectFlag(), 0)
	must(t, err)
	t.Cleanup(func() { must(t, file.Close()) })
	d, err := NewDirect(file, access, width)
	must(t, err)
	return d
}

func checkContents(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); string(got) != want {
		t.Errorf("the file has %q (%v), want %q", got, err, want)
	}
}

func TestDirectFormat(t *testing.T) {
	const first, gap, third = "ab      \n", "\x00\x00\x00\x00\x00\x00\x00\x00\x00", "ł😀  \n"
	path := fileWith(t, "")
	d, image := openDirect(t, path, 0, 2), make([]rune, 2)
	must(t, d.SetImage(3, []rune("ł😀")))
	must(t, d.SetImage(1, []rune("ab")))
	checkContents(t, path, first+gap+third)
	if written, err := d.Image(3, image); !written || string(image) != "ł😀" {
		t.Errorf("image 3 is %q, %v", string(image), err)
	}
	if written, err := d.Image(2, image); written || err != nil {
		t.Errorf("image 2 gave %v, %v", written, err)
	}
	if _, err := d.Image(4, image); !errors.Is(err, io.EOF) {
		t.Errorf("image 4 gave %v", err)
	}
	for i, want := range []bool{false, true, false} {
		if deleted, err := d.Delete(int64(i + 2)); deleted != want || err != nil {
			t.Errorf("deleting image %d gave %v, %v", i+2, deleted, err)
		}
	}
	checkContents(t, path, first)
}

type countedReads struct {
	*os.File
	reads int
}

func (c *countedReads) Read(p []byte) (int, error) {
	c.reads++
	return c.File.Read(p)
}

func TestDeletingTheLastImageSkipsAGapInFewReads(t *testing.T) {
	d := openDirect(t, fileWith(t, ""), 0, 2)
	file := &countedReads{File: d.file.(*os.File)}
	d.file = file
	locations := []int64{0, 5, 6, 8, 11, 15, 23, 32, 100_000, 500_000}
	for _, location := range locations[1:] {
		must(t, d.SetImage(location, []rune{0, 0}))
	}
	for i := len(locations) - 1; i > 0; i-- {
		file.reads = 0
		_, err := d.Delete(locations[i])
		must(t, err)
		if last, err := d.Last(); last != locations[i-1] || file.reads > 30 {
			t.Errorf("after deleting image %d with %d reads the last is %d (%v)", locations[i], file.reads, last, err)
		}
	}
}

func TestForeignFileIsLeftAlone(t *testing.T) {
	for _, contents := range []string{"short", "123456789", "too long\n"} {
		path := fileWith(t, contents)
		d := openDirect(t, path, 0, 2)
		_, readErr := d.Image(1, make([]rune, 2))
		_, deleteErr := d.Delete(1)
		if readErr == nil || deleteErr == nil || d.SetImage(1, []rune("ab")) == nil {
			t.Errorf("%q was taken for a direct file", contents)
		}
		checkContents(t, path, contents)
	}
}

func TestDirectAccessModes(t *testing.T) {
	path := fileWith(t, "ab")
	appender := openDirect(t, path, modes(t, "append", "writeonly"), 0)
	_, readErr := appender.Byte(1)
	if readErr == nil || appender.SetByte(2, 'x') == nil || openDirect(t, path, modes(t, "readonly"), 0).SetByte(1, 'x') == nil {
		t.Error("a forbidden transfer succeeded")
	}
	must(t, appender.SetByte(4, 'd'))
	checkContents(t, path, "ab\x00d")
}

func TestLockExcludes(t *testing.T) {
	path := fileWith(t, "")
	a, b := openDirect(t, path, 0, 0), openDirect(t, path, 0, 0)
	try := func(d *Direct, want bool) {
		t.Helper()
		taken, err := d.TryLock()
		if errors.Is(err, errors.ErrUnsupported) {
			t.Skip("this platform has no locks")
		}
		if taken != want || err != nil {
			t.Fatalf("got %v and %v, want %v", taken, err, want)
		}
	}
	try(a, true)
	try(b, false)
	must(t, a.Unlock())
	try(b, true)
}
