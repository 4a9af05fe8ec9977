package drawing

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"html"
	"strconv"
	"strings"
)

//go:embed page.html
var template string

// The script is built from editors/playground/player by 'make generate'.
//
//go:embed player.js
var script string

// Page returns a web page that plays the film and needs nothing else.
func (f *Film) Page() []byte {
	digest := sha256.Sum256([]byte(script))
	// A replacement is not searched again, so a title cannot stand for another part.
	return []byte(strings.NewReplacer(
		"{{title}}", html.EscapeString(f.title),
		"{{digest}}", base64.StdEncoding.EncodeToString(digest[:]),
		"{{cut}}", strconv.FormatBool(f.full),
		"{{events}}", string(f.events),
		"{{script}}", script,
	).Replace(template))
}
