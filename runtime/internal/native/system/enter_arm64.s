//go:build linux || darwin || windows

#include "funcdata.h"
#include "go_asm.h"
#include "textflag.h"

// The assembler's own RET would first take down the frame.
#define BARE_RET WORD $0xd65f03c0

// Go keeps the caller's frame pointer in the word below the frame. Native code
// may use that word, so a copy stays at 48(RSP) while it runs.

// func enter(c *Context)
TEXT ·enter(SB), 0, $56-8
	NO_LOCAL_POINTERS
	MOVD -8(RSP), R0
	MOVD R0, 48(RSP)
	MOVD c+0(FP), R2
	MOVD Context_watch(R2), R3
	MOVD Context_Base(R2), R25
	MOVD Context_Frame(R2), R26
	MOVD Context_Next(R2), R30
	ADR  exit, R0
	MOVD R0, const_exitRegister(R25)
	MOVD R0, watch_exit(R3)

onward:
	MOVD $const_PollBudget, R24
	MOVD RSP, R0
	MOVD R0, watch_stack(R3)
	BARE_RET

exit:
	MOVD 48(RSP), R1
	MOVD R1, -8(RSP)
	MOVD c+0(FP), R2
	MOVD Context_watch(R2), R3
	MOVD ZR, watch_stack(R3)
	MOVD R2, 8(RSP)
	MOVD R26, 16(RSP)
	MOVD R0, 24(RSP)
	CALL ·exited(SB)
	MOVD -8(RSP), R0
	MOVD R0, 48(RSP)
	MOVD c+0(FP), R2
	MOVD Context_watch(R2), R3
	MOVD Context_Base(R2), R25
	MOVD 32(RSP), R26
	MOVD 40(RSP), R30
	CBNZ R30, onward
	RET

// resume is where a thread goes on after a fault, with its watch in R0.
TEXT ·resume(SB), NOSPLIT|NOFRAME, $0-0
	MOVD watch_stack(R0), R1
	MOVD R1, RSP
	MOVD watch_exit(R0), R1
	MOVD $const_FaultExit, R0
	JMP  (R1)
