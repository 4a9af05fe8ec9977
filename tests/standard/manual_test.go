package standard_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula"
)

// A sample is followed by what it prints, which ends with the first line of its error if it has one.
func TestSamplesOfTheManual(t *testing.T) {
	sample := regexp.MustCompile("(?s)```simula\n(.*?)```\n(.*?)```text\n(.*?)```")
	for _, page := range []string{"language.md", "extensions.md", "migrating.md"} {
		text, err := os.ReadFile(filepath.Join("..", "..", "docs", page))
		if err != nil {
			t.Fatal(err)
		}
		samples := sample.FindAllStringSubmatch(string(text), -1)
		if len(samples) == 0 || len(samples) != strings.Count(string(text), "```simula") {
			t.Errorf("%s needs samples, each with its output", page)
		}
		for i, parts := range samples {
			t.Run(fmt.Sprint(page, "/", i+1), func(t *testing.T) { checkSample(t, parts[1], parts[2], parts[3]) })
		}
	}
}

func checkSample(t *testing.T, source, remark, want string) {
	s := setting{source: source, portable: strings.Contains(remark, "--dialect portable"), strict: strings.Contains(remark, "--discipline strict")}
	s.run(t, func(output string, err error) {
		if failure, ok := errors.AsType[*vistula.Error](err); ok {
			output += failure.Error() + "\n"
		}
		if output != want {
			t.Errorf("got\n%s\nwant\n%s", output, want)
		}
	})
}
