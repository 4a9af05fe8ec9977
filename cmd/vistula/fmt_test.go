package main

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestFmtKeepsWhatIsNotLayout(t *testing.T) {
	for _, test := range []struct {
		name, text, want string
		mode             os.FileMode
		status           status
	}{
		{"line ends and permissions", "begin\r\nx\r\nend", "begin\r\n   x\r\nend\r\n", 0o777, success},
		{"syntax error", "begin\nx:=\nend", "begin\nx:=\nend", 0o600, compileError},
		{"read-only", "x:=1", "x:=1", 0o444, usageError},
		{"damaged encoding", "\xff\xfex\x00!\x00\x00\xd8;\x00", "\xff\xfex\x00!\x00\x00\xd8;\x00", 0o600, usageError},
		{"guessed bytes", "x:=\"\xf1\x9f\"\n!å \xff;", "x := \"\xf1\x9f\"\n!å \xff;\n", 0o600, success},
		{"old text behind Ctrl-Z", "x:=1\r\n\x1aold", "x := 1\r\n\x1aold", 0o600, success},
	} {
		path := filepath.Join(t.TempDir(), "a.sim")
		if err := errors.Join(os.WriteFile(path, []byte(test.text), 0o600), os.Chmod(path, test.mode)); err != nil {
			t.Fatal(err)
		}
		before, _ := os.Stat(path)
		got := statusOf(func() error { return start([]string{"fmt", "-w", path}) })
		after, _ := os.Stat(path)
		if data, _ := os.ReadFile(path); string(data) != test.want || got != test.status || after.Mode() != before.Mode() {
			t.Errorf("%s: got %q, %v and %v", test.name, data, got, after.Mode())
		}
	}
}
