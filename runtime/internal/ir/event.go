package ir

// Event is what a Statement tells. Only code translated for an observer has any.
type Event uint8

// The events.
const (
	Beginning  Event = iota // a statement of user code begins
	Generation              // the object a has its parameters, and its body is about to run
	Departure               // a coroutine operation follows
	Arrival                 // control may have come from another coroutine
	Killing                 // kill(a) follows
	Scheduling              // user code calls the library's procedure Unit of the instance a, which can switch coroutines
	Scheduled               // that call has returned
	Ending                  // an outermost block, or the program, is about to end
)
