// Package heap tunes the memory of a process that parses many small sources, or one large source several times.
//
// A parse takes its memory from C, and decoding takes it from Go. Neither can use what the other still holds.
package heap

/*
#include <stdlib.h>

#ifdef __GLIBC__
#include <malloc.h>

// Once it has freed a large block, glibc keeps the next ones for itself, unless it is given a threshold.
static void trim(void) {
    mallopt(M_MMAP_THRESHOLD, 256 << 10);
    malloc_trim(0);
}
#else
static void trim(void) {}
#endif
*/
import "C"

import (
	"runtime"
	"runtime/debug"
	"sync/atomic"
)

// largeSource is the size, in bytes, from which a collection costs little beside a parse.
const largeSource = 512 << 10

// garbagePercent is how far the heap may outgrow what is in use, once a large source has been met.
const garbagePercent = 25

var mayTrim atomic.Bool

// AllowTrimming turns Trim on. It is for a command: a library must not force collections on its program.
func AllowTrimming() { mayTrim.Store(true) }

// Trim gives unused memory back to the system, if that is allowed and a source of that size is worth it.
func Trim(size int) {
	if size >= largeSource && mayTrim.Load() {
		debug.SetGCPercent(garbagePercent)
		runtime.GC() // a sync.Pool lets go only at the second collection
		debug.FreeOSMemory()
		C.trim()
	}
}

// floorSize is how much the collector takes to be in use, beyond what is.
const floorSize = 8 << 20

// KeepFloor makes collections rarer while the heap is small, until the function that it returns is called.
// Each collection empties the pools that a parse draws on. The floor itself is never touched, so it takes no memory.
func KeepFloor() (release func()) {
	floor := make([]byte, floorSize)
	return func() { runtime.KeepAlive(floor) }
}
