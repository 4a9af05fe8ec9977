package tools

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-dap"
)

type object = map[string]any

// An editor is a client of vistula dap.
type editor struct {
	place
	adapter *exec.Cmd
	in      io.WriteCloser
	out     *bufio.Reader
	// output is what the output events have had, and events are those not waited for yet.
	output string
	events []dap.Message
	// thread is the one that a motion is for, which is at first the one that has stopped.
	thread int
}

func (p place) newEditor() *editor { return p.editorWith(object{}) }

func (p place) editorWith(initialization object) *editor {
	e := &editor{place: p, adapter: p.command("dap")}
	e.adapter.Dir = "" // the launch's cwd must do the work
	out, err := e.adapter.StdoutPipe()
	p.must(err)
	e.in, err = e.adapter.StdinPipe()
	p.must(err)
	e.out = bufio.NewReader(out)
	p.must(e.adapter.Start())
	initialization["adapterID"] = "simula"
	ask[*dap.InitializeResponse](e, "initialize", initialization)
	return e
}

func (e *editor) launch(arguments object) {
	arguments["program"], arguments["cwd"] = "main.sim", e.folder
	ask[*dap.LaunchResponse](e, "launch", arguments)
	await[*dap.InitializedEvent](e)
}

func (e *editor) receive() dap.Message {
	e.Helper()
	message, err := dap.ReadProtocolMessage(e.out)
	e.must(err)
	if output, ok := message.(*dap.OutputEvent); ok {
		e.output += output.Body.Output
		return e.receive()
	}
	return message
}

func is[T dap.Message](e *editor, message dap.Message) T {
	e.Helper()
	result, ok := message.(T)
	if !ok {
		e.Fatalf("want %T, got %+v after\n%s", result, message, e.output)
	}
	return result
}

func ask[T dap.Message](e *editor, command string, arguments object) T {
	e.Helper()
	data, err := json.Marshal(object{"seq": 1, "type": "request", "command": command, "arguments": arguments})
	e.must(err)
	e.must(dap.WriteBaseMessage(e.in, data))
	for {
		message := e.receive()
		if _, isEvent := message.(dap.EventMessage); !isEvent {
			return is[T](e, message)
		}
		e.events = append(e.events, message)
	}
}

func await[T dap.Message](e *editor) T {
	e.Helper()
	if len(e.events) == 0 {
		return is[T](e, e.receive())
	}
	first := e.events[0]
	e.events = e.events[1:]
	return is[T](e, first)
}

func (e *editor) frames(thread int) []dap.StackFrame {
	return ask[*dap.StackTraceResponse](e, "stackTrace", object{"threadId": thread}).Body.StackFrames
}

func (e *editor) chain(thread int) (chain string) {
	for _, frame := range e.frames(thread) {
		chain += fmt.Sprintf(" < %s:%d", frame.Name, frame.Line)
	}
	return chain
}

// move makes a request that lets the program run, and checks the reason and the chain of the next stop.
func (e *editor) move(command, want string) {
	e.Helper()
	ask[dap.ResponseMessage](e, command, object{"threadId": e.thread})
	stop := await[*dap.StoppedEvent](e).Body
	if got := stop.Reason + e.chain(stop.ThreadId); got != want {
		e.Fatalf("after %s: want %s, got %s", command, want, got)
	}
	e.thread = stop.ThreadId
}

func (e *editor) variables(reference int, more object) (text string) {
	more["variablesReference"] = reference
	for _, v := range ask[*dap.VariablesResponse](e, "variables", more).Body.Variables {
		text += v.Name + " = " + v.Value + "; "
	}
	return text
}

func (e *editor) evaluate(expression string) dap.EvaluateResponseBody {
	return ask[*dap.EvaluateResponse](e, "evaluate", object{"expression": expression}).Body
}

func (e *editor) breakAt(breakpoints ...object) []dap.Breakpoint {
	source := object{"path": filepath.Join(e.folder, "main.sim")}
	return ask[*dap.SetBreakpointsResponse](e, "setBreakpoints", object{"source": source, "breakpoints": breakpoints}).Body.Breakpoints
}

func (e *editor) disconnect() {
	ask[*dap.DisconnectResponse](e, "disconnect", nil)
	_, err := io.Copy(io.Discard, e.out)
	e.must(err)
	e.must(e.adapter.Wait())
}

func TestEditorFindsADanglingReference(t *testing.T) {
	onBothEngines(t, `begin
   class Ship(tons); integer tons;;
   ref(Ship) array moored(1:3);
   ref(Ship) order;
   procedure sail(berth); integer berth;
      kill(moored(berth));
   integer i;
   for i := 1, 2, 3 do
      moored(i) :- new Ship(10 * i);
   order :- moored(2);
   outtext("żagle"); outimage;
   sail(1); sail(2);
   outint(order.tons, 0)
end`, func(p place) {
		e := p.newEditor()
		e.launch(object{})
		set := e.breakAt(object{"line": 9, "condition": "i = 3"}, object{"line": 99}, object{"line": 9, "condition": "i ="})
		if !set[0].Verified || set[1].Verified || set[2].Verified {
			e.Errorf("the breakpoints are %+v", set)
		}
		e.move("configurationDone", "breakpoint < main block:9")
		ships := e.evaluate("moored").VariablesReference
		e.expect(e.variables(ships, object{"start": 1, "count": 2, "filter": "indexed"})+"|", "(2) = Ship#2; (3) = none; |")
		victim := ask[*dap.DataBreakpointInfoResponse](e, "dataBreakpointInfo", object{"variablesReference": ships, "name": "(2)"}).Body.DataId
		ask[*dap.SetDataBreakpointsResponse](e, "setDataBreakpoints", object{"breakpoints": []object{{"dataId": victim}}})

		e.move("continue", "data breakpoint < procedure sail:6 < main block:12")
		e.expect(e.output, "żagle\n")
		scopes := ask[*dap.ScopesResponse](e, "scopes", object{"frameId": e.frames(1)[0].Id}).Body.Scopes
		e.expect(e.variables(scopes[0].VariablesReference, object{})+e.variables(scopes[1].VariablesReference, object{}),
			"berth = 2; moored = ref(Ship) array (1:3); order = Ship#2; i = 3; ")

		e.move("continue", "exception < main block:13")
		e.expect(ask[*dap.ExceptionInfoResponse](e, "exceptionInfo", object{"threadId": 1}).Body.ExceptionId, "dangling-reference")
		e.expect(e.evaluate("order").Result, "dangling (Ship#2, killed at main.sim:6)")
		ask[*dap.ContinueResponse](e, "continue", nil)
		if status := await[*dap.ExitedEvent](e).Body.ExitCode; status != 3 || strings.Count(e.output, "error[dangling-reference]") != 1 {
			e.Errorf("the status is %d after\n%s", status, e.output)
		}
		await[*dap.TerminatedEvent](e)
		e.disconnect()
	})
}

func TestCoroutinesAreThreads(t *testing.T) {
	onBothEngines(t, `Simulation begin
   Process class Car(pause); real pause;
   begin
      procedure drive;
         hold(pause);
      drive;
      pause := 0
   end;
   activate new Car(5);
   activate new Car(2);
   hold(10);
   while true do time
end`, func(p place) {
		e := p.newEditor()
		e.launch(object{"stopOnEntry": true})
		ask[*dap.SetFunctionBreakpointsResponse](e, "setFunctionBreakpoints", object{"breakpoints": []object{{"name": "drive", "condition": "pause < 3"}}})
		e.move("configurationDone", "entry < main program:1")
		e.move("continue", "breakpoint < procedure drive:5 < Car#2:6 < Simulation block:10")
		threads := ""
		for _, thread := range ask[*dap.ThreadsResponse](e, "threads", nil).Body.Threads {
			threads += thread.Name + e.chain(thread.Id) + "\n"
		}
		e.expect(threads, "main program < Simulation block:10\nCar#1 (suspended) < procedure drive:5 < Car#1:6\nCar#2 (active) < ")
		scopes := ask[*dap.ScopesResponse](e, "scopes", object{"frameId": e.frames(1)[0].Id}).Body.Scopes
		e.expect(e.variables(scopes[len(scopes)-1].VariablesReference, object{}), "1. at 0.0 = Car#2; 2. at 0.0 = main program; 3. at 5.0 = Car#1; ")
		e.move("stepOut", "step < Car#2:7 < Simulation block:11")
		e.move("next", "step < Car#1:7 < Simulation block:11")
		e.move("stepIn", "step < Simulation block:12")
		ask[*dap.ContinueResponse](e, "continue", nil)
		ask[*dap.ErrorResponse](e, "scopes", object{"frameId": 1})
		e.move("pause", "pause < Simulation block:12")
		ask[*dap.ContinueResponse](e, "continue", nil)
		e.disconnect()
	})
}

func TestLaunchArguments(t *testing.T) {
	onBothEngines(t, `begin external procedure greet; greet(argument(1)); outint(maxint, 11) end`, func(p place) {
		p.must(os.Mkdir(filepath.Join(p.folder, "lib"), 0o777))
		p.write("lib/greet.sim", "procedure greet(whom); text whom;\n   outtext(whom);")
		e := p.newEditor()
		for want, arguments := range map[string]object{"names no program": {}, "standard, portable or cim": {"program": "main.sim", "dialect": "other"},
			"arguments of launch are wrong": {"program": 1}, "main.sim:1:": {"program": "main.sim", "cwd": p.folder}} {
			e.expect(ask[*dap.ErrorResponse](e, "launch", arguments).Message, want)
		}
		e.launch(object{"args": []string{"Ada"}, "libraries": []string{"lib"}, "dialect": "portable"})
		ask[*dap.SetBreakpointsResponse](e, "setBreakpoints", object{"source": object{"path": filepath.Join(p.folder, "lib", "greet.sim")}, "breakpoints": []object{{"line": 1}}})
		e.move("configurationDone", "breakpoint < procedure greet:2 < main block:1")
		ask[*dap.ErrorResponse](e, "variables", object{"variablesReference": 77})
		ask[*dap.ErrorResponse](e, "stepBack", nil)
		ask[*dap.ContinueResponse](e, "continue", nil)
		await[*dap.ExitedEvent](e)
		e.expect(e.output, "Ada 2147483647\n")
		e.disconnect()
	})
}

func TestAdapterRefusesOtherInput(t *testing.T) {
	onBothEngines(t, "", func(p place) {
		for _, input := range []string{"hello\r\n\r\n", "Content-Length: 3\r\n\r\n{{{"} {
			cmd := p.command("dap")
			cmd.Stdin = strings.NewReader(input)
			p.expect(p.finish(2, cmd), "not in the Debug Adapter Protocol")
		}
	})
}
