package diag

// Codes of errors that stop a running program.
const (
	NoneReference        Code = "none-reference"
	DanglingReference    Code = "dangling-reference"
	CutStaticChain       Code = "cut-static-chain"
	EscapingReference    Code = "escaping-reference"
	WrongQualification   Code = "wrong-qualification"
	IllegalKill          Code = "illegal-kill"
	IllegalCall          Code = "illegal-call"
	IllegalDetach        Code = "illegal-detach"
	IllegalResume        Code = "illegal-resume"
	IllegalRotate        Code = "illegal-rotate"
	IllegalGoto          Code = "illegal-goto"
	UnmatchedVirtual     Code = "unmatched-virtual"
	ParameterMismatch    Code = "parameter-mismatch"
	NotAVariable         Code = "not-a-variable"
	IntegerOverflow      Code = "integer-overflow"
	DivisionByZero       Code = "division-by-zero"
	IllegalArgument      Code = "illegal-argument"
	IndexOutOfBounds     Code = "index-out-of-bounds"
	TextOutOfBounds      Code = "text-out-of-bounds"
	ConstantText         Code = "constant-text"
	NotANumber           Code = "not-a-number"
	DoubtfulNumber       Code = "doubtful-number"
	LongAnimation        Code = "long-animation"
	FileError            Code = "file-error"
	UnfinishedSimulation Code = "unfinished-simulation"
	SimulationError      Code = "simulation-error"
	ProgramError         Code = "program-error"
	OutOfMemory          Code = "out-of-memory"
	Timeout              Code = "timeout"
	Interrupted          Code = "interrupted"
)

// Codes of errors in finding, loading and linking modules.
const (
	LibraryNotFound  Code = "library-not-found"
	AmbiguousLibrary Code = "ambiguous-library"
	StaleLibrary     Code = "stale-library"
	DamagedModule    Code = "damaged-module"
	LimitExceeded    Code = "limit-exceeded"
	NotAProgram      Code = "not-a-program"
)

// InternalError is a fault in Vistula itself.
const InternalError Code = "internal-error"
