// FIND_WATCH leaves in R9 the watch for the stack pointer sp, or jumps to none. It changes R10.
// Like all of the handler it avoids what the assembler would build in R27, which C's callers keep.
#define FIND_WATCH(sp, none) \
	MOVD $·watches(SB), R9 \
	MOVD (R9), R9 \
search: \
	CBZ  R9, none \
	MOVD watch_stack(R9), R10 \
	CBZ  R10, onward \
	SUB  sp, R10 \
	CMP  $const_StackRoom, R10 \
	BLS  found \
onward: \
	MOVD watch_next(R9), R9 \
	JMP  search \
found:
