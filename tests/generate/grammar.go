package generate

import (
	"embed"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// A theme is a grammar for blocks of one sort. Its file, read after common.txt, is a list of rules:
//
//	name = the only alternative
//	name
//	  an alternative, of weight 1, that is not recursive
//	  5: one of weight 5,
//	    with a second line
//	  2 standard: one that the portable dialect does not have
//
// The block is the rule "block". In an alternative, braces hold what is to be replaced:
//
//	{name}       the rule
//	{+name}      the rule a few times, as statements
//	{=name}      the rule as it came out the first time, or as it was last set
//	{name=text}  nothing, but sets it
//	{{=name}}    the rule that it names
//	{a|b|c}      one of these
//	{3..9}       one of these numbers
//	{*part}      the rule word.part for each word that the block uses, as statements
//	{label}      a new name
//	{statement}  any statement of the surroundings
//
// So a block declares, sets and shows only what it needs. Each block has its own
// likings among the alternatives, and leaves some out altogether.
//
//go:embed themes
var themeFiles embed.FS

type grammar struct {
	rules map[string][]*alternative
	// order has the names of the rules as they stand in the file.
	order []string
}

type alternative struct {
	weight       int
	standardOnly bool
	text         string
}

var (
	weighted = regexp.MustCompile(`^(\d+)( standard)?: `)
	numbers  = regexp.MustCompile(`^(\d+)\.\.(\d+)$`)
	gathered = regexp.MustCompile(`\{\*\w+\}`)
)

var grammars = sync.OnceValue(func() map[string]*grammar {
	all := map[string]*grammar{}
	for _, theme := range []string{"loops", "objects", "numbers", "texts", "simulation"} {
		all[theme] = readGrammar("common", theme)
	}
	return all
})

func readGrammar(files ...string) *grammar {
	g := &grammar{rules: map[string][]*alternative{}}
	for _, file := range files {
		data, err := themeFiles.ReadFile("themes/" + file + ".txt")
		if err != nil {
			panic(err)
		}
		for line := range strings.SplitSeq(string(data), "\n") {
			g.readLine(line)
		}
	}
	return g
}

func (g *grammar) readLine(line string) {
	if line == "" || line[0] == '#' {
		return
	}
	if line[0] != ' ' {
		name, only, _ := strings.Cut(line, " = ")
		g.order, line = append(g.order, name), only
	}
	name, text := g.order[len(g.order)-1], strings.TrimSpace(line)
	switch rule, match := g.rules[name], weighted.FindStringSubmatch(text); {
	case strings.HasPrefix(line, "    "):
		rule[len(rule)-1].text += "\n" + text
	case match != nil:
		weight, _ := strconv.Atoi(match[1])
		g.rules[name] = append(rule, &alternative{weight, match[2] != "", text[len(match[0]):]})
	case text != "":
		g.rules[name] = append(rule, &alternative{weight: 1, text: text})
	}
}

// A derivation is the writing of one block.
type derivation struct {
	*generator
	*grammar
	settings map[string]string
	likings  map[*alternative]int
	// nesting counts the expansions of each rule that are under way.
	nesting map[string]int
}

// themed writes a block of a theme. The settings are made beforehand, and look like {name=text}.
func (g *generator) themed(theme, settings string) string {
	return g.derive(theme).block(settings)
}

func (g *generator) derive(theme string) *derivation {
	return &derivation{g, grammars()[theme], map[string]string{}, map[*alternative]int{}, map[string]int{}}
}

func (d *derivation) block(settings string) string { return d.gather(d.expand(settings + "{block}")) }

func (d *derivation) expand(text string) string {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(text, "{")
		if out.WriteString(before); !found {
			return out.String()
		}
		end := outside(rest, '}')
		out.WriteString(d.replacement(rest[:end]))
		text = rest[end+1:]
	}
}

// outside returns the index of the first c that is not within braces, or -1.
func outside(text string, c byte) int {
	depth := 0
	for i := range len(text) {
		switch {
		case text[i] == c && depth == 0:
			return i
		case text[i] == '{':
			depth++
		case text[i] == '}':
			depth--
		}
	}
	return -1
}

func (d *derivation) replacement(request string) string {
	if d.rules[request] != nil {
		return d.rule(request)
	}
	if outside(request, '|') >= 0 {
		var choices []string
		for bar := outside(request, '|'); bar >= 0; bar = outside(request, '|') {
			choices, request = append(choices, request[:bar]), request[bar+1:]
		}
		return d.expand(d.oneOf(append(choices, request)...))
	}
	switch name := request[1:]; request[0] {
	case '{':
		return d.rule(d.expand(request))
	case '*':
		return "{" + request + "}"
	case '+':
		statements := make([]string, 1+d.below(3))
		for i := range statements {
			statements[i] = d.rule(name)
		}
		return strings.Join(statements, ";\n")
	case '=':
		if _, set := d.settings[name]; !set {
			d.settings[name] = d.rule(name)
		}
		return d.settings[name]
	}
	if name, text, sets := strings.Cut(request, "="); sets {
		d.settings[name] = d.expand(text)
		return ""
	}
	if match := numbers.FindStringSubmatch(request); match != nil {
		low, _ := strconv.Atoi(match[1])
		high, _ := strconv.Atoi(match[2])
		return fmt.Sprint(low + d.below(high-low+1))
	}
	switch {
	case request == "label":
		return d.fresh("L")
	case request != "statement":
		panic("there is no rule " + request)
	case d.scope == nil:
		return d.trace()
	}
	return closed(d.statement())
}

func (d *derivation) rule(name string) string {
	const deepest = 2
	alternatives, total := d.rules[name], 0
	chosen := alternatives[0]
	for _, a := range alternatives {
		liking, drawn := d.likings[a]
		if !drawn && (!a.standardOnly || !d.portable) {
			liking = a.weight * pick(d.generator, []int{0, 1, 1, 1, 3})
			d.likings[a] = liking
		}
		if total += liking; liking > 0 && d.nesting[name] < deepest && d.below(total) < liking {
			chosen = a
		}
	}
	d.nesting[name]++
	defer func() { d.nesting[name]-- }()
	return d.expand(chosen.text)
}

// gather fills in the parts, which may themselves use further words.
func (d *derivation) gather(block string) string {
	used, parts := map[string]bool{}, map[string]string{}
	for fresh := block; fresh != ""; {
		for word := range words(fresh) {
			used[word] = true
		}
		fresh = ""
		for _, name := range d.order {
			if word, _, isPart := strings.Cut(name, "."); isPart && used[word] && parts[name] == "" {
				parts[name] = d.rule(name) + ";\n"
				fresh += parts[name]
			}
		}
	}
	return gathered.ReplaceAllStringFunc(block, func(request string) (written string) {
		for _, name := range d.order {
			if strings.HasSuffix(name, "."+strings.Trim(request, "{*}")) {
				written += parts[name]
			}
		}
		return written
	})
}
