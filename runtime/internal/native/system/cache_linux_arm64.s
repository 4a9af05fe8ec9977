#include "textflag.h"

// This is the sequence of the Arm Architecture Reference Manual for code that has been written:
// clean the data cache, then invalidate the instruction cache, with a barrier after each.
// CTR_EL0 has the logarithms of the words in their smallest lines, and Linux makes it
// report the smallest of all processors.

#define INNER_SHAREABLE $0xb
#define IC_IVAU_R4 WORD $0xd50b7524

// func synchronise(start, end Address)
TEXT ·synchronise(SB), NOSPLIT, $0-16
	MOVD start+0(FP), R0
	MOVD end+8(FP), R1
	MRS  CTR_EL0, R2
	MOVD $4, R5

	UBFX $16, R2, $4, R3
	LSL  R3, R5, R3
	NEG  R3, R4
	AND  R0, R4

clean:
	DC  CVAU, R4
	ADD R3, R4
	CMP R1, R4
	BLO clean
	DSB INNER_SHAREABLE

	AND $15, R2, R3
	LSL R3, R5, R3
	NEG R3, R4
	AND R0, R4

invalidate:
	IC_IVAU_R4
	ADD R3, R4
	CMP R1, R4
	BLO invalidate
	DSB INNER_SHAREABLE
	ISB $15
	RET
