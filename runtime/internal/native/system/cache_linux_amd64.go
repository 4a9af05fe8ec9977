package system

// flushInstructions has nothing to do, since x86-64 keeps its caches coherent.
func flushInstructions([]byte) {}
