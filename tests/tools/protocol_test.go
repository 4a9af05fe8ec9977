package tools

import (
	"fmt"
	"net/url"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-dap"
)

func TestOutputComesWhileTheProgramRuns(t *testing.T) {
	onBothEngines(t, `begin outtext("early"); outimage; while true do sysin.pos end`, func(p place) {
		e := p.newEditor()
		e.launch(object{})
		ask[*dap.ConfigurationDoneResponse](e, "configurationDone", nil)
		message, err := dap.ReadProtocolMessage(e.out)
		e.must(err)
		e.expect(is[*dap.OutputEvent](e, message).Body.Output, "early\n")
		e.disconnect()
	})
}

func TestAllFramesAndElementsAreGiven(t *testing.T) {
	onBothEngines(t, `begin
   integer array a(1:2500);
   procedure dive(n); integer n; if n > 1 then dive(n - 1) else a(0) := 1;
   dive(1500)
end`, func(p place) {
		e := p.newEditor()
		e.launch(object{})
		ask[*dap.ConfigurationDoneResponse](e, "configurationDone", nil)
		await[*dap.StoppedEvent](e)
		frames, elements := len(e.frames(1)), strings.Count(e.variables(e.evaluate("a").VariablesReference, object{}), ";")
		if frames != 1501 || elements != 2500 {
			e.Errorf("there are %d frames and %d elements", frames, elements)
		}
		e.disconnect()
	})
}

func TestEarlyTermination(t *testing.T) {
	onBothEngines(t, `begin outtext("ran") end`, func(p place) {
		for _, launched := range []bool{false, true} {
			e := p.newEditor()
			if launched {
				e.launch(object{})
			}
			ask[*dap.TerminateResponse](e, "terminate", nil)
			await[*dap.TerminatedEvent](e)
			if e.disconnect(); e.output != "" {
				e.Errorf("the output is %q", e.output)
			}
		}
	})
}

func TestPlacesAreInTheEditorsTerms(t *testing.T) {
	onBothEngines(t, "begin\n   integer n;\n! 🚢🚢; n := 1\nend", func(p place) {
		uri := (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(p.folder), "/") + "/main.sim"}).String()
		e := p.editorWith(object{"pathFormat": "uri", "linesStartAt1": false, "columnsStartAt1": false})
		e.launch(object{})
		ask[*dap.SetBreakpointsResponse](e, "setBreakpoints", object{"source": object{"path": uri}, "breakpoints": []object{{"line": 2}}})
		e.move("configurationDone", "breakpoint < main block:2")
		if frame := e.frames(1)[0]; frame.Column != 8 || !strings.HasPrefix(frame.Source.Path, "file:///") {
			e.Errorf("the frame is at column %d of %s", frame.Column, frame.Source.Path)
		}
		e.disconnect()
	})
}

func TestAMotionIsForItsThread(t *testing.T) {
	onBothEngines(t, `begin
   class Worker;
   begin
      detach;
      outimage
   end;
   ref(Worker) w;
   w :- new Worker;
   outimage;
   outimage;
   call(w)
end`, func(p place) {
		e := p.newEditor()
		e.launch(object{})
		e.breakAt(object{"line": 9})
		e.move("configurationDone", "breakpoint < main block:9")
		ask[*dap.ErrorResponse](e, "next", object{"threadId": 77})
		e.thread = ask[*dap.ThreadsResponse](e, "threads", nil).Body.Threads[1].Id
		e.move("next", "step < Worker#1:5 < main block:11")
		e.disconnect()
	})
}

func TestEditorAsksAboutTheHeap(t *testing.T) {
	onBothEngines(t, `external class Collections;
Collections begin
   ref(Vector) basket; ref(Link) fig; integer bites;
   basket :- new Vector; fig :- new Link; basket.add(fig);
   bites := 1;
   outimage
end`, func(p place) {
		e := p.newEditor()
		e.launch(object{})
		e.breakAt(object{"line": 5})
		e.move("configurationDone", "breakpoint < Collections block:5")
		e.expect(e.variables(e.evaluate("basket").VariablesReference, object{}), "size = 1; get(1) = Link#1; ")
		e.expect(e.evaluate("who fig").Result, "2 references lead to Link#1:\n  fig\n  basket.get(1)")
		labels := ""
		for _, target := range ask[*dap.CompletionsResponse](e, "completions", object{"text": "1 + b", "column": 6}).Body.Targets {
			labels += fmt.Sprint(target.Label, "-", target.Length, " ")
		}
		e.expect("|"+labels+"|", "|basket-1 bites-1 |")
		id := ask[*dap.DataBreakpointInfoResponse](e, "dataBreakpointInfo", object{"name": "bites"}).Body.DataId
		ask[*dap.SetDataBreakpointsResponse](e, "setDataBreakpoints", object{"breakpoints": []object{{"dataId": id}}})
		e.move("continue", "data breakpoint < Collections block:6")
		e.disconnect()
	})
}
