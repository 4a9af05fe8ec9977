package native

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
)

// shared has the code that belongs to no routine.
type shared struct {
	// untranslated takes a call of a routine without native code, and leaves it to package vm.
	untranslated ir.Continuation
	// returned goes on in the current frame, with the result in heap.Result.
	returned ir.Continuation
	// stubs have not been given out yet.
	stubs []stub
}

// A stub is a continuation that only leaves to the engine, with the result in heap.Result.
type stub struct {
	address ir.Continuation
	exit    int
}

const (
	untranslatedExit = 0
	stubsAtOnce      = 128
)

var toGo = target.Static(heap.NativeExit)

func (e *Engine) here() target.Label {
	label := e.target.NewLabel()
	e.target.Bind(label)
	return label
}

// install makes the target's code run, and returns what gives the address of a label in it.
func (e *Engine) install() (func(target.Label) ir.Continuation, error) {
	start, err := e.memory.Install(e.target.Finish())
	return func(l target.Label) ir.Continuation {
		return ir.Continuation(start) + ir.Continuation(e.target.OffsetOf(l))
	}, err
}

func (e *Engine) newExit(x ir.Exit) int {
	e.exits = append(e.exits, exit{Exit: x})
	return len(e.exits) - 1
}

func (e *Engine) savedPlace(r target.Register) target.Place {
	p := target.Static(e.saved + int(r)*ir.VectorSize)
	p.Wide = r >= target.FirstReal
	return p
}

func (e *Engine) operandPlace(i int) target.Place {
	return target.Static(e.operands + i*heap.WordSize)
}

func (e *Engine) eachRegister(visit func(target.Register)) {
	words, reals := e.target.Registers()
	for r := range target.Register(words) {
		visit(r)
	}
	for r := range target.Register(reals) {
		visit(target.FirstReal + r)
	}
}

// installShared also makes trap, which is an exit that saves every register, and untrap, which loads them again.
func (e *Engine) installShared() error {
	t := e.target
	t.Reset()
	untranslated := e.here()
	t.Wait()
	for r := range target.Register(target.ArgumentRegisters) {
		t.Move(e.operandPlace(int(r)), target.In(r))
	}
	t.Move(target.Static(e.callee), target.In(target.EntryRegister))
	t.Exit(e.newExit(ir.Exit{}), toGo)

	returned := e.here()
	t.SetResult(target.Static(heap.Result), true)
	t.Transfer(target.Place{})

	trap := e.here()
	e.eachRegister(func(r target.Register) { t.Move(e.savedPlace(r), target.In(r)) })
	t.JumpTo(toGo)

	untrap := e.here()
	e.eachRegister(func(r target.Register) { t.Move(target.In(r), e.savedPlace(r)) })
	t.Return()

	address, err := e.installWithStubs()
	if err == nil {
		e.untranslated, e.returned = address(untranslated), address(returned)
		*e.heap.Register(e.trap), *e.heap.Register(e.untrap) = uint64(address(trap)), uint64(address(untrap))
	}
	return err
}

func (e *Engine) installWithStubs() (func(target.Label) ir.Continuation, error) {
	var labels [stubsAtOnce]target.Label
	first := len(e.exits)
	for i := range labels {
		labels[i] = e.here()
		e.target.TakeResult(target.Static(heap.Result))
		e.target.Exit(e.newExit(ir.Exit{}), toGo)
	}
	address, err := e.install()
	for i := 0; i < len(labels) && err == nil; i++ {
		e.stubs = append(e.stubs, stub{address(labels[i]), first + i})
	}
	return address, err
}

// stubFor returns a new continuation for a frame that waits at a site, and is to go on at another.
func (e *Engine) stubFor(site ir.Site, resume ir.Continuation) (ir.Continuation, error) {
	if len(e.stubs) == 0 {
		e.target.Reset()
		if _, err := e.installWithStubs(); err != nil {
			return 0, err
		}
	}
	s := e.stubs[0]
	e.stubs, e.exits[s.exit].resume, e.waiting[s.address] = e.stubs[1:], resume, site
	return s.address, nil
}

// Twin returns a new continuation that does what the site's After does.
func (e *Engine) Twin(site ir.Site) (ir.Continuation, error) {
	return e.stubFor(site, site.Code.After[site.PC])
}

// resume returns the way to a continuation for a frame whose stub has been reached.
func (e *Engine) resume(frame heap.Address, at ir.Continuation) ir.Continuation {
	if at&interpreted != 0 {
		return at
	}
	*(frame + heap.FrameContinuation).Word() = uint64(at)
	return e.returned
}
