package main

import (
	"path"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/stdlib/manual"
)

// part is a page of the environment, which is too large for one.
type part struct {
	name, title, introduction string
	entries                   []*manual.Entry
}

// The sections of the environment's own page, by the source of their entries. Any other source goes under the last.
var sections = [][2]string{
	{"arithmetic.sim", "Arithmetic"}, {"characters.sim", "Characters"}, {"random.sim", "Random drawing and histograms"},
	{manual.SuppliedFile, "Coroutines, arrays and constants"}, {"program.sim", "The program and its surroundings"},
}

func partsOfEnvironment(environment *manual.Entry) []*part {
	general := &part{name: "environment", title: "The environment", introduction: "These names are visible in every program, unless it declares them itself."}
	texts := &part{name: "texts", title: "Texts", introduction: "A text refers to a stretch of characters, and has a position in it. " +
		"Its attributes are reached with a dot, as in `t.sub(2, 3)`. The library [Texts](../library/texts.md) adds searching, splitting and CSV."}
	files := &part{name: "files", title: "Files", introduction: "The attributes of `sysin` and `sysout` need no dot: `outint(1, 0)` means " +
		"`sysout.outint(1, 0)`. Where both have an attribute, it is that of `sysout`. See also [how files are stored](../implementation.md#files)."}
	for _, e := range environment.Attributes {
		switch source := path.Base(e.File); {
		case e.OfText, source == "text.sim", source == "editing.sim":
			texts.entries = append(texts.entries, e)
		case e.IsClass, strings.Contains(source, "file"):
			files.entries = append(files.entries, e)
		default:
			general.entries = append(general.entries, e)
		}
	}
	return []*part{general, texts, files}
}

func (p *part) page() string {
	classes, others := partition(p.entries, func(e *manual.Entry) bool { return e.IsClass })
	attributes, others := partition(others, func(e *manual.Entry) bool { return e.OfText })
	parts := []string{generated("environment"), "# " + p.title, p.introduction, contents(classes, seeReference)}
	if p.name == "environment" {
		for i, section := range sections {
			var own []*manual.Entry
			own, others = partition(others, func(e *manual.Entry) bool { return path.Base(e.File) == section[0] || i == len(sections)-1 })
			parts = append(parts, tableSection(section[1], own)...)
		}
	}
	return join(slices.Concat(parts, tableSection("Attributes", attributes), tableSection("Procedures", others), classSections(classes)))
}
