package tests

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

// patience is long enough that only a hang exhausts it.
const patience = 3 * time.Minute

var engines = []string{"native", "interp"}

// vistula is the path of the command under test.
var vistula string

// emulator, if it is not empty, runs the programs under test. See platforms/run.
var emulator = os.Getenv("VISTULA_TEST_EMULATOR")

func TestMain(m *testing.M) {
	if vistula = os.Getenv("VISTULA_TEST_BINARY"); vistula != "" {
		os.Exit(m.Run())
	}
	folder, err := os.MkdirTemp("", "vistula-tests")
	if err != nil {
		log.Fatal(err)
	}
	vistula = filepath.Join(folder, "vistula")
	if runtime.GOOS == "windows" {
		vistula += ".exe"
	}
	status := 1
	if output, err := exec.Command("go", "build", "-o", vistula, "../cmd/vistula").CombinedOutput(); err != nil {
		log.Printf("cannot build vistula: %v\n%s", err, output)
	} else {
		status = m.Run()
	}
	if err := os.RemoveAll(folder); err != nil {
		log.Print(err)
	}
	os.Exit(status)
}

// dependOnSources lists the product's folders. The go command cannot see what
// went into the binary, and would otherwise reuse a result after an edit.
func dependOnSources(t *testing.T) {
	for _, folder := range []string{"cmd", "compiler", "grammar", "runtime", "stdlib"} {
		filesUnder(t, filepath.Join("..", folder), "")
	}
}

func filesUnder(t *testing.T, root, suffix string) (paths []string) {
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && strings.HasSuffix(path, suffix) {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil || len(paths) == 0 {
		t.Fatalf("no files under %s: %v", root, err)
	}
	return paths
}

type outcome struct {
	status         int
	stdout, stderr string
}

func (o outcome) String() string {
	return fmt.Sprintf("exit %d\n-- stdout --\n%.4000s-- stderr --\n%.4000s", o.status, o.stdout, o.stderr)
}

// command returns a process that no setting of the user's affects, and that ends with the test.
func command(t *testing.T, folder, engine, program string, args ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	t.Cleanup(cancel)
	if emulator != "" {
		program, args = emulator, append([]string{program}, args...)
	}
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Dir = folder
	cmd.Env = append(os.Environ(), "VISTULA_ENGINE="+engine, "VISTULA_PATH=")
	return cmd
}

func outcomeOf(t *testing.T, cmd *exec.Cmd) outcome {
	t.Helper()
	var stdout, stderr bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	var exit *exec.ExitError
	if err := cmd.Run(); err != nil && (!errors.As(err, &exit) || !exit.Exited()) {
		t.Fatalf("%s: %v\n%.4000s", cmd, err, &stderr)
	}
	return outcome{cmd.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

func onBothEngines(t *testing.T, test func(t *testing.T, engine string)) {
	for _, engine := range engines {
		t.Run(engine, func(t *testing.T) {
			t.Parallel()
			test(t, engine)
		})
	}
}

func readFile(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func writeFile(t testing.TB, path string, data []byte) {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, data, 0o666)); err != nil {
		t.Fatal(err)
	}
}
