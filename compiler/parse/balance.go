package parse

// A missing "begin" or "end" shows only at the end of the file. The functions
// here find its likely place from the program's indentation.

// openBlocks returns how many more "begin" than "end" there are.
func openBlocks(tokens []token) int {
	open := 0
	for i := range tokens {
		switch tokens[i].kind {
		case begin:
			open++
		case end:
			open--
		}
	}
	return open
}

// bracket is a "begin" or an "end" with the column where its line starts.
type bracket struct {
	*token
	indent int32
}

// pairBlocks calls visit for each "end" that has a "begin", with the blocks
// open at that point, until it returns false. It returns the blocks left open.
func pairBlocks(tokens []token, visit func(open []bracket, closer bracket) bool) []bracket {
	var open []bracket
	indent := int32(1)
	for i := 1; i < len(tokens); i++ {
		t := &tokens[i]
		if !t.sameLine(&tokens[i-1]) {
			indent = t.column
		}
		if t.is(begin) {
			open = append(open, bracket{t, indent})
		} else if t.is(end) && len(open) > 0 {
			if !visit(open, bracket{t, indent}) {
				break
			}
			open = open[:len(open)-1]
		}
	}
	return open
}

// unclosedBegin returns the "begin" that most likely lacks its "end": the first
// whose "end" lines up with the block around it instead. It also returns that
// "end", or nil if the indentation gives no clue.
func unclosedBegin(tokens []token) (opener, stolen *token) {
	open := pairBlocks(tokens, func(open []bracket, closer bracket) bool {
		n := len(open)
		if n > 1 && closer.indent < open[n-1].indent && closer.indent <= open[n-2].indent {
			stolen = closer.token
		}
		return stolen == nil
	})
	if len(open) == 0 {
		return nil, nil
	}
	return open[len(open)-1].token, stolen
}

// earlyEnd returns the first "end" that starts a line and stands deeper than
// the line of its "begin", or nil.
func earlyEnd(tokens []token) (early *token) {
	pairBlocks(tokens, func(open []bracket, closer bracket) bool {
		opener := open[len(open)-1]
		if closer.column == closer.indent && closer.indent > opener.indent && closer.indent != opener.column {
			early = closer.token
		}
		return early == nil
	})
	return early
}
