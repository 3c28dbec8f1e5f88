//go:build linux

package bench

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func epsilFile(b *testing.B, line string, size int) string {
	return filepath.Join(fixture.Write(b, b.TempDir(), "a.epsil", strings.Repeat(line, size/len(line))), "a.epsil")
}

// BenchmarkReplaceMemory gives the peak memory of a replacement against that of its search, on 2.6 MB of Epsil.
func BenchmarkReplaceMemory(b *testing.B) {
	command := build(b, "cmd/literals")
	path := epsilFile(b, "y = a*2 + f(1, 3, \"x\")\n", 26*megabyte/10)
	search := onePeak(b, command, "search", "--number", "2", path)
	replace := onePeak(b, command, "search", "--number", "2", "--replace", "-5", path)
	report(b, map[string]float64{"peak-MB": replace / megabyte, "x-memory": replace / search})
}

// BenchmarkTenTimesTheBrackets gives the time for ten times as many new numbers that all need brackets.
func BenchmarkTenTimesTheBrackets(b *testing.B) {
	command := build(b, "cmd/literals")
	replace := func(size int) func() time.Duration {
		path := epsilFile(b, "y = 2^a*2\n", size)
		return func() time.Duration { return execute(b, command, "search", "--number", "2", "--replace", "-5", path) }
	}
	times := medians(replace(megabyte/100), replace(megabyte/10))
	report(b, map[string]float64{"x-time": times[1] / times[0]})
}
