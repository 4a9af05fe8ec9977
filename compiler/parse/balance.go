package parse

import "strings"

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

// bracket is a "begin" or an "end" with the blanks that start its line.
type bracket struct {
	*token
	indent string
}

// deeperThan compares indentation without guessing at the width of a tab.
func (b bracket) deeperThan(other bracket) bool {
	return len(b.indent) > len(other.indent) && strings.HasPrefix(b.indent, other.indent)
}

// pairBlocks calls visit for each "end" that has a "begin", with the blocks
// open at that point, until it returns false. It returns the blocks left open.
func pairBlocks(stream *tokenStream, visit func(open []bracket, closer bracket) bool) []bracket {
	var open []bracket
	indent := ""
	for i := 1; i < len(stream.tokens); i++ {
		t := stream.at(i)
		if gap := stream.gapBefore(t); i == 1 || strings.Contains(gap, "\n") {
			line := gap[strings.LastIndexByte(gap, '\n')+1:]
			indent = line[:len(line)-len(strings.TrimLeft(line, " \t"))]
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
func unclosedBegin(stream *tokenStream) (opener, stolen *token) {
	open := pairBlocks(stream, func(open []bracket, closer bracket) bool {
		if n := len(open); n > 1 && open[n-1].deeperThan(closer) && closer.indent == open[n-2].indent {
			stolen = closer.token
		}
		return stolen == nil
	})
	return open[len(open)-1].token, stolen
}

// earlyEnd returns the first "end" that starts a line and stands deeper than
// the line of its "begin", though not right below it, or nil.
func earlyEnd(stream *tokenStream) (early *token) {
	pairBlocks(stream, func(open []bracket, closer bracket) bool {
		opener := open[len(open)-1]
		if int(closer.column) == len(closer.indent)+1 && closer.deeperThan(opener) && closer.column != opener.column {
			early = closer.token
		}
		return early == nil
	})
	return early
}
