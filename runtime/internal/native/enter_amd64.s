//go:build linux

#include "funcdata.h"
#include "go_asm.h"
#include "textflag.h"

// Native code runs on this function's stack frame and may change every register
// but SP. It comes back to "exit" with a jump, and Go is then called from here,
// so Go's runtime only ever finds its own frames on the stack. The wrapper
// around the call restores R14 and X15. Native code uses one more word of
// stack, well within the margin that Go leaves.

// func enter(e *Engine)
TEXT ·enter(SB), 0, $24-8
	NO_LOCAL_POINTERS
	MOVQ e+0(FP), DI
	MOVQ Engine_base(DI), R15
	MOVQ Engine_learnExit(DI), AX
	CALL AX

	// exit: AX is the number of the exit, and BP the frame.
	MOVQ BP, 8(SP)
	MOVQ AX, 16(SP)
	LEAQ 24(SP), BP
	MOVQ e+0(FP), DI
	MOVQ DI, 0(SP)
	CALL ·exited(SB)
	MOVQ e+0(FP), DI
	MOVQ Engine_next(DI), AX
	TESTQ AX, AX
	JNZ  onward
	RET

onward:
	MOVQ Engine_base(DI), R15
	MOVQ Engine_frame(DI), BP
	MOVQ $const_pollInterval, R14
	MOVQ Engine_goOn(DI), CX
	JMP  CX
