package tests

import (
	"fmt"
	"strings"
	"testing"
)

// stage declares an object in every state. The statement under test, on line 10, runs in the
// procedure act of the attached object me, inside the resumed object host.
const stage = `begin
   class Actor(role); integer role; begin
      if role = 1 then detach;
      if role = 2 then begin sleeper :- this Actor; detach; new Actor(3) end;
      if role = 3 then begin nested :- this Actor; sleeper.detach end;
      if role = 4 then begin detach; new Main end
   end;
   class Troupe; begin class Member; detach; end;
   class Main; begin procedure act;
      %s;
      me :- this Main; act
   end;
   ref(Actor) nobody, done, idle, sleeper, nested, host, killed; ref(Main) me;
   done :- new Actor(0); idle :- new Actor(1); call(new Actor(2));
   killed :- new Actor(0); kill(killed);
   host :- new Actor(4); resume(host)
end
`

// TestRefusals checks that each failed condition is reported with the state of its object.
func TestRefusals(t *testing.T) {
	dependOnSources(t)
	const (
		nested = "an Actor that is attached inside a suspended coroutine"
		member = "inspect new Troupe do "
	)
	for _, c := range []struct{ discipline, statement, code, state, ending string }{
		{"simula", "call(nobody)", "illegal-call", "call none", "(condition CC1)"},
		{"strict", member + "call(new Member)", "illegal-call", "a Member that is detached", "(condition CC2)"},
		{"simula", "call(me)", "illegal-call", "a Main that is attached", "(condition CC3)"},
		{"simula", "call(host)", "illegal-call", "an Actor that is resumed", "(condition CC3)"},
		{"simula", "call(nested)", "illegal-call", nested, "(condition CC3)"},
		{"simula", "call(done)", "illegal-call", "an Actor that is terminated", "(condition CC4)"},
		{"simula", "detach(nobody)", "illegal-detach", "detach none", "(condition CD1)"},
		{"simula", member + "detach(new Member)", "illegal-detach", "a Member that is detached", "(condition CD2)"},
		{"simula", "detach(idle)", "illegal-detach", "an Actor that is detached", "(condition CD3)"},
		{"simula", "done.detach", "illegal-detach", "an Actor that is terminated", "(condition CD3)"},
		{"simula", "nested.detach", "illegal-detach", nested, "(condition CD3)"},
		{"strict", "detach(host)", "illegal-detach", "an Actor that is resumed", "(condition CD3')"},
		{"simula", "rotate(nobody, idle)", "illegal-rotate", "from none", "(condition CR1)"},
		{"simula", "rotate(me, nobody)", "illegal-rotate", "to none", "(condition CR2)"},
		{"simula", member + "rotate(new Member, idle)", "illegal-rotate", "from a Member that is detached", "(condition CR3)"},
		{"simula", member + "rotate(me, new Member)", "illegal-rotate", "to a Member that is detached", "(condition CR3)"},
		{"simula", "rotate(sleeper, idle)", "illegal-rotate", "from an Actor that is detached", "(condition CR4)"},
		{"simula", "rotate(me, host)", "illegal-rotate", "to an Actor that is resumed", "(condition CR5)"},
		{"simula", "rotate(me, done)", "illegal-rotate", "to an Actor that is terminated", "(condition CR6)"},
		{"strict", "rotate(host, idle)", "illegal-rotate", "from an Actor that is resumed", "(condition CD3')"},
		{"simula", "rotate(me, killed)", "dangling-reference", "an Actor", "that was killed"},
		{"simula", "resume(nobody)", "illegal-resume", "resume", "none"},
		{"simula", "resume(me)", "illegal-resume", "a Main that is attached", "only a detached object can be continued"},
		{"simula", "resume(done)", "illegal-resume", "an Actor that is terminated", "no statements left to run"},
		{"simula", member + "resume(new Member)", "illegal-resume", "a Member: its class is local to object Troupe", "use call"},
		{"simula", "kill(me)", "illegal-kill", "a Main that is attached", "can be killed"},
		{"simula", "kill(host)", "illegal-kill", "an Actor that is resumed", "can be killed"},
		{"simula", "kill(nested)", "illegal-kill", nested, "can be killed"},
		{"simula", "kill(sysout)", "illegal-kill", "while the file is open", "close it first"},
	} {
		t.Run(c.statement, func(t *testing.T) {
			onBothEngines(t, func(t *testing.T, engine string) {
				source := fmt.Sprintf(stage, c.statement)
				if c.discipline == "strict" {
					// No object can be left inside an idle chain there.
					source = strings.Replace(source, "call(new Actor(2));", "", 1)
				}
				got := runSource(t, engine, source, "--verify", "--discipline", c.discipline)
				first, _, _ := strings.Cut(got.stderr, "\n")
				if got.status != 3 || !strings.HasPrefix(first, "main.sim:10:") || !strings.Contains(first, "error["+c.code+"]") ||
					!strings.Contains(first, c.state) || !strings.HasSuffix(first, c.ending) {
					t.Errorf("want %s, %q and %q\n%s", c.code, c.state, c.ending, got)
				}
			})
		})
	}
}

// runSource runs a source as main.sim in a fresh folder.
func runSource(t *testing.T, engine, source string, flags ...string) outcome {
	s := script{T: t, folder: t.TempDir(), engine: engine}
	writeFile(t, s.path("main.sim"), []byte(source))
	return s.run("vistula run "+strings.Join(flags, " ")+" main.sim", nil)
}
