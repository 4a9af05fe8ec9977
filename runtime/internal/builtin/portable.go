package builtin

import (
	"fmt"
	"regexp"

	"github.com/vistula-lang/vistula/runtime/diag"
)

// portableMessage words an error as Portable Simula does, for programs that
// catch errors and compare their messages. Its expressions are compiled on
// use, so that other programs do not pay for them.
func portableMessage(code diag.Code, message string) string {
	switch code {
	case diag.NoneReference, diag.DanglingReference:
		return "NullPointerException: NONE-CHECK Failed"
	case diag.NotAVariable:
		message = "Illegal assignment. Name parameter is not a variable"
	case diag.ParameterMismatch:
		message = portableParameterCount(message)
	case diag.FileError:
		message = portableFileError(message)
	}
	return "RTS_SimulaRuntimeError: " + message
}

func portableParameterCount(message string) string {
	if match := regexp.MustCompile(`too (few|many)`).FindStringSubmatch(message); match != nil {
		return "Too " + match[1] + " parameters"
	}
	return message
}

func portableFileError(message string) string {
	match := regexp.MustCompile(`^cannot (read|write|delete) (image|byte) (\d+) of the file '(.*)': ` +
		`it was opened (as readonly|as writeonly|to append after location (\d+))$`).FindStringSubmatch(message)
	if match == nil {
		return message
	}
	verb, unit, location, name, mode, last := match[1], match[2], match[3], match[4], match[5], match[6]
	class := map[string]string{"image": "Directfile", "byte": "Directbytefile"}[unit]
	procedure := map[string]string{"read": "in", "write": "out", "delete": "delete"}[verb] + unit
	failure := class + ": " + procedure + " failed"
	switch mode {
	case "as readonly":
		return failure + " - 'canwrite' is false"
	case "as writeonly":
		return failure + " - 'canread' is false"
	}
	return fmt.Sprintf("%s: location(%s) <= initial lastloc(%s) - The file %s was opend with APPEND", failure, location, last, name)
}
