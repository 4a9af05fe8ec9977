//go:build !linux

package host

func openBare(name string, flag int) (File, error) { return open(name, flag) }
