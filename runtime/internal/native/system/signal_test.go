//go:build (linux || darwin) && (amd64 || arm64)

package system

import (
	"os"
	"os/signal"
	"syscall"
	"testing"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

func TestSentSignalsReachTheHost(t *testing.T) {
	received := make(chan os.Signal, 1)
	signal.Notify(received, syscall.SIGSEGV)
	defer signal.Stop(received)
	c := prepare(t, pieces.budgetAsExit, pieces.leave)
	c.Callback = func(frame heap.Address, exit int) (heap.Address, Address) {
		if exit == FaultExit {
			t.Error("a sent signal was taken for a fault")
		}
		if exit == FaultExit || len(received) > 0 {
			return 0, 0
		}
		return frame, c.Next
	}
	go func() {
		if err := syscall.Kill(os.Getpid(), syscall.SIGSEGV); err != nil {
			t.Error(err)
		}
	}()
	Enter(c)
}
