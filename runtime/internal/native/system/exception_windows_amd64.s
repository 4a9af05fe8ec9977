#include "go_asm.h"
#include "textflag.h"
#include "find_amd64.h"

// These are offsets in CONTEXT.
#define SAVED_AX 0x78
#define SAVED_SP 0x98
#define SAVED_PC 0xf8

#define STACK_LIMIT 0x10(GS)

// LONG handler(EXCEPTION_POINTERS *pointers)
TEXT handler<>(SB), NOSPLIT|NOFRAME, $0-0
	MOVQ 0(CX), DX
	MOVQ 8(CX), R8
	LEAQ ·resume(SB), R9
	CMPQ R9, SAVED_PC(R8)
	JEQ  handled
	FIND_WATCH(SAVED_SP(R8), pass)
	MOVL const_recordCode(DX), CX
	MOVL CX, (watch_fault+Fault_code)(AX)
	MOVQ const_recordAddress(DX), CX
	MOVQ CX, (watch_fault+Fault_Access)(AX)
	MOVQ SAVED_PC(R8), CX
	MOVQ CX, (watch_fault+Fault_PC)(AX)
	MOVQ AX, SAVED_AX(R8)
	MOVQ R9, SAVED_PC(R8)
	MOVQ STACK_LIMIT, CX
	ADDQ $const_spareStack, CX
	MOVQ CX, SAVED_SP(R8)

handled:
	MOVL $const_continueExecution, AX
	RET

pass:
	MOVL $const_continueSearch, AX
	RET

// func handlerAddress() uintptr
TEXT ·handlerAddress(SB), NOSPLIT, $0-8
	LEAQ handler<>(SB), AX
	MOVQ AX, ret+0(FP)
	RET
