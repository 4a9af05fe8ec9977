// Package tests runs the vistula command from end to end.
//
// A case is a txtar archive anywhere under cases/. Its files are written to a
// fresh folder, and the lines of its header say what to do there:
//
//	$ COMMAND            run in order; all but the last must succeed
//	exit: N              the status of the last command (default 0)
//	stderr: TEXT         must be part of its standard error
//	not in stderr: TEXT  must not be
//
// Any other line is a comment. The file stdout is the last command's exact
// output, and the file stdin, if there is one, is its input. A command is
// vistula, mkdir, cp, rm, ./PROGRAM, "iconv -f UTF-8 -t NAME -o TO FROM", or
// "unescape FROM TO", which copies a file with a byte for each \xNN. There is no
// shell, but quotes may enclose a word with blanks in it.
//
// Every case runs on both engines, with and without --verify. To run one:
//
//	go test ./tests -run 'Cases/kill/report'
//
// Each program in bench/ must print the .out file beside it. Those that have a
// .c file can be timed against it.
package tests
