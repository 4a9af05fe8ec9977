package adapter

import (
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"
	"unicode/utf16"

	"github.com/google/go-dap"

	"github.com/vistula-lang/vistula/runtime/diag"
)

// initialization is the part of an initialize request that matters. Lines and columns start at 1 unless it says otherwise.
type initialization struct {
	LinesStartAt1        *bool  `json:"linesStartAt1"`
	ColumnsStartAt1      *bool  `json:"columnsStartAt1"`
	PathFormat           string `json:"pathFormat"`
	SupportsVariableType bool   `json:"supportsVariableType"`
}

// A client has its own terms for places.
type client struct {
	firstLine, firstColumn int
	usesURIs, showsTypes   bool
	lines                  map[*diag.File][]string
}

func clientOf(arguments initialization) client {
	first := func(startsAt1 *bool) int {
		if startsAt1 != nil && !*startsAt1 {
			return 0
		}
		return 1
	}
	return client{first(arguments.LinesStartAt1), first(arguments.ColumnsStartAt1),
		arguments.PathFormat == "uri", arguments.SupportsVariableType, map[*diag.File][]string{}}
}

func (c client) lineOf(at diag.Span) int { return int(at.Line) - 1 + c.firstLine }

// columnOf counts in the code units of UTF-16.
func (c client) columnOf(at diag.Span) int {
	if c.lines[at.File] == nil {
		c.lines[at.File] = strings.Split(at.File.Text, "\n")
	}
	before := max(int(at.Column)-1, 0)
	if lines := c.lines[at.File]; at.Line > 0 && int(at.Line) <= len(lines) {
		if line := []rune(lines[at.Line-1]); before <= len(line) {
			before = len(utf16.Encode(line[:before]))
		}
	}
	return before + c.firstColumn
}

func (c client) sourceOf(at diag.Span) *dap.Source {
	path, err := filepath.Abs(at.File.Name)
	if err != nil {
		path = at.File.Name
	}
	source := &dap.Source{Name: filepath.Base(path), Path: path}
	if c.usesURIs {
		uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
		if share, isShared := strings.CutPrefix(filepath.ToSlash(path), "//"); isShared {
			host, rest, _ := strings.Cut(share, "/")
			uri.Host, uri.Path = host, "/"+rest
		}
		source.Path = uri.String()
	}
	return source
}

func (c client) pathOf(source dap.Source) (string, error) {
	switch {
	case source.Path == "":
		return "", errors.New("the source has no path")
	case !c.usesURIs:
		return source.Path, nil
	}
	uri, err := url.Parse(source.Path)
	switch {
	case err != nil || uri.Scheme != "file":
		return "", fmt.Errorf("%s is not the URI of a file", source.Path)
	case uri.Host != "" && uri.Host != "localhost":
		return filepath.FromSlash("//" + uri.Host + uri.Path), nil
	case filepath.VolumeName(strings.TrimPrefix(uri.Path, "/")) != "":
		return filepath.FromSlash(uri.Path[1:]), nil
	}
	return filepath.FromSlash(uri.Path), nil
}
