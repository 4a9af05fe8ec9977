package stdlib

import "embed"

// Sources has the library's Simula text, for package manual. No run reads it.
//
//go:embed *.sim */*.sim
var Sources embed.FS
