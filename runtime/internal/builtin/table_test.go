package builtin

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// declaredSignature writes a Simula procedure heading in the form of entry.signature.
func declaredSignature(result, parameters, specifications string) string {
	letters := map[string]string{
		"": "", "integer": "i", "long real": "r", "Boolean": "b", "character": "c", "text": "t",
		"ref(File)": "o", "ref(Head)": "o", "ref(Link)": "o", "long real array": "a",
	}
	types, byName := map[string]string{}, ""
	for _, match := range regexp.MustCompile(`\s*([^;,]+) ((?:\w+, )*\w+);`).FindAllStringSubmatch(specifications, -1) {
		for name := range strings.SplitSeq(match[2], ", ") {
			if match[1] == "name" {
				byName = name
			} else {
				types[name] = letters[match[1]]
			}
		}
	}
	signature := ""
	for _, name := range regexp.MustCompile(`\w+`).FindAllString(parameters, -1) {
		if name == byName {
			types[name] = strings.ToUpper(types[name])
		}
		signature += types[name]
	}
	return signature + ":" + letters[strings.TrimSpace(result)]
}

func TestTableMatchesTheStandardLibrary(t *testing.T) {
	signatures := map[string]string{}
	for _, table := range tables() {
		for _, e := range table {
			if _, repeated := signatures[e.name]; repeated {
				t.Errorf("%s is defined twice", e.name)
			}
			signatures[e.name] = e.signature
		}
	}
	declaration := regexp.MustCompile(`external Go procedure \w+ = "(.*)" is\s+(.*)procedure \w+(\(.*?\))?;(.*);`)
	modules, _ := filepath.Glob("../../../stdlib/*.sim")
	parts, _ := filepath.Glob("../../../stdlib/*/*.sim")
	declared := map[string]bool{}
	for _, path := range append(modules, parts...) {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range declaration.FindAllStringSubmatch(string(source), -1) {
			name := match[1]
			declared[name] = true
			if got := declaredSignature(match[2], match[3], match[4]); got != strings.TrimSuffix(signatures[name], "!") {
				t.Errorf("%s declares %s as %q, but the table has %q", path, name, got, signatures[name])
			}
		}
	}
	for name := range signatures {
		if !declared[name] {
			t.Errorf("the standard library does not declare %s", name)
		}
	}
}
