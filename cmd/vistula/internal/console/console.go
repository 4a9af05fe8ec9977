// Package console is the debugger in a terminal.
//
// The program and the user take turns. While the program is stopped, commands
// are read and answered; a command that moves it hands over until the next stop.
// From a pipe the commands are echoed, so that the output reads as a session.
package console

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/vistula-lang/vistula/runtime/debug"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// Config is the surroundings of a session.
type Config struct {
	Options vm.Options
	In, Out *os.File
	// Input is the program's sysin. Without one, the program shares In with the commands.
	Input       *os.File
	Style       diag.Style
	SavePicture func(name string, graph *debug.Graph) error
}

type session struct {
	Config
	debugger *debug.Debugger
	input    *input

	stop   debug.Stop
	frames []debug.Frame
	// selected is the index in frames of the one in which names are looked up.
	selected int
	// descriptions has each breakpoint's condition as it was typed.
	descriptions map[int]string
	// repeated is the command that an empty line stands for.
	repeated string
	motion   *debug.Motion
	// leaving says that the program must end, and restarting that it is then to begin again.
	leaving, restarting bool
}

// Run debugs a program until it ends or the user quits, and returns the last stop.
// After a quit, that has only the error that the program had met before, if any.
func Run(debugger *debug.Debugger, config Config) debug.Stop {
	s := &session{Config: config, debugger: debugger, input: newInput(config.In, config.Out), descriptions: map[int]string{}}
	if s.Options.World.Stdin = s.input; s.Input != nil {
		s.Options.World.Stdin = s.Input
	}
	s.input.complete = s.completions
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	defer signal.Stop(interrupts)
	for {
		last := s.run(interrupts)
		// One who types may want another try.
		if s.stop, s.frames = last, nil; !s.leaving && s.input.interactive() {
			s.say("Type restart to run it again, or quit.")
			s.converse()
		}
		if !s.restarting {
			return last
		}
		s.leaving, s.restarting = false, false
		if s.Input != nil {
			if _, err := s.Input.Seek(0, io.SeekStart); err != nil {
				s.say("The input cannot be read again, so it goes on from where it is.")
			}
		}
	}
}

// run runs the program once.
func (s *session) run(interrupts <-chan os.Signal) debug.Stop {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	stops := s.debugger.Start(ctx, s.Options)
	for {
		stop := s.await(stops, interrupts, cancel)
		switch {
		case stop.Reason == debug.Ended:
			return s.ended(stop)
		case !s.leaving:
			s.arrive(stop)
			s.converse()
		}
		if s.leaving {
			cancel()
			s.motion = new(debug.Step)
		}
		s.debugger.Resume(*s.motion)
	}
}

// await pauses the program at Ctrl-C. If it reaches no statement, a second one interrupts it.
func (s *session) await(stops <-chan debug.Stop, interrupts <-chan os.Signal, cancel func()) debug.Stop {
	for pausing := false; ; pausing = true {
		select {
		case stop := <-stops:
			return stop
		case <-interrupts:
			if s.debugger.Pause(); pausing {
				cancel()
			}
		}
	}
}

func (s *session) ended(last debug.Stop) debug.Stop {
	d, failed := errors.AsType[*diag.Diagnostic](last.Err)
	switch {
	case s.stop.Reason == debug.Failed:
		last.Err = s.stop.Err
	case failed && s.leaving && d.Code == diag.Interrupted:
		last.Err = nil
	case failed:
		s.report(d)
	default:
		s.say("The program has ended with status %d.", last.Status)
	}
	return last
}

func (s *session) report(d *diag.Diagnostic) { s.write(d.Render(s.Style)) }

func (s *session) arrive(stop debug.Stop) {
	s.stop, s.frames, s.selected = stop, stop.Operating(), 0
	switch b := stop.Breakpoint; {
	case stop.Reason == debug.Failed:
		s.report(stop.Err.(*diag.Diagnostic))
		s.say("The program cannot go on, but you can look at its state.")
		return
	case stop.Reason == debug.Paused:
		s.say("Paused.")
	case b == nil:
	case b.Watched != "" && stop.Change.New == "":
		s.say("Breakpoint %d is deleted: %s no longer exists. Its last value was %s.", b.ID, b.Watched, stop.Change.Old)
	case b.Watched != "":
		s.say("Breakpoint %d: %s has changed from %s to %s.", b.ID, b.Watched, stop.Change.Old, stop.Change.New)
	case b.Victim != "":
		s.say("Breakpoint %d: %s is about to be killed.", b.ID, b.Victim)
	case stop.Err != nil:
		s.say("Breakpoint %d: its condition has no value: %v.", b.ID, stop.Err)
	default:
		s.say("Breakpoint %d.", b.ID)
	}
	s.showFrame()
}

// converse obeys commands until one moves the program, or ends the session.
func (s *session) converse() {
	for s.motion = nil; s.motion == nil && !s.leaving; {
		line, err := s.input.command()
		if err != nil {
			s.leaving = true
			return
		}
		if line = strings.TrimSpace(line); line == "" && s.input.interactive() {
			line = s.repeated
		}
		if err := s.obey(line); err != nil {
			s.say("error: %v", err)
		}
		if s.repeated = ""; s.motion != nil {
			s.repeated = line
		}
	}
}

func (s *session) say(format string, args ...any) {
	s.write(strings.TrimRight(debug.Printable(fmt.Sprintf(format, args...)), " ") + "\n")
}

// write ends the session if nobody can read it.
func (s *session) write(text string) {
	if _, err := io.WriteString(s.Out, text); err != nil {
		s.leaving = true
	}
}
