//go:build linux || darwin

#include "go_asm.h"
#include "textflag.h"
#include "find_arm64.h"

// These are offsets in ucontext_t, or on macOS in the mcontext_t that it points to.
#ifdef GOOS_linux
#define REGISTERS(context, to) MOVD context, to
#define SAVED_R0 184
#define SAVED_SP 432
#define SAVED_PC 440
#else
#define REGISTERS(context, to) MOVD 48(context), to
#define SAVED_R0 16
#define SAVED_SP 264
#define SAVED_PC 272
#endif

// void handler(int signal, siginfo_t *info, void *context)
TEXT handler<>(SB), NOSPLIT|NOFRAME, $0-0
	MOVWU const_infoCode(R1), R9
	SUBW  $1, R9
	CMPW  $const_lastFaultCode, R9
	BHS   pass
	REGISTERS(R2, R11)
	MOVD  SAVED_SP(R11), R12
	FIND_WATCH(R12, pass)
	MOVW  R0, (watch_fault+Fault_code)(R9)
	MOVD  const_infoAddress(R1), R10
	MOVD  R10, (watch_fault+Fault_Access)(R9)
	MOVD  SAVED_PC(R11), R10
	MOVD  R10, (watch_fault+Fault_PC)(R9)
	MOVD  R9, SAVED_R0(R11)
	MOVD  $·resume(SB), R10
	MOVD  R10, SAVED_PC(R11)
	RET

pass:
	MOVWU R0, R10
	MOVD  $·formerHandlers(SB), R9
	MOVD  (R9)(R10<<3), R9
	JMP   (R9)

// func handlerAddress() uintptr
TEXT ·handlerAddress(SB), NOSPLIT, $0-8
	MOVD $handler<>(SB), R0
	MOVD R0, ret+0(FP)
	RET
