package vm_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/native"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// An observer plants the fault: it points the object's array at an address that is never mapped.
func TestCrashOfNativeCode(t *testing.T) {
	if !native.Available {
		t.Skip("there is no native code here")
	}
	program := linkSource(t, `begin
   class Victim; begin integer array a(1:inint); detach end;
   ref(Victim) v;
   procedure use(i); integer i;
      outint(v.a(i), 0);
   v :- new Victim;
   outtext("whole"); outimage; outtext("part");
   new Victim;
   use(inint)
end`)
	for _, patience := range []int{0, 1} {
		var first heap.Instance
		plant := vm.Observer{Generate: func(_ vm.View, object heap.Instance) {
			if first == 0 {
				first = object
			} else {
				*first.Field(heap.InstanceHeaderSize + 3*heap.WordSize) = 0x5000
			}
		}}
		var output strings.Builder
		_, err := program.Run(t.Context(), vm.Options{Patience: patience, Observers: []vm.Observer{plant},
			World: host.World{Stdin: strings.NewReader("3 3 2"), Stdout: &output}})
		d, ok := errors.AsType[*diag.Diagnostic](err)
		if !ok {
			t.Fatalf("got %v", err)
		}
		report := diag.List{d}.Render(diag.Plain)
		for _, want := range []string{"main.sim:5:", "error[internal-error]", "at address 0x50", "in native code", "main.sim:9"} {
			if !strings.Contains(report, want) {
				t.Errorf("%q is not in\n%s", want, report)
			}
		}
		if got := output.String(); got != "whole\npart\n" {
			t.Errorf("the output is %q", got)
		}
	}
}
