package heap

import (
	"io/fs"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
)

// groupMemory returns the least limit of the process's control group and those above it, or
// math.MaxInt64. It reads the files that the kernel's "Control Group v2", "Memory Resource
// Controller" (version 1) and "The /proc Filesystem" describe. Both versions may be mounted at once.
func groupMemory(root fs.FS) int64 {
	read := func(name string) string {
		text, _ := fs.ReadFile(root, strings.TrimPrefix(name, "/")) // a missing file sets no limit
		return string(text)
	}
	least := int64(math.MaxInt64)
	consider := func(number string) {
		if n, err := strconv.ParseInt(strings.TrimSpace(number), 10, 64); err == nil && n > 0 { // "max" is no number
			least = min(least, n)
		}
	}
	mounts := read("/proc/self/mountinfo")
	for line := range strings.Lines(read("/proc/self/cgroup")) {
		fields := strings.SplitN(strings.TrimSuffix(line, "\n"), ":", 3)
		switch {
		case len(fields) < 3:
		case fields[0] == "0":
			for _, folder := range groupFolders(mounts, "cgroup2", fields[2]) {
				consider(read(folder + "/memory.max"))
				consider(read(folder + "/memory.high")) // beyond it, the process is slowed to a crawl
			}
		case namesMemory(fields[1]):
			for _, folder := range groupFolders(mounts, "cgroup", fields[2]) {
				consider(read(folder + "/memory.limit_in_bytes"))
				// This takes in the groups above the mount, which a container cannot see.
				_, rest, _ := strings.Cut(read(folder+"/memory.stat"), "hierarchical_memory_limit ")
				number, _, _ := strings.Cut(rest, "\n")
				consider(number)
			}
		}
	}
	return least
}

func namesMemory(list string) bool { return slices.Contains(strings.Split(list, ","), "memory") }

// groupFolders returns the folders of a group and of the groups above it, in the mounts of a type that show it.
func groupFolders(mounts, mountType, group string) (folders []string) {
	unescape := strings.NewReplacer(`\040`, " ", `\011`, "\t", `\012`, "\n", `\134`, `\`).Replace
	for line := range strings.Lines(mounts) {
		before, after, _ := strings.Cut(line, " - ")
		mount, system := strings.Fields(before), strings.Fields(after)
		if len(mount) < 5 || len(system) < 2 || system[0] != mountType || mountType == "cgroup" && !namesMemory(system[len(system)-1]) {
			continue
		}
		top, point := unescape(mount[3]), unescape(mount[4])
		below, inside := strings.CutPrefix(group+"/", strings.TrimSuffix(top, "/")+"/")
		// A group outside the process's namespace is written with "..".
		if !inside || strings.HasPrefix(below, "../") {
			continue
		}
		for below = path.Clean("/" + below); below != "/"; below = path.Dir(below) {
			folders = append(folders, point+below)
		}
		folders = append(folders, point)
	}
	return folders
}
