#include "textflag.h"

TEXT sigaction<>(SB), NOSPLIT, $0-0
	JMP vistula_sigaction(SB)

GLOBL ·sigactionAddress(SB), RODATA, $8
DATA ·sigactionAddress(SB)/8, $sigaction<>(SB)

TEXT invalidate<>(SB), NOSPLIT, $0-0
	JMP vistula_icache_invalidate(SB)

GLOBL ·invalidateAddress(SB), RODATA, $8
DATA ·invalidateAddress(SB)/8, $invalidate<>(SB)
