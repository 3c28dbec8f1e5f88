//go:build linux

package bench

import (
	"fmt"
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// BenchmarkSyntaxCheck gives the CPU time of `check --syntax` against that of plain `check`, on one core.
// The sources stay apart, since in one file they would define the same names again.
func BenchmarkSyntaxCheck(b *testing.B) {
	command := build(b, "cmd/literals")
	for _, language := range languages {
		b.Run(string(language), func(b *testing.B) {
			dir, megabytes := manyFiles(b, language, 4*megabyte)
			check := func(flag string) func() time.Duration {
				return func() time.Duration { return execute(b, "taskset", "-c", "0", command, "check", flag, dir) }
			}
			times := medians(check("--syntax=false"), check("--syntax"))
			report(b, map[string]float64{
				"plain-MB/s": megabytes / times[0],
				"MB/s":       megabytes / times[1],
				"x-time":     times[1] / times[0],
			})
		})
	}
}

// manyFiles fills a folder with the sources of a language that pass the
// syntax check, over and over, until they make size bytes.
func manyFiles(b *testing.B, language decode.Language, size int) (dir string, megabytes float64) {
	var valid []string
	for _, src := range files(b, language, sourceFolders(b, language)...) {
		file, err := decode.Source(language, []byte(src), decode.WithSyntaxCheck())
		if err == nil && src != "" && len(file.Diagnostics) == 0 {
			valid = append(valid, src)
		}
	}
	if len(valid) == 0 {
		b.Fatalf("no valid %s", language)
	}
	dir = b.TempDir()
	written := 0
	for i := 0; written < size; i++ {
		src := valid[i%len(valid)]
		fixture.Write(b, dir, fmt.Sprintf("%d.%s", i, language), src)
		written += len(src)
	}
	return dir, float64(written) / megabyte
}

// BenchmarkKeystrokeWithSyntaxCheck gives, for a file of 1 MB, the
// time of a keystroke with the local syntax check against that of one without.
func BenchmarkKeystrokeWithSyntaxCheck(b *testing.B) {
	decode.UseCAllocator()
	for _, language := range languages {
		b.Run(string(language), func(b *testing.B) {
			src := oneFile(b, language, megabyte)
			plain := keystroke(b, language, src, false)
			checked := keystroke(b, language, src, false, decode.WithLocalSyntaxCheck())
			report(b, map[string]float64{"plain-µs": plain * 1e6, "µs": checked * 1e6, "x-time": checked / plain})
		})
	}
}
