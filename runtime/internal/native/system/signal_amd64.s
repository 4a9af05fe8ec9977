//go:build linux || darwin

#include "go_asm.h"
#include "textflag.h"
#include "find_amd64.h"

// These are offsets in ucontext_t, or on macOS in the mcontext_t that it points to.
#ifdef GOOS_linux
#define REGISTERS(context, to) MOVQ context, to
#define SAVED_AX 144
#define SAVED_SP 160
#define SAVED_PC 168
#else
#define REGISTERS(context, to) MOVQ 48(context), to
#define SAVED_AX 16
#define SAVED_SP 72
#define SAVED_PC 144
#endif

// void handler(int signal, siginfo_t *info, void *context)
TEXT handler<>(SB), NOSPLIT|NOFRAME, $0-0
	MOVL const_infoCode(SI), AX
	DECL AX
	CMPL AX, $const_lastFaultCode
	JCC  pass
	REGISTERS(DX, R8)
	FIND_WATCH(SAVED_SP(R8), pass)
	MOVL DI, (watch_fault+Fault_code)(AX)
	MOVQ const_infoAddress(SI), CX
	MOVQ CX, (watch_fault+Fault_Access)(AX)
	MOVQ SAVED_PC(R8), CX
	MOVQ CX, (watch_fault+Fault_PC)(AX)
	MOVQ AX, SAVED_AX(R8)
	LEAQ ·resume(SB), CX
	MOVQ CX, SAVED_PC(R8)
	RET

pass:
	MOVL DI, CX
	LEAQ ·formerHandlers(SB), AX
	MOVQ (AX)(CX*8), AX
	JMP  AX

// func handlerAddress() uintptr
TEXT ·handlerAddress(SB), NOSPLIT, $0-8
	LEAQ handler<>(SB), AX
	MOVQ AX, ret+0(FP)
	RET
