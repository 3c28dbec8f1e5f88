//go:build !linux && !darwin

package atomicfile

import "os"

// copyAttributes does nothing on the systems whose extended attributes this package does not read.
func copyAttributes(*os.File, string) error { return nil }
