//go:build unix

package tests

import (
	"debug/buildinfo"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestPackagedDocumentsStandAlone(t *testing.T) {
	markdownPages(t, "..") // so that the go command repeats the test after an edit
	folder := t.TempDir()
	if output, err := exec.CommandContext(t.Context(), "../packaging/documents", folder).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	checkLinks(t, folder)

	info, err := buildinfo.ReadFile(vistula)
	if err != nil {
		t.Fatal(err)
	}
	notices := string(readFile(t, filepath.Join(folder, "NOTICES.txt")))
	titles := []string{"Go " + info.GoVersion}
	for _, module := range info.Deps {
		titles = append(titles, module.Path+" "+module.Version)
	}
	for _, title := range titles {
		_, notice, _ := strings.Cut(notices, title+" ========\n")
		if notice, _, _ = strings.Cut(notice, "\n======== "); !strings.Contains(strings.ToLower(notice), "copyright") {
			t.Errorf("there is no notice for %s", title)
		}
	}
}
