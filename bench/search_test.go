//go:build linux

package bench

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// copyOfGo copies each nth Go file of GOROOT/src, and returns the folder and the megabytes in it.
func copyOfGo(b *testing.B, nth int) (dir string, size float64) {
	dir, count := b.TempDir(), 0
	err := fs.WalkDir(os.DirFS(fixture.GoSource(b)), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || filepath.Ext(name) != ".go" {
			return err
		}
		count++
		if count%nth == 0 {
			text := fixture.Read(b, filepath.Join(fixture.GoSource(b), name))
			fixture.Write(b, dir, name, text)
			size += float64(len(text)) / megabyte
		}
		return nil
	})
	if err != nil {
		b.Fatal(err)
	}
	return dir, size
}

// oneLongLine writes a Go file of that many different numbers on one line.
func oneLongLine(b *testing.B, count int) (dir string, size float64) {
	var src strings.Builder
	for i := range count {
		fmt.Fprintf(&src, "%d, ", 1_000_000+i)
	}
	return fixture.Write(b, b.TempDir(), "a.go", "var _ = f("+src.String()+")"), float64(src.Len()) / megabyte
}

// BenchmarkSearch gives the cost of counting and of replacing in an input, against that in about a quarter of it.
func BenchmarkSearch(b *testing.B) {
	program := build(b, "cmd/literals")
	searches := []struct {
		name string
		runs [][]string
	}{
		{"repeated", [][]string{{"--repeated", "2"}}},
		// The two take turns, so that each run has as much to change.
		{"replace", [][]string{
			{"--min", "2", "--max", "1e9", "--replace", "4096", "--write"},
			{"--min", "2", "--max", "1e9", "--replace", "4097", "--write"},
		}},
	}
	for _, input := range []struct {
		name string
		make func(quarters int) (string, float64)
	}{
		{"GOROOT", func(quarters int) (string, float64) { return copyOfGo(b, 4/quarters) }},
		{"one long line", func(quarters int) (string, float64) { return oneLongLine(b, 50_000*quarters) }},
	} {
		small, smallSize := input.make(1)
		large, largeSize := input.make(4)
		for _, search := range searches {
			b.Run(search.name+" in "+input.name, func(b *testing.B) {
				turn := map[string]int{}
				command := func(dir string) []string {
					turn[dir]++
					flags := search.runs[turn[dir]%len(search.runs)]
					return slices.Concat([]string{program, "search", "--hidden", "--no-ignore"}, flags, []string{dir})
				}
				times := medians(
					func() time.Duration { return execute(b, command(small)...) },
					func() time.Duration { return execute(b, command(large)...) })
				less, more := onePeak(b, command(small)...), onePeak(b, command(large)...)
				report(b, map[string]float64{
					"MB":       largeSize,
					"CPU-s":    times[1],
					"peak-MB":  more / megabyte,
					"x-size":   largeSize / smallSize,
					"x-time":   times[1] / times[0],
					"x-memory": more / less,
				})
			})
		}
	}
}
