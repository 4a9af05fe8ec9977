#include "go_asm.h"
#include "textflag.h"
#include "find_arm64.h"

// These are offsets in CONTEXT.
#define SAVED_R0 0x8
#define SAVED_SP 0x100
#define SAVED_PC 0x108

#define STACK_LIMIT 0x10(R18_PLATFORM)

// LONG handler(EXCEPTION_POINTERS *pointers)
TEXT handler<>(SB), NOSPLIT|NOFRAME, $0-0
	MOVD  0(R0), R1
	MOVD  8(R0), R2
	MOVD  $·resume(SB), R3
	MOVD  SAVED_PC(R2), R4
	CMP   R3, R4
	BEQ   handled
	MOVD  SAVED_SP(R2), R12
	FIND_WATCH(R12, pass)
	MOVWU const_recordCode(R1), R10
	MOVW  R10, (watch_fault+Fault_code)(R9)
	MOVD  const_recordAddress(R1), R10
	MOVD  R10, (watch_fault+Fault_Access)(R9)
	MOVD  R4, (watch_fault+Fault_PC)(R9)
	MOVD  R9, SAVED_R0(R2)
	MOVD  R3, SAVED_PC(R2)
	MOVD  STACK_LIMIT, R10
	ADD   $const_spareStack, R10
	MOVD  R10, SAVED_SP(R2)

handled:
	MOVD $const_continueExecution, R0
	RET

pass:
	MOVD $const_continueSearch, R0
	RET

// func handlerAddress() uintptr
TEXT ·handlerAddress(SB), NOSPLIT, $0-8
	MOVD $handler<>(SB), R0
	MOVD R0, ret+0(FP)
	RET
