package tools

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

// traceOf returns the events in real time and those in simulated time, one to a line.
func (p place) traceOf(status int) (real, simulated string) {
	p.run(status, "run", "--trace=out", "main.sim")
	var trace struct {
		TraceEvents []struct {
			Name, Ph string
			Pid, Tid int
			Ts       float64
			Args     struct{ Name, Until, At, Message string }
		}
	}
	p.must(json.Unmarshal([]byte(p.read("out")), &trace))
	tracks := map[int]string{}
	for _, e := range trace.TraceEvents {
		switch {
		case e.Ph == "M":
			tracks[e.Tid] = e.Args.Name
		case e.Pid == 2:
			simulated += fmt.Sprintf("%g %s %s %s\n", e.Ts/1000, tracks[e.Tid], e.Ph, e.Name)
		case e.Ph == "X":
			real += strings.TrimSpace(fmt.Sprint(tracks[e.Tid], " until ", e.Args.Until, " ", e.Args.At)) + "\n"
		default:
			real += strings.TrimSpace(fmt.Sprint(tracks[e.Tid], ": ", e.Name, " ", e.Args.At, " ", e.Args.Message)) + "\n"
		}
	}
	return real, simulated
}

func TestTraceOfCoroutinesUpToAnError(t *testing.T) {
	onBothEngines(t, `begin
   class Player; begin detach;
      detach end;
   ref(Player) a, b;
   a :- new Player;
   b :- new Player;
   call(a);
   resume(a);
   kill(b);
   error(`+markupLiteral+`)
end`, func(p place) {
		want := `main program until new main.sim:5
Player#1 until detach main.sim:2
main program until new main.sim:6
Player#2 until detach main.sim:2
main program until call main.sim:7
Player#1 until detach main.sim:3
main program until resume main.sim:8
Player#1 until end
main program: kill Player#2 main.sim:9
main program: error[program-error] main.sim:10 ` + markup + `
main program until error main.sim:10
`
		if got, _ := p.traceOf(3); got != want {
			p.Errorf("the trace is\n%s", got)
		}
	})
}

func TestTraceInSimulatedTime(t *testing.T) {
	// The first hold switches nothing, and the clock has moved on before each of the other switches.
	onBothEngines(t, `Simulation begin
   Process class Car; begin hold(2); hold(10) end;
   Process class Wreck; passivate;
   ref(Wreck) w;
   activate new Car delay 1;
   w :- new Wreck;
   activate w at 5;
   hold(20);
   kill(w)
end`, func(p place) {
		want := `0 main program B activate
0 main program E activate
0 main program B activate
0 main program E activate
0 main program B hold
1 Car#1 i starts
1 Car#1 B hold
3 Car#1 E hold
3 Car#1 B hold
5 Wreck#1 i starts
5 Wreck#1 B passivate
13 Car#1 E hold
13 Car#1 i terminates
20 main program E hold
20 Wreck#1 i killed
`
		if _, got := p.traceOf(0); got != want {
			p.Errorf("the trace is\n%s", got)
		}
	})
}

func TestTraceOfWaitsAndHoldings(t *testing.T) {
	onBothEngines(t, `external class Modelling;
Modelling begin
   ref(Resource) dock;
   Entity class Ship(urgency); integer urgency;
   begin priority := urgency; dock.preempt(1); hold(4) end;
   dock :- new Resource("dock", 1);
   dock.acquire(1);
   activate new Ship(2) at 1;
   activate new Ship(1) at 3;
   hold(2);
   dock.release(1);
   hold(9)
end`, func(p place) {
		_, got := p.traceOf(0)
		for _, want := range []string{
			"0 main program b dock held by main program\n", "1 Ship#1 B preempt dock\n",
			"2 main program e dock held by main program\n2 Ship#1 b dock held by Ship#1\n", "2 Ship#1 E preempt dock\n",
			"3 Ship#1 e dock held by Ship#1\n3 Ship#2 b dock held by Ship#2\n", "3 Ship#1 E hold\n",
		} {
			if !strings.Contains(got, want) {
				p.Errorf("the trace lacks %q:\n%s", want, got)
			}
		}
	})
}

func TestTraceOfAGenerator(t *testing.T) {
	onBothEngines(t, `external class Generators;
Generators begin
   Generator class Once; yield(none);
   new Once.next
end`, func(p place) {
		p.run(0, "run", "--trace=out", "main.sim")
		if trace := p.read("out"); !strings.Contains(trace, "Once#1") || strings.Contains(trace, "starts") {
			p.Errorf("the trace is\n%s", trace)
		}
	})
}
