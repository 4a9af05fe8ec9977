package builtin

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"syscall"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/internal/files"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/source"
)

var fileFunctions = []entry{
	{"file.access", "It:b", setAccess},
	{"file.open", "ottii:i", openFile},
	{"file.unopened", "t:!", unopened},
	{"file.close", "ii:", onChannel(anyFile, closeFile)},
	{"file.checkpoint", "i:", onChannel(anyFile, checkpoint)},
}

// use is a set of things that an open file can do.
type use uint8

const (
	readsLines use = 1 << iota
	readsBytes
	writesLines
	writesBytes
	locatesImages
	locatesBytes

	anyFile = ^use(0)
)

// channel is an open file. Of lines, bytes, output and direct, it has the one that its use needs.
type channel struct {
	name   string
	object heap.Ref
	use    use
	access files.Access
	// file is nil for the standard input and output.
	file   host.File
	lines  *files.Input
	bytes  *bufio.Reader
	window heap.Window
	output *files.Output
	direct *files.Direct
	// warned says that a number in the file has been reported as read in part.
	warned bool
}

// refusal is a failure to open a file.
type refusal struct {
	name  string
	cause error
}

// brokenPipeStatus is the status that a shell shows for a program that SIGPIPE ended.
const brokenPipeStatus = 141

// failed turns an error from an action on the file into one that a Function may return.
func (ch *channel) failed(action string, err error) error {
	if err == nil {
		return nil
	}
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return d
	}
	if exit, ok := errors.AsType[Exit](err); ok {
		return exit
	}
	if ch.file == nil && ch.output != nil && (errors.Is(err, syscall.EPIPE) || errors.Is(err, io.ErrClosedPipe)) {
		return Exit{Status: brokenPipeStatus}
	}
	return Fail(diag.FileError, "cannot %s the file '%s': %v", action, ch.name, withoutPath(err))
}

func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

// onChannel makes a function whose first parameter is the number of a channel with one of the given uses.
func onChannel(uses use, run func(*Call, *channel) error) func(*Call) error {
	return func(c *Call) error {
		channels, n := c.State.channels, c.Integer(0)
		if n < 1 || n > int64(len(channels)) || channels[n-1] == nil || channels[n-1].use&uses == 0 {
			return Fail(diag.FileError, "the file is not open")
		}
		return run(c, channels[n-1])
	}
}

func setAccess(c *Call) error {
	mode := c.Text(1).String()
	access, known := files.Access(c.Integer(0)).With(mode)
	if name, found := strings.CutPrefix(strings.ToLower(strings.TrimSpace(mode)), "charset:"); found {
		if encoding, err := source.Named(strings.TrimSpace(name)); err == nil && encoding.IsNamed() {
			access, known = access.WithCharset(c.State.numberOf(encoding)), true
		}
	}
	c.UpdateInteger(int64(access))
	c.ReturnBoolean(known)
	return nil
}

func (s *State) numberOf(charset source.Encoding) int {
	if !slices.Contains(s.charsets, charset) {
		s.charsets = append(s.charsets, charset)
	}
	return slices.Index(s.charsets, charset) + 1
}

// encodingOf returns the encoding of a file of lines.
func (s *State) encodingOf(ch *channel) source.Encoding {
	if n := ch.access.Charset(); 0 < n && n <= len(s.charsets) {
		return s.charsets[n-1]
	}
	return s.world.Encoding
}

// openFile takes the object, its name, its kind, its access modes and the
// length of its image. It gives a channel's number, or zero.
func openFile(c *Call) error {
	s := c.State
	// The program may be about to read what it has written through another object.
	if err := s.flush(); err != nil {
		return err
	}
	ch := &channel{name: c.Text(1).String(), object: c.Object(0), access: files.Access(c.Integer(3))}
	if err := s.connect(ch, c.Text(2).String(), c.Integer(4)); err != nil {
		s.lastRefusal = refusal{ch.name, err}
		c.ReturnInteger(0)
		return nil
	}
	s.lastRefusal = refusal{}
	index := slices.Index(s.channels, nil)
	if index < 0 {
		index, s.channels = len(s.channels), append(s.channels, nil)
	}
	s.channels[index] = ch
	c.HoldFile(ch.object)
	c.ReturnInteger(int64(index) + 1)
	return nil
}

func (s *State) connect(ch *channel, kind string, width int64) (err error) {
	switch kind {
	case "sysin":
		if s.stdin == nil {
			encoding := s.encodingOf(ch)
			if !encoding.IsUTF8() && files.IsTerminal(s.world.Stdin) {
				encoding = source.Encoding{}
			}
			s.stdin = files.NewInput(standardInput{s}, encoding)
		}
		ch.use, ch.lines = readsLines, s.stdin
	case "sysout":
		ch.use, ch.output = writesLines, files.NewOutput(s.world.Stdout)
	case "syserr":
		ch.use, ch.output = writesLines, files.NewOutput(standardError{s})
		ch.output.Immediate = true
	case "infile":
		ch.file, err = s.openExternal(ch.name, os.O_RDONLY)
		ch.use, ch.lines = readsLines, files.NewInput(ch.file, s.encodingOf(ch))
	case "inbytefile":
		ch.file, err = s.openExternal(ch.name, os.O_RDONLY)
		ch.use, ch.bytes = readsBytes, bufio.NewReader(ch.file)
	case "outfile":
		err = s.connectOutput(ch, writesLines)
	case "outbytefile":
		err = s.connectOutput(ch, writesBytes)
	case "directfile":
		if width < 1 || width > heap.MaxTextLength {
			return errors.New("a direct file needs an image")
		}
		err = s.connectDirect(ch, locatesImages, int(width))
	case "directbytefile":
		err = s.connectDirect(ch, locatesBytes, 0)
	default:
		err = errors.ErrUnsupported
	}
	return err
}

func (s *State) openExternal(name string, flag int) (host.File, error) {
	if s.world.Files == nil {
		return nil, errors.New("this program may not use files")
	}
	return s.world.Files.OpenFile(s.pathOf(name), flag)
}

// pathOf returns the name that the world has for a file. In Portable Simula a backslash separates folders on every system.
func (s *State) pathOf(name string) string {
	if s.dialect != dialect.Portable || !strings.Contains(name, `\`) {
		return name
	}
	if file, err := s.world.Files.OpenFile(name, os.O_RDONLY); err == nil {
		_ = file.Close()
		return name
	}
	return strings.ReplaceAll(name, `\`, "/")
}

func (s *State) connectOutput(ch *channel, use use) (err error) {
	if ch.file, err = s.openExternal(ch.name, ch.access.OutputFlag()); err == nil {
		ch.use, ch.output = use, files.NewOutput(ch.file)
		ch.output.Encoding, ch.output.Immediate = s.encodingOf(ch), ch.output.Immediate || ch.access.Synchronous()
	}
	return err
}

func (s *State) connectDirect(ch *channel, use use, width int) (err error) {
	if ch.file, err = s.openExternal(ch.name, ch.access.DirectFlag()); err != nil {
		return err
	}
	ch.use = use
	if ch.direct, err = files.NewDirect(ch.file, ch.access, width); err != nil {
		_ = ch.file.Close()
	}
	return err
}

func unopened(c *Call) error {
	name := c.Text(0).String()
	if last := c.State.lastRefusal; last.cause != nil && last.name == name {
		return Fail(diag.FileError, "the file '%s' is not open, because open failed: %v", name, withoutPath(last.cause))
	}
	return Fail(diag.FileError, "the file '%s' is not open", name)
}

func closeFile(c *Call, ch *channel) error {
	c.State.checkLastLine(c.Machine, ch)
	c.State.channels[c.Integer(0)-1] = nil
	return c.State.close(c.Machine, ch, files.Access(c.Integer(1)))
}

func (s *State) close(m Machine, ch *channel, access files.Access) error {
	m.ReleaseFile(ch.object)
	err := ch.flush()
	if ch.file == nil {
		return err
	}
	if closeErr := ch.file.Close(); err == nil {
		err = ch.failed("close", closeErr)
	}
	if access.Purges() && err == nil {
		err = ch.failed("purge", s.world.Files.Remove(s.pathOf(ch.name)))
	}
	return err
}

func (ch *channel) flush() error {
	if ch.settle(); ch.output == nil {
		return nil
	}
	return ch.failed("write to", ch.output.Flush())
}

// flush sends the finished output of every open file.
func (s *State) flush() error {
	for _, ch := range s.channels {
		if ch == nil {
			continue
		}
		if err := ch.flush(); err != nil {
			return err
		}
	}
	return nil
}

func checkpoint(_ *Call, ch *channel) error { return ch.flush() }
