//go:build linux

#include "textflag.h"

// Native code may change every register but SP. The wrapper that Go puts around
// an assembly function restores R14 and X15, and the epilogue restores BP. The
// code uses at most two more words of this stack, well within NOSPLIT's margin.

// func enter(base, frame, target, budget uint64) (frameOut, exit uint64)
TEXT ·enter(SB), NOSPLIT, $16-48
	MOVQ base+0(FP), R15
	MOVQ target+16(FP), AX
	MOVQ budget+24(FP), R14
	MOVQ frame+8(FP), BP
	CALL AX
	MOVQ BP, frameOut+32(FP)
	MOVQ AX, exit+40(FP)
	RET
