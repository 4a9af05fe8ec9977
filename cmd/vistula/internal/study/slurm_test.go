package study

import "testing"

func TestArrayLimit(t *testing.T) {
	for configuration, want := range map[string]int{
		"": 1000,
		"MaxArraySize            = 1001\nMaxJobCount             = 10000\n":          1000,
		"MaxArraySize            = 0\n":                                              0,
		"MaxArraySize            = 40\n":                                             40,
		"MaxArraySize            = 500\nMaxJobCount             = 100\n":             50,
		"MaxArraySize = 500\nSchedulerParameters     = defer,max_array_tasks=30,x\n": 30,
	} {
		if got := arrayLimit(configuration, 1000); got != want {
			t.Errorf("%q allows %d tasks, not %d", configuration, got, want)
		}
	}
}
