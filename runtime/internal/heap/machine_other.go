//go:build !linux && !darwin && !windows

package heap

func machineMemory() int64 { return 0 }
