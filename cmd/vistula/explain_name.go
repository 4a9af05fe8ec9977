package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xrash/smetrics"

	"github.com/vistula-lang/vistula/stdlib/manual"
)

// nameExplanation shows each entry once, also if several classes have it.
func nameExplanation(entries []*manual.Entry) string {
	var parts []string
	for len(entries) > 0 {
		first := entries[0]
		var places []string
		entries = slices.DeleteFunc(entries, func(e *manual.Entry) bool {
			same := e.Heading == first.Heading && e.Text == first.Text
			if same {
				places = append(places, placeOf(e))
			}
			return same
		})
		paragraphs := slices.Concat(strings.Split(first.Text, "\n\n"), attributesOf(first), []string{strings.Join(places, " ")})
		for i, paragraph := range paragraphs {
			paragraphs[i] = wrap(strings.ReplaceAll(paragraph, "`", "'"))
		}
		parts = append(parts, first.Heading+"\n\n"+strings.Join(paragraphs, "\n"))
	}
	return strings.Join(parts, "\n")
}

func attributesOf(class *manual.Entry) (paragraphs []string) {
	var names []string
	for _, e := range class.Attributes {
		if !e.OfText {
			names = append(names, e.Name)
		}
	}
	if names != nil {
		paragraphs = append(paragraphs, "Attributes: "+strings.Join(names, ", ")+".")
	}
	return paragraphs
}

func placeOf(e *manual.Entry) string {
	switch {
	case e.OfText:
		return "An attribute of texts, as in t." + e.Name + "."
	case e.Owner == nil:
		return "A class of the standard library."
	case e.Owner.Name == manual.Environment:
		return "Visible in every program."
	case e.Owner.Owner == nil:
		return "Visible inside " + e.Owner.Name + "."
	case e.Owner.Owner.Name != manual.Environment:
		return fmt.Sprintf("An attribute of %s, in %s.", e.Owner.Name, e.Owner.Owner.Name)
	}
	// Where both have an attribute, that of sysout hides that of sysin.
	for _, file := range [][2]string{{"sysout", "Printfile"}, {"sysin", "Infile"}} {
		if found := manual.Search(file[1] + "." + e.Name); slices.Contains(found, e) {
			return fmt.Sprintf("An attribute of %s, which by itself means %s.%s.", e.Owner.Name, file[0], e.Name)
		} else if found != nil {
			break
		}
	}
	return "An attribute of " + e.Owner.Name + "."
}

func wrap(paragraph string) string {
	const margin, width = "   ", 79
	var lines strings.Builder
	line := margin
	for word := range strings.FieldsSeq(paragraph) {
		if line != margin && len(line)+1+len(word) > width {
			lines.WriteString(line + "\n")
			line = margin
		}
		line += " " + word
	}
	return lines.String() + line + "\n"
}

// similarNames returns the few names that are one slip away from a word or, if there are none, that begin with it.
func similarNames(word string) []string {
	const shortest, most = 4, 6
	var near, longer []string
	for _, e := range manual.All() {
		name := strings.ToLower(e.Name)
		if smetrics.WagnerFischer(word, name, 1, 1, 1) <= 1 {
			near = append(near, e.Name)
		} else if strings.HasPrefix(name, word) {
			longer = append(longer, e.Name)
		}
	}
	if near == nil {
		near = longer
	}
	if len(word) < shortest {
		return nil
	}
	slices.Sort(near)
	near = slices.Compact(near)
	return near[:min(len(near), most)]
}
