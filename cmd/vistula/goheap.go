package main

import (
	"os"
	"runtime/debug"
)

// gcPercent lets a usual program be compiled and started before Go first collects.
// A program's own objects are outside Go's heap.
const gcPercent = 300

// prepareGoHeap shortens the time from source to output.
func prepareGoHeap() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(gcPercent)
		preferHugePages()
	}
}

// collectRarely is for a study, whose every replication leaves the garbage of its translation,
// and which has no idle core for the collector.
func collectRarely() {
	const percent = 1000
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(percent)
	}
}
