package stdlib

import (
	_ "embed" // for released.txt
	"math"
	"strconv"
	"strings"
	"sync"
)

//go:embed released.txt
var released string

// Release numbers the releases that added names to the library, from 1.
type Release int

// Unreleased is the Release of a name or class that released.txt lacks.
const Unreleased Release = math.MaxInt

// entry is a line of released.txt.
type entry struct {
	release Release
	names   string
}

var entries = sync.OnceValue(func() map[string][]entry {
	all := map[string][]entry{}
	for line := range strings.Lines(released) {
		heading, names, _ := strings.Cut(line, ":")
		number, class, _ := strings.Cut(heading, " ")
		if release, err := strconv.Atoi(number); err == nil {
			all[class] = append(all[class], entry{Release(release), strings.TrimSpace(names)})
		}
	}
	return all
})

// Released returns the release that brought a class, and the one that made a
// name visible in it. The class is a path such as "simulation.process", and both
// are in lower case.
func Released(class, name string) (ofClass, ofName Release) {
	lines := entries()[class]
	if len(lines) == 0 {
		return Unreleased, Unreleased
	}
	for _, line := range lines {
		for listed := range strings.SplitSeq(line.names, " ") {
			if listed == name {
				return lines[0].release, line.release
			}
		}
	}
	return lines[0].release, Unreleased
}

// Added returns the release that added a name to a class of an earlier one, or
// 0 if the name is as old as the class. Of the visible declarations of a name,
// a program means the nearest among those for which this is least, and a
// program's own count as 0. So no addition changes what an older program means.
func Added(class, name string) Release {
	if ofClass, ofName := Released(class, name); ofName != ofClass {
		return ofName
	}
	return 0
}
