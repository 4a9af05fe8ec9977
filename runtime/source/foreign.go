package source

import "bytes"

// foreignFormat names the format of a file that begins as no plain text does, or returns "".
func foreignFormat(start []byte) string {
	for _, format := range [...]struct{ signature, name string }{
		{"PK\x03\x04", "a ZIP archive, as an .xlsx or .ods workbook is"},
		{"\xd0\xcf\x11\xe0", "an Office file, such as an .xls workbook"},
		{"\x1f\x8b", "compressed by gzip"},
		{"%PDF-", "a PDF document"},
		{`{\rtf`, "rich text (RTF)"},
	} {
		if bytes.HasPrefix(start, []byte(format.signature)) {
			return format.name
		}
	}
	return ""
}
