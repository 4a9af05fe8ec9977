package tests

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
)

var (
	fencedBlock = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	codeSpan    = regexp.MustCompile("`[^`]*`")
	linkTarget  = regexp.MustCompile(`\]\(([^)\s]+)\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)
	sampleName  = regexp.MustCompile(`^! (\w+\.sim);\n`)
)

// markdownPages returns the text of each Markdown file by its path under root.
func markdownPages(t *testing.T, root string) map[string]string {
	pages := map[string]string{}
	err := fs.WalkDir(os.DirFS(root), ".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && slices.Contains([]string{".git", "node_modules", "dist"}, entry.Name()):
			return fs.SkipDir
		case strings.HasSuffix(path, ".md"):
			pages[path] = string(readFile(t, filepath.Join(root, path)))
		}
		return nil
	})
	if err != nil || len(pages) == 0 {
		t.Fatalf("no pages: %v", err)
	}
	return pages
}

// anchors are those that GitHub gives to the headings of a page.
func anchors(page string) (all []string) {
	for _, match := range heading.FindAllStringSubmatch(fencedBlock.ReplaceAllString(page, ""), -1) {
		all = append(all, strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return all
}

func TestDocsLinks(t *testing.T) { checkLinks(t, "..") }

func checkLinks(t *testing.T, root string) {
	pages := markdownPages(t, root)
	for name, page := range pages {
		prose := codeSpan.ReplaceAllString(fencedBlock.ReplaceAllString(page, ""), "")
		for _, match := range linkTarget.FindAllStringSubmatch(prose, -1) {
			link := match[1]
			if strings.Contains(link, "://") {
				continue
			}
			target := name
			file, anchor, hasAnchor := strings.Cut(link, "#")
			if file != "" {
				target = filepath.ToSlash(filepath.Join(filepath.Dir(name), file))
			}
			if _, err := os.Stat(filepath.Join(root, target)); err != nil {
				t.Errorf("%s: the link %s leads to no file", name, link)
			} else if hasAnchor && !slices.Contains(anchors(pages[target]), anchor) {
				t.Errorf("%s: the link %s leads to no heading", name, link)
			}
		}
	}
}

// TestDocsTranscripts follows each page's console blocks in order, beside a copy of the examples.
// A Simula block that begins with "! NAME.sim;" is saved under that name.
func TestDocsTranscripts(t *testing.T) {
	dependOnSources(t)
	for name, page := range markdownPages(t, "..") {
		if !strings.Contains(page, "```console\n") {
			continue
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			onBothEngines(t, func(t *testing.T, engine string) { followPage(t, engine, name, page) })
		})
	}
}

func followPage(t *testing.T, engine, name, page string) {
	folder := t.TempDir()
	if err := os.CopyFS(filepath.Join(folder, "examples"), os.DirFS(examplesFolder)); err != nil {
		t.Fatal(err)
	}
	if strings.HasPrefix(name, "examples/") {
		folder = filepath.Join(folder, filepath.Dir(name))
	}
	for _, block := range fencedBlock.FindAllStringSubmatch(page, -1) {
		language, text := block[1], block[2]
		if file := sampleName.FindStringSubmatch(text); language == "simula" && file != nil {
			writeFile(t, filepath.Join(folder, file[1]), []byte(text))
		}
		if language == "console" {
			folder = followTranscript(t, engine, folder, text)
		}
	}
}

// followTranscript runs each line that begins with "$ ", and returns the folder that it ends in.
func followTranscript(t *testing.T, engine, folder, transcript string) string {
	for _, step := range regexp.MustCompile(`(?m)^\$ `).Split(transcript, -1)[1:] {
		line, shown, _ := strings.Cut(step, "\n")
		switch words := strings.Fields(line); {
		case words[0] == "cd":
			folder = filepath.Join(folder, words[1])
		case words[0] == "vistula":
			checkShown(t, command(t, folder, engine, vistula, words[1:]...), shown)
		case !strings.HasPrefix(line, "./"):
			t.Errorf("cannot run %q: put it in an sh block", line)
		case runtime.GOOS != "windows": // There the name would need ".exe".
			checkShown(t, command(t, folder, engine, filepath.Join(folder, words[0]), words[1:]...), shown)
		}
	}
	return folder
}

// checkShown compares both output streams with what a page shows. There, "..." stands for
// any lines, and what follows the debugger's prompt is input.
func checkShown(t *testing.T, cmd *exec.Cmd, shown string) {
	const prompt = "(vistula) "
	var input, output bytes.Buffer
	pattern := ""
	for line := range strings.Lines(shown) {
		if typed, ok := strings.CutPrefix(line, prompt); ok {
			input.WriteString(typed)
		}
		if line == "...\n" {
			pattern += `(.*\n)*`
		} else {
			pattern += regexp.QuoteMeta(line)
		}
	}
	if input.Len() > 0 {
		input.WriteString("quit\n")
		pattern += regexp.QuoteMeta(prompt + "quit\n")
	}
	cmd.Stdin, cmd.Stdout, cmd.Stderr = &input, &output, &output
	var exit *exec.ExitError
	if err := cmd.Run(); err != nil && !errors.As(err, &exit) {
		t.Fatal(err)
	}
	if !regexp.MustCompile("^" + pattern + "$").Match(output.Bytes()) {
		t.Errorf("%s gave\n%s\nbut the page shows\n%s", cmd, &output, shown)
	}
}
