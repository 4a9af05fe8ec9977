package lsp

import (
	"net/url"
	"path"
	"runtime"
	"strings"
)

// A file's name is its absolute path in the form of io/fs: with forward slashes, and none in
// front. Every spelling of a file's URI gives the same name. No system has these two folders.
const (
	// unsavedFolder holds the documents that are no files.
	unsavedFolder = "<unsaved>/"
	// hostsFolder holds the files of other machines, among which Windows counts WSL.
	hostsFolder = "<hosts>/"
)

// naming is a system's way to write paths.
type naming struct{ windows bool }

var (
	here       = naming{runtime.GOOS == "windows"}
	nameOf     = here.nameOf
	nameOfPath = here.nameOfPath
	pathOf     = here.pathOf
)

func (n naming) hasDrive(name string) bool {
	return n.windows && len(name) >= 2 && name[1] == ':' && (len(name) == 2 || name[2] == '/')
}

func (n naming) nameOfPath(absolute string) string {
	if n.windows {
		absolute = strings.ReplaceAll(absolute, `\`, "/")
		absolute = strings.TrimPrefix(strings.Replace(absolute, "//?/UNC/", "//", 1), "//?/")
		if remote, found := strings.CutPrefix(absolute, "//"); found {
			host, rest, _ := strings.Cut(remote, "/")
			return nameOnHost(host, rest)
		}
	}
	name := path.Clean(strings.TrimLeft(absolute, "/"))
	if n.hasDrive(name) {
		return strings.ToUpper(name[:1]) + name[1:]
	}
	return name
}

func nameOnHost(host, rest string) string { return path.Join(hostsFolder, strings.ToLower(host), rest) }

func (n naming) pathOf(name string) string {
	if remote, found := strings.CutPrefix(name, hostsFolder); found {
		name = "//" + remote
	} else if !n.hasDrive(name) {
		name = "/" + name
	} else if len(name) == 2 {
		name += "/" // alone, a drive means its working folder
	}
	if n.windows {
		return strings.ReplaceAll(name, "/", `\`)
	}
	return name
}

// nameOf takes a URI apart itself, because url.Parse refuses the host wsl%24.
func (n naming) nameOf(uri string) string {
	scheme, rest, _ := strings.Cut(uri, ":")
	if !strings.EqualFold(scheme, "file") {
		return unsavedFolder + url.PathEscape(uri)
	}
	if decoded, err := url.PathUnescape(rest); err == nil {
		rest = decoded
	}
	located, hasHost := strings.CutPrefix(rest, "//")
	switch host, below, _ := strings.Cut(located, "/"); {
	case !hasHost || host == "" || n.hasDrive(host):
		return n.nameOfPath(located)
	case strings.EqualFold(host, "localhost") && (!n.windows || n.hasDrive(below)):
		return n.nameOfPath(below)
	default:
		return nameOnHost(host, below)
	}
}

// uriOf keeps the editor's spelling for a file that is open.
func (w *workspace) uriOf(name string) string {
	if d := w.documents[name]; d != nil {
		return d.uri
	}
	uri := url.URL{Scheme: "file", Path: "/" + name}
	if remote, found := strings.CutPrefix(name, hostsFolder); found {
		host, rest, _ := strings.Cut(remote, "/")
		uri.Host, uri.Path = host, "/"+rest
	}
	return uri.String()
}
