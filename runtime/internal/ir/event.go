package ir

// Event is the K of Statement. Only code translated for an observer has any.
type Event int64

// The events.
const (
	Beginning  Event = iota // a statement of user code begins
	Generation              // the object A has its parameters, and its body is about to run
	Departure               // a coroutine operation follows
	Arrival                 // control may have come from another coroutine
	Killing                 // kill(A) follows
	Scheduling              // user code calls the library's procedure Unit of the instance A, which can switch coroutines
	Scheduled               // that call has returned
	Ending                  // an outermost block, or the program, is about to end
)
