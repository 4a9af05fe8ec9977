//go:build linux || darwin || windows

#include "funcdata.h"
#include "go_asm.h"
#include "textflag.h"

// The assembler's own RET would first take down the frame.
#define BARE_RET BYTE $0xc3

// The wrappers between Go and assembly restore R14 and X15. Go leaves a margin
// below every frame that is several times StackRoom.

// func enter(c *Context)
TEXT ·enter(SB), 0, $40-8
	NO_LOCAL_POINTERS
	MOVQ  c+0(FP), DI
	MOVQ  Context_watch(DI), SI
	MOVQ  Context_Base(DI), R15
	MOVQ  Context_Frame(DI), BP
	MOVQ  $const_PollBudget, R14
	MOVQ  SP, watch_stack(SI)
	PUSHQ Context_Next(DI)
	CALL  start<>(SB)

	// This is heap.NativeExit.
	POPQ CX
	MOVQ c+0(FP), DI
	MOVQ Context_watch(DI), SI
	MOVQ $0, watch_stack(SI)
	MOVQ DI, 0(SP)
	MOVQ BP, 8(SP)
	MOVQ AX, 16(SP)
	LEAQ 40(SP), BP
	CALL ·exited(SB)
	MOVQ 32(SP), AX
	TESTQ AX, AX
	JZ   done

	MOVQ  c+0(FP), DI
	MOVQ  Context_watch(DI), SI
	MOVQ  Context_Base(DI), R15
	MOVQ  24(SP), BP
	MOVQ  $const_PollBudget, R14
	MOVQ  SP, watch_stack(SI)
	PUSHQ AX
	BARE_RET
	POPQ  AX // never reached: it keeps the assembler's count of the frame

done:
	RET

// start notes its return address as the way out, and returns to the address below that.
TEXT start<>(SB), NOSPLIT|NOFRAME, $0-0
	MOVQ 0(SP), AX
	MOVQ AX, const_exitRegister(R15)
	MOVQ AX, watch_exit(SI)
	BYTE $0x58 // POPQ AX
	RET

// resume is where a thread goes on after a fault, with its watch in AX.
TEXT ·resume(SB), NOSPLIT|NOFRAME, $0-0
	MOVQ watch_stack(AX), SP
	MOVQ watch_exit(AX), CX
	MOVQ $const_FaultExit, AX
	CALL CX
	UNDEF
