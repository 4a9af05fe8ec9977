package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/study"
)

// echoWidth leaves room after the bar for the ^C that a terminal shows.
const echoWidth = 2

// A progressBar shows how far a study has come, if standard error is a terminal.
type progressBar struct {
	earlier, total int
	// width is zero if nothing is to be shown.
	width          int
	started, drawn time.Time
}

func newProgressBar(earlier, total int) *progressBar {
	const widest = 77
	b := &progressBar{earlier: earlier, total: total, started: time.Now()}
	if columns, _, err := term.GetSize(int(os.Stderr.Fd())); err == nil && os.Getenv("TERM") != "dumb" {
		if b.width = widest; columns > echoWidth+1 {
			b.width = min(widest, columns-echoWidth-1)
		}
	}
	b.show(study.Progress{})
	return b
}

func (b *progressBar) show(p study.Progress) {
	const cells, pause = 30, 100 * time.Millisecond
	if b.width == 0 || time.Since(b.drawn) < pause {
		return
	}
	done := b.earlier + p.Done
	line := fmt.Sprintf("[%-*s] %d/%d", cells, strings.Repeat("=", cells*done/b.total), done, b.total)
	if p.Failed > 0 {
		line += fmt.Sprintf(", %d failed", p.Failed)
	}
	if p.Done > 0 {
		left := time.Since(b.started) / time.Duration(p.Done) * time.Duration(b.total-done)
		line, b.drawn = line+fmt.Sprintf(", about %v left", left.Round(time.Second)), time.Now()
	}
	fmt.Fprintf(os.Stderr, "\r%-*.*s", b.width, b.width, line)
}

func (b *progressBar) clear() {
	if b.width > 0 {
		fmt.Fprintf(os.Stderr, "\r%*s\r", b.width+echoWidth, "")
	}
}
