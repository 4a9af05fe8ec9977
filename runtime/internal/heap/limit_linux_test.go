package heap

import (
	"errors"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/sys/unix"
)

func TestControlGroups(t *testing.T) {
	const (
		second    = "30 22 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n"
		first     = "33 31 0:30 / /sys/fs/cgroup/cpu rw - cgroup cgroup rw,cpu\n35 31 0:32 / /sys/fs/cgroup/memory rw - cgroup cgroup rw,memory\n"
		unlimited = "9223372036854771712"
	)
	for name, test := range map[string]struct {
		groups, mounts string
		files          map[string]string
		want           int64
	}{
		"no groups": {want: math.MaxInt64},
		"container": {"0::/\n", second, map[string]string{"memory.max": "500"}, 500},
		"no limit":  {"0::/a\n", second, map[string]string{"a/memory.max": "max", "b/memory.max": "1"}, math.MaxInt64},
		"job above its step": {"0::/slurm/job_7/step_0/task:0\n", second, map[string]string{
			"slurm/memory.max": "900", "slurm/job_7/memory.max": "300", "slurm/job_7/step_0/task:0/memory.max": "max"}, 300},
		"throttled": {"0::/a\n", second, map[string]string{"a/memory.max": "900", "a/memory.high": "400"}, 400},
		"version 1": {"5:cpu:/b\n4:memory:/a/b\n0::/\n", first, map[string]string{"memory/a/b/memory.limit_in_bytes": unlimited,
			"memory/a/memory.limit_in_bytes": "700", "memory/b/memory.limit_in_bytes": "1", "cpu/a/memory.limit_in_bytes": "1"}, 700},
		"version 1 in a container": {"4:cpu,memory:/docker/x\n", "9 8 0:9 /docker/x /sys/fs/cgroup/memory ro - cgroup cgroup rw,cpu,memory\n",
			map[string]string{"memory/memory.limit_in_bytes": unlimited, "memory/memory.stat": "rss 5\nhierarchical_memory_limit 600\ntotal_rss 5"}, 600},
		"mounted elsewhere":     {"0::/a\n", `9 8 0:9 / /sys/fs/cgroup/my\040groups rw - cgroup2 none rw`, map[string]string{"my groups/a/memory.max": "200"}, 200},
		"another group's mount": {"0::/ab\n", "9 8 0:9 /a /sys/fs/cgroup rw - cgroup2 none rw\n", map[string]string{"memory.max": "1"}, math.MaxInt64},
		"outside the namespace": {"0::/../a\n", second, map[string]string{"memory.max": "1", "a/memory.max": "1"}, math.MaxInt64},
	} {
		tree := fstest.MapFS{"proc/self/cgroup": {Data: []byte(test.groups)}, "proc/self/mountinfo": {Data: []byte(test.mounts)}}
		for file, text := range test.files {
			tree["sys/fs/cgroup/"+file] = &fstest.MapFile{Data: []byte(text + "\n")}
		}
		if got := groupMemory(tree); got != test.want {
			t.Errorf("%s: got %d, want %d", name, got, test.want)
		}
	}
}

// writable returns how much of an arena the kernel would count under strict overcommit.
func writable(t *testing.T, a *arena) (sum Address) {
	maps, err := os.ReadFile("/proc/self/maps")
	if err != nil {
		t.Skip(err)
	}
	for line := range strings.Lines(string(maps)) {
		var from, to Address
		var access string
		if _, err := fmt.Sscanf(line, "%x-%x %s", &from, &to, &access); err != nil {
			t.Fatal(err)
		}
		if from, to = max(from, a.start()), min(to, a.start()+Address(len(a.memory))); from < to && access[1] == 'w' {
			sum += to - from
		}
	}
	return sum
}

func TestOnlyWhatIsUsedIsWritable(t *testing.T) {
	f := newFixture(t, Config{})
	for _, size := range []uint64{64, 100 << 20} {
		if _, err := f.allocate(Texts, size); err != nil {
			t.Fatal(err)
		}
		if got := uint64(writable(t, f.arena)); got < size || got > size+4*commitStep {
			t.Errorf("%d bytes are writable for a cell of %d", got, size)
		}
	}
}

func TestRefusedMemoryIsOutOfMemory(t *testing.T) {
	f := newFixture(t, Config{Limit: 8 << 30})
	var former unix.Rlimit
	if err := errors.Join(unix.Getrlimit(unix.RLIMIT_DATA, &former), unix.Setrlimit(unix.RLIMIT_DATA, &unix.Rlimit{Cur: 2 << 30, Max: former.Max})); err != nil {
		t.Skip(err)
	}
	defer func() { _ = unix.Setrlimit(unix.RLIMIT_DATA, &former) }()
	if processRoom().data == 0 {
		t.Skip("an emulator ignores the limit")
	}
	if _, err := f.allocate(Texts, 4<<30); !errors.Is(err, ErrOutOfMemory) || f.Bound() != Refused {
		t.Errorf("got %v, with bound %d", err, f.Bound())
	}
	if _, err := f.allocate(Texts, 1<<20); err != nil || f.Bound() != Chosen {
		t.Errorf("a smaller cell got %v, with bound %d", err, f.Bound())
	}
}
