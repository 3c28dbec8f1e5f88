//go:build linux

package bench

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// BenchmarkRepeatedMemory gives the peak of counting the values in GOROOT, against that of a search that keeps nothing.
func BenchmarkRepeatedMemory(b *testing.B) {
	program, dir := build(b, "cmd/literals"), fixture.GoSource(b)
	counting := onePeak(b, program, "search", "--repeated", "3", dir)
	finding := onePeak(b, program, "search", "--number", "3", dir)
	report(b, map[string]float64{"peak-MB": counting / megabyte, "x-search": counting / finding})
}
