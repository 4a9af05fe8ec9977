//go:build amd64 || arm64

package tests

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

// The refusal is the one that systemd's MemoryDenyWriteExecute asks for. A process
// hands it down and cannot take it back, so the test runs again in a process of its own.
func TestWithoutExecutableMemory(t *testing.T) {
	const mark = "VISTULA_TEST_REFUSAL"
	if os.Getenv(mark) == "" {
		if _, err := unix.PrctlRetInt(unix.PR_GET_MDWE, 0, 0, 0, 0); err != nil {
			t.Skip("this needs Linux 6.3: ", err)
		}
		again := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		again.Env = append(os.Environ(), mark+"=own", "VISTULA_TEST_BINARY="+vistula)
		if output, err := again.CombinedOutput(); err != nil {
			t.Errorf("%v\n%s", err, output)
		}
		return
	}
	if err := unix.Prctl(unix.PR_SET_MDWE, unix.PR_MDWE_REFUSE_EXEC_GAIN, 0, 0, 0); err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	writeFile(t, filepath.Join(folder, "main.sim"), []byte("begin outint(6 * 7, 0) end"))
	got := outcomeOf(t, command(t, folder, "native", vistula, "run", "--stats", "main.sim"))
	if got.status != 0 || got.stdout != "42\n" || !strings.Contains(got.stderr, "engine: interp\nnot native because: the system refuses executable memory") {
		t.Error(got)
	}
}
