//go:build !darwin

package system

// forbidden has nothing to find out where a refusal is an error of protect.
func forbidden() error { return nil }
