package parse

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/vistula-lang/vistula/runtime/diag"
)

// place is a span with its offset in the program text, which orders places
// across inserted files.
type place struct {
	span   diag.Span
	offset int
}

type report struct {
	offset     int
	diagnostic *diag.Diagnostic
}

// reporter collects the diagnostics of all steps.
type reporter struct {
	reports          []report
	errors, warnings int
	// stopped is true when reading should end; nothing more is recorded then.
	stopped bool
	// pastLimit is true when what was read may be too large to hand on.
	pastLimit bool
}

func (r *reporter) add(at place, severity diag.Severity, code diag.Code, message string, notes ...diag.Note) {
	d := &diag.Diagnostic{Severity: severity, Code: code, Message: message, Span: at.span, Notes: notes}
	r.reports = append(r.reports, report{at.offset, d})
}

func (r *reporter) error(at place, code diag.Code, message string, notes ...diag.Note) {
	if r.stopped {
		return
	}
	if r.errors++; r.errors > maxReports {
		at.offset, r.stopped = math.MaxInt, true
		code, message, notes = diag.LimitExceeded, fmt.Sprintf("stopped after %d errors", maxReports), nil
	}
	r.add(at, diag.Error, code, message, notes...)
}

func (r *reporter) warning(at place, code diag.Code, message string, notes ...diag.Note) {
	if r.warnings++; r.warnings <= maxReports && !r.stopped {
		r.add(at, diag.Warning, code, message, notes...)
	}
}

// exceed reports a limit, whose value the format takes, and stops reading.
func (r *reporter) exceed(at place, format string, limit int) {
	r.error(at, diag.LimitExceeded, fmt.Sprintf(format, limit))
	r.stopped, r.pastLimit = true, true
}

func (r *reporter) list() diag.List {
	slices.SortStableFunc(r.reports, func(a, b report) int { return cmp.Compare(a.offset, b.offset) })
	var list diag.List
	for _, report := range r.reports {
		list = append(list, report.diagnostic)
	}
	return list
}

func (r *reporter) record(severity diag.Severity, at place, code diag.Code, message string, notes ...diag.Note) {
	if severity == diag.Warning {
		r.warning(at, code, message, notes...)
	} else {
		r.error(at, code, message, notes...)
	}
}

func (r *reporter) has(code diag.Code) bool {
	return slices.ContainsFunc(r.reports, func(report report) bool { return report.diagnostic.Code == code })
}
