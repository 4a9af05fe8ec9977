package ir

// Event is what a Statement tells. Only code translated for an observer, --track or counting has any.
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

	// The rest serve package vm itself, and change nothing that the program can reach.

	Logged // the log of package count is full
	Copied // the array a is a new copy, of references that are counted
	Traced // record the calls that led to the new object a, to the depth at b; and if there is an entry c of the cache, fill it for the hash d
	Silent // the reference a dangles, and passes for none
)
