package vm

import (
	"cmp"
	"fmt"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// outOfMemory advises only what would help: a larger limit is no use where the system has lowered it.
func (m *machine) outOfMemory(what string) *diag.Diagnostic {
	d := fail(diag.OutOfMemory, "there is no room for %s within the limit of %s", what, byteSize(m.heap.Limit()))
	switch m.heap.Bound() {
	case heap.Chosen:
		note(d, diag.Span{}, "%s sets the limit", cmp.Or(m.options.MemorySetting, "--max-memory"))
	case heap.AddressSpace:
		note(d, diag.Span{}, "the address space of this process allows no more; see ulimit -v")
	case heap.DataSize:
		note(d, diag.Span{}, "the data size of this process allows no more; see ulimit -d")
	case heap.Refused:
		d.Message = fmt.Sprintf("there is no room for %s: the system refuses more memory", what)
	}
	return d
}

func byteSize(n int64) string {
	for _, unit := range []string{"bytes", "KB", "MB"} {
		if n%1024 != 0 {
			return fmt.Sprint(n, " ", unit)
		}
		n /= 1024
	}
	return fmt.Sprint(n, " GB")
}
