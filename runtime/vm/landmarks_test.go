package vm_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// The program wanders up and down a deep chain, into and out of objects and coroutines, and tries
// to kill one of the objects. Under Verify each answer is compared with a walk of the whole chain.
const wandering = `begin
   integer seed, fuel, refused, killed, i;
   ref(Room) array rooms(1:60);
   ref(Walker) array walkers(1:4);
   Boolean array idle(1:4);

   class Room;
   begin
      integer visitors;
      class Corner; begin procedure visit(n); integer n; wander(n); end;
      ref(Corner) nook;
      nook :- new Corner
   end;

   procedure try(k); integer k;
   CatchingErrors begin
      procedure onError(message); text message; refused := refused + 1;
      ! A visitor in a suspended walker allows the kill, but could not go on after it;
      if rooms(k).visitors = 0 or else surely_operating(k) then
      begin
         kill(rooms(k));
         rooms(k) :- new Room;
         killed := killed + 1
      end
   end;

   ! Whether the main program has a visitor there, and is not suspended by a resume;
   Boolean procedure surely_operating(k); integer k;
      surely_operating := of_main(k) > 0 and not resumed;

   integer array of_main(1:60);
   integer calls;
   Boolean resumed;

   procedure wander(n); integer n;
   begin
      integer choice, k;
      Boolean mine;
      procedure leave; goto done;
      for choice := randint(1, 100, seed) while fuel > 0 do
      begin
         fuel := fuel - 1;
         if n > 0 then begin wander(n - 1); if choice > 3 then leave else n := 0 end
         else if choice <= 40 then try(randint(1, 60, seed))
         else if choice <= 50 then wander(randint(0, 70, seed))
         else if choice <= 60 then
         begin
            k := randint(1, 60, seed);
            mine := calls = 0 and not resumed;
            rooms(k).visitors := rooms(k).visitors + 1;
            if mine then of_main(k) := of_main(k) + 1;
            rooms(k).nook.visit(randint(0, 70, seed));
            if mine then of_main(k) := of_main(k) - 1;
            rooms(k).visitors := rooms(k).visitors - 1
         end
         else if choice <= 78 then change(randint(1, 4, seed))
         else leave
      end;
   done:
   end;

   integer array active(0:4);
   procedure change(k); integer k;
      if idle(k) and k < 4 then
      begin
         idle(k) := false; calls := calls + 1; active(calls) := k;
         call(walkers(k))
      end
      else if calls > 0 then
      begin
         k := active(calls); calls := calls - 1; idle(k) := true;
         detach(walkers(k))
      end
      else
      begin
         resumed := not resumed;
         if resumed then resume(walkers(4)) else detach(walkers(4))
      end;

   class Walker;
   begin
      detach;
      while fuel > 0 do wander(40);
      finish
   end;

   procedure finish;
   begin
      outint(killed, 0); outint(refused, 8);
      terminate_program
   end;

   seed := inint; fuel := 40000;
   for i := 1 step 1 until 60 do rooms(i) :- new Room;
   for i := 1 step 1 until 4 do begin walkers(i) :- new Walker; idle(i) := true end;
   while fuel > 0 do wander(40);
   finish
end`

func TestLandmarksAgreeWithTheWholeChain(t *testing.T) {
	program := linkSource(t, wandering)
	for seed := range 6 {
		var first string
		for name, engine := range bothEngines {
			for _, patience := range []int{1, 3000} {
				var output strings.Builder
				_, err := program.Run(t.Context(), vm.Options{Engine: engine, Verify: true, Patience: patience,
					World: host.World{Stdin: strings.NewReader(fmt.Sprint(seed)), Stdout: &output}})
				if first == "" {
					first = output.String()
				}
				var killed, refused int
				if _, _ = fmt.Sscan(first, &killed, &refused); err != nil || output.String() != first || killed == 0 || refused == 0 {
					t.Fatalf("seed %d, %s: %v: got %q after %q", seed, name, err, &output, first)
				}
			}
		}
	}
}

// The visitor is far below the kill, where only a landmark's record has it.
func TestKillFarAboveAVisitor(t *testing.T) {
	expectWords(t, `begin
   class Room; begin procedure visit(p); procedure p; p; class Part;; new Part end;
   ref(Room) r;
   procedure try;
   CatchingErrors begin
      procedure onError(message); text message; outtext(" refused");
      kill(r); outtext(" killed")
   end;
   procedure dive(n, p); integer n; procedure p;
      if n > 0 then dive(n - 1, p) else begin kill(new Room); p end;
   procedure nothing;;
   procedure try_deep; dive(100, try);
   procedure start_other; dive(100, switch_over);
   procedure switch_over; resume(new Other);
   class Other; begin detach; try_deep; terminate_program end;

   r :- new Room; r.visit(try_deep);
   try_deep;
   r :- new Room; dive(300, nothing); r.visit(try_deep);
   ! The main component is not operating while another is resumed;
   r.visit(start_other)
end`, "", []string{"refused", "killed", "refused", "killed"})
}
