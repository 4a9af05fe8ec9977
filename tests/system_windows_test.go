package tests

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"unicode/utf16"
	"unsafe"

	"golang.org/x/sys/windows"
)

// project writes files, given as names and texts, with CRLF line ends into a folder whose name needs care.
func project(t *testing.T, files ...string) string {
	folder := filepath.Join(t.TempDir(), "Mój projekt")
	for i := 0; i < len(files); i += 2 {
		writeFile(t, filepath.Join(folder, files[i]), []byte(strings.ReplaceAll(files[i+1], "\n", "\r\n")))
	}
	return folder
}

func expectOutput(t *testing.T, cmd *exec.Cmd, want string) {
	t.Helper()
	if got := outcomeOf(t, cmd); got != (outcome{stdout: want}) {
		t.Errorf("%s: want %q, got %v", cmd, want, got)
	}
}

func TestWindowsPaths(t *testing.T) {
	libraries := project(t, `b\far.sim`, "integer procedure far; far := 100;\n")
	folder := project(t, `lib\near.sim`, "integer procedure near; near := 20;\n", `parts\three.sim`, "integer three = 3;\n", "data.txt", "4000\n",
		"main.sim", `begin
   external integer procedure near = "lib\near.sim";
   external integer procedure far;
%INSERT parts\three.sim
   inspect new InFile(argument(1)) do begin open(blanks(9)); sysout.outint(inint + far + near + three + sysin.inint, 0); close end
end
`)
	drive, data := filepath.VolumeName(folder), filepath.Join(folder, "data.txt")
	main := filepath.Join(folder, "main.sim")
	run := func(engine, from, want, program string, args ...string) {
		cmd := command(t, from, engine, program, args...)
		cmd.Env = append(cmd.Env, "VISTULA_PATH="+filepath.Join(libraries, "a")+";"+filepath.Join(libraries, "b")+`\`)
		cmd.Stdin = strings.NewReader("50000\r\n\x1a")
		expectOutput(t, cmd, want)
	}
	for _, engine := range engines {
		for _, name := range []string{main, filepath.ToSlash(main), strings.ToUpper(main), main[len(drive):], `\\?\` + main, drive + "main.sim", `lib\..\main.sim`} {
			run(engine, folder, "54123\n", vistula, "run", name, "--", data)
		}
		built := filepath.Join(libraries, engine+".exe")
		run(engine, libraries, "", vistula, "build", main, "-o", built)
		run(engine, folder, "54123\n", built, `.\data.txt`)
	}
}

// started is a program whose input stays open.
type started struct {
	*exec.Cmd
	stdin  io.WriteCloser
	stdout io.ReadCloser
	stderr strings.Builder
}

// startUntil runs a program until it has written a line.
func startUntil(t *testing.T, folder, engine, line string) *started {
	p := &started{Cmd: command(t, folder, engine, vistula, "run", "main.sim")}
	p.Stderr = &p.stderr
	p.stdin, _ = p.StdinPipe()
	p.stdout, _ = p.StdoutPipe()
	if err := p.Start(); err != nil {
		t.Fatal(err)
	}
	if got, err := bufio.NewReader(p.stdout).ReadString('\n'); got != line {
		t.Fatalf("got %q, %v\n%s", got, err, &p.stderr)
	}
	return p
}

func TestWindowsLocks(t *testing.T) {
	onBothEngines(t, func(t *testing.T, engine string) {
		folder := project(t, "main.sim", `begin inspect new DirectFile("shared") do begin
   setaccess("shared"); setaccess("anycreate"); open(blanks(4));
   sysout.outint(lock(0.05, 1, 1), 0); sysout.outimage;
   sysin.lastitem; close
end end`)
		holder := startUntil(t, folder, engine, "0\n")
		expectOutput(t, command(t, folder, engine, vistula, "run", "main.sim"), "-1\n")
		if _, err := holder.stdin.Close(), holder.Wait(); err != nil {
			t.Fatal(err)
		}
		expectOutput(t, command(t, folder, engine, vistula, "run", "main.sim"), "0\n")
	})
}

func TestWindowsClosedPipe(t *testing.T) {
	onBothEngines(t, func(t *testing.T, engine string) {
		p := startUntil(t, project(t, "main.sim", `begin while true do begin outtext("y"); outimage end end`), engine, "y\n")
		if _, _ = p.stdout.Close(), p.Wait(); p.ProcessState.ExitCode() != 141 || p.stderr.Len() > 0 {
			t.Errorf("%v\n%s", p.ProcessState, &p.stderr)
		}
	})
}

// inOwnConsole reports whether the test has a console to itself. If not, it runs the test again with one.
func inOwnConsole(t *testing.T) bool {
	const mark = "VISTULA_TEST_CONSOLE"
	if os.Getenv(mark) != "" {
		return true
	}
	again := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	again.Env = append(os.Environ(), mark+"=own", "VISTULA_TEST_BINARY="+vistula)
	again.SysProcAttr = &syscall.SysProcAttr{CreationFlags: windows.CREATE_NO_WINDOW}
	if output, err := again.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, output)
	}
	return false
}

var kernel32 = windows.NewLazySystemDLL("kernel32.dll")

func TestWindowsCtrlC(t *testing.T) {
	if !inOwnConsole(t) {
		return
	}
	signal.Notify(make(chan os.Signal, 1), os.Interrupt)
	for _, engine := range engines {
		for _, statement := range []string{"while true do", "inimage"} {
			folder := project(t, "main.sim", `begin ref(OutFile) f; integer i;
   f :- new OutFile("log"); f.open(blanks(4)); f.outtext("kept");
   for i := 1 step 1 until 20000 do begin outtext("ready"); outimage end;
   `+statement+"\nend")
			p := startUntil(t, folder, engine, "ready\n")
			if err := windows.GenerateConsoleCtrlEvent(windows.CTRL_C_EVENT, 0); err != nil {
				t.Fatal(err)
			}
			_, _ = io.Copy(io.Discard, p.stdout)
			_ = p.Wait()
			if log := string(readFile(t, filepath.Join(folder, "log"))); p.ProcessState.ExitCode() != 3 || !strings.Contains(p.stderr.String(), "error[interrupted]") || log != "kept\n" {
				t.Errorf("%s, %s: %v, with %q in the file\n%s", engine, statement, p.ProcessState, log, &p.stderr)
			}
		}
	}
}

func TestWindowsConsole(t *testing.T) {
	if !inOwnConsole(t) {
		return
	}
	open := func(name string) *os.File {
		file, err := os.OpenFile(name, os.O_RDWR, 0)
		if err != nil {
			t.Fatal(err)
		}
		return file
	}
	keyboard, screen := open("CONIN$"), open("CONOUT$")
	var count uint32
	for _, unit := range utf16.Encode([]rune("żółć\r")) {
		key := struct { // INPUT_RECORD
			kind                  uint16
			down                  uint32
			repeats, key, _, unit uint16
			_                     uint32
		}{kind: windows.KEY_EVENT, down: 1, repeats: 1, unit: unit}
		if unit == '\r' {
			key.key = windows.VK_RETURN
		}
		if ok, _, err := kernel32.NewProc("WriteConsoleInputW").Call(keyboard.Fd(), uintptr(unsafe.Pointer(&key)), 1, uintptr(unsafe.Pointer(&count))); ok == 0 {
			t.Fatal(err)
		}
	}
	cmd := command(t, project(t, "main.sim", `begin inimage; outtext("Wisła " & sysin.image.strip); outint(sysin.image.strip.length, 2) end`), "", vistula, "main.sim")
	cmd.Stdin, cmd.Stdout, cmd.Stderr = keyboard, screen, screen
	failure := cmd.Run()
	cells := make([]uint16, 800)
	if ok, _, err := kernel32.NewProc("ReadConsoleOutputCharacterW").Call(screen.Fd(), uintptr(unsafe.Pointer(&cells[0])), uintptr(len(cells)), 0, uintptr(unsafe.Pointer(&count))); ok == 0 {
		t.Fatal(err)
	}
	if shown := string(utf16.Decode(cells[:count])); failure != nil || !strings.Contains(shown, "Wisła żółć 4") {
		t.Errorf("%v, and the screen shows %q", failure, strings.Fields(shown))
	}
}
