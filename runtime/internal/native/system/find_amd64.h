// FIND_WATCH leaves in AX the watch for the stack pointer sp, or jumps to none. It changes R10.
#define FIND_WATCH(sp, none) \
	MOVQ  ·watches(SB), AX \
search: \
	TESTQ AX, AX \
	JZ    none \
	MOVQ  watch_stack(AX), R10 \
	TESTQ R10, R10 \
	JZ    onward \
	SUBQ  sp, R10 \
	CMPQ  R10, $const_StackRoom \
	JLS   found \
onward: \
	MOVQ  watch_next(AX), AX \
	JMP   search \
found:
