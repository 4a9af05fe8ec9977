package system

// flushInstructions makes every processor fetch the code that was just written. Linux does
// that itself only when a page first becomes executable, and Install adds to pages that have been.
func flushInstructions(code []byte) {
	start := addressOf(code)
	synchronise(start, start+Address(len(code)))
}

func synchronise(start, end Address)
