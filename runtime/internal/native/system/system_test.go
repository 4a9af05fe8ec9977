//go:build (linux || darwin || windows) && (amd64 || arm64)

package system

import (
	"bytes"
	"encoding/binary"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

func words(instructions ...uint32) (code []byte) {
	for _, in := range instructions {
		code = binary.LittleEndian.AppendUint32(code, in)
	}
	return code
}

// pieces are the few instructions that the tests need.
var pieces = map[string]struct{ budgetAsExit, nextFrame, leave, backToLeave, push, loseBase, loadFrame, jumpToFrame, illegal []byte }{
	"amd64": {
		budgetAsExit: []byte{0x4c, 0x89, 0xf0},               // mov rax, r14
		nextFrame:    []byte{0x48, 0xff, 0xc5},               // inc rbp
		leave:        []byte{0x41, 0xff, 0x57, exitRegister}, // call [r15+exit]
		backToLeave:  []byte{0xeb, 0xfa},                     // jmp .-4
		push:         []byte{0x50, 0x50},                     // push rax, twice
		loseBase:     []byte{0x4d, 0x31, 0xff},               // xor r15, r15
		loadFrame:    []byte{0x48, 0x8b, 0x45, 0},            // mov rax, [rbp]
		jumpToFrame:  []byte{0xff, 0xe5},                     // jmp rbp
		illegal:      []byte{0x0f, 0x0b},                     // ud2
	},
	"arm64": {
		budgetAsExit: words(0xaa1803e0),                                // mov x0, x24
		nextFrame:    words(0x9100075a),                                // add x26, x26, #1
		leave:        words(0xf9400330|exitRegister/8<<10, 0xd63f0200), // ldr x16, [x25, #exit]; blr x16
		backToLeave:  words(0x17fffffe),                                // b .-8
		push:         words(0xa9bf7fff),                                // stp xzr, xzr, [sp, #-16]!
		loseBase:     words(0xaa1f03f9),                                // mov x25, xzr
		loadFrame:    words(0xf9400340),                                // ldr x0, [x26]
		jumpToFrame:  words(0xd61f0340),                                // br x26
		illegal:      words(0),                                         // udf
	},
}[runtime.GOARCH]

func prepare(t testing.TB, code ...[]byte) *Context {
	var memory Memory
	var annex heap.Annex
	t.Cleanup(func() { _, _ = memory.Release(), annex.Close() })
	base, err := annex.Allocate(exitRegister + heap.WordSize)
	if err != nil {
		t.Fatal(err)
	}
	start, err := memory.Install(slices.Concat(code...))
	if err != nil {
		t.Fatal(err)
	}
	return &Context{Base: base, Next: start}
}

func deepen(n int) int {
	if n == 0 {
		runtime.GC()
		return 0
	}
	return deepen(n-1) + 1
}

func TestRoundTripsWhileTheStackMoves(t *testing.T) {
	c := prepare(t, pieces.nextFrame, pieces.budgetAsExit, pieces.leave)
	var frames []heap.Address
	c.Frame, c.Callback = 1, func(frame heap.Address, exit int) (heap.Address, Address) {
		if exit != PollBudget {
			t.Errorf("the budget was %d", exit)
		}
		if frames = append(frames, frame); deepen(1000*len(frames)) == 3000 {
			return 0, 0
		}
		return frame * 10, c.Next
	}
	Enter(c)
	if want := []heap.Address{2, 21, 211}; !slices.Equal(frames, want) {
		t.Errorf("the frames were %v, want %v", frames, want)
	}
}

func TestFaultsComeBackAsExits(t *testing.T) {
	const wild = 0x5000
	before := slices.Concat(pieces.push, pieces.loseBase)
	for name, test := range map[string]struct {
		code []byte
		says string
	}{
		"load":    {pieces.loadFrame, "at address 0x5000"},
		"jump":    {pieces.jumpToFrame, "at address 0x5000"},
		"illegal": {pieces.illegal, "illegal instruction"},
	} {
		var group sync.WaitGroup
		for range 4 {
			c, faults := prepare(t, before, test.code), 0
			want := c.Next + Address(len(before))
			if name == "jump" {
				want = wild
			}
			c.Frame, c.Callback = wild, func(frame heap.Address, exit int) (heap.Address, Address) {
				if f := c.Fault(); exit != FaultExit || frame != wild || f.PC != want || !strings.Contains(f.Error(), test.says) {
					t.Errorf("%s: exit %d in frame %#x: %v, at %#x and not %#x", name, exit, frame, f, f.PC, want)
				}
				if faults++; faults == 20 {
					return 0, 0
				}
				deepen(50 * faults)
				return frame, c.Next
			}
			group.Go(func() { Enter(c) })
		}
		group.Wait()
	}
}

func TestFaultsOfGoStayPanics(t *testing.T) {
	c := prepare(t, pieces.budgetAsExit, pieces.leave)
	c.Callback = func(frame heap.Address, _ int) (heap.Address, Address) { return *frame.Link(), 0 }
	defer func() {
		if err, ok := recover().(runtime.Error); !ok || !strings.Contains(err.Error(), "nil pointer") {
			t.Errorf("got %v", err)
		}
		if c.watch.taken.Load() {
			t.Error("the watch was not given back")
		}
	}()
	Enter(c)
}

func TestInstallKeepsEarlierCode(t *testing.T) {
	var memory Memory
	installed := map[Address][]byte{}
	for i, size := range []int{1, 100, 5000, chunkSize - 5000, 3 * chunkSize, 64} {
		code := bytes.Repeat([]byte{byte(i + 1)}, size)
		start, err := memory.Install(code)
		if err != nil || start%Alignment != 0 {
			t.Fatalf("%#x, %v", start, err)
		}
		installed[start] = code
	}
	for start, code := range installed {
		for i := range code {
			if *(heap.Address(start) + heap.Address(i)).Byte() != code[i] {
				t.Fatalf("byte %d of %d has changed", i, len(code))
			}
		}
	}
	if err := memory.Release(); err != nil {
		t.Error(err)
	}
}

func BenchmarkRoundTrip(b *testing.B) {
	c, left := prepare(b, pieces.leave, pieces.backToLeave), b.N
	after := c.Next + Address(len(pieces.leave))
	c.Callback = func(frame heap.Address, _ int) (heap.Address, Address) {
		if left--; left <= 0 {
			return 0, 0
		}
		return frame, after
	}
	Enter(c)
}
