//go:build linux

package bench

import (
	"flag"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/bench/loader"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

var otherBQN = flag.String("other-bqn", "", "the shared library of another BQN grammar, to measure ours against")

// BenchmarkBesideTheRelease gives the speed of `literals check` against that of the latest release, by CPU time
// on one core. That command parses and decodes all, and prints nothing for a valid file.
func BenchmarkBesideTheRelease(b *testing.B) {
	const size = 4 * megabyte // start-up is then a few hundredths of a run at most
	releases := fixture.Releases(b)
	released, today := releases[len(releases)-1].Build(b), build(b, "cmd/literals")
	for _, language := range languages {
		b.Run(string(language), func(b *testing.B) {
			src, name := oneFile(b, language, size), "a."+string(language)
			path := filepath.Join(fixture.Write(b, b.TempDir(), name, string(src)), name)
			check := func(program string) func() time.Duration {
				return func() time.Duration { return execute(b, "taskset", "-c", "0", program, "check", path) }
			}
			times := medians(check(released), check(today))
			megabytes := float64(len(src)) / megabyte
			report(b, map[string]float64{
				"release-MB/s": megabytes / times[0],
				"MB/s":         megabytes / times[1],
				"x-release":    times[0] / times[1],
			})
		})
	}
}

// ownCPUTime returns the CPU time that this process has taken, in all its threads.
func ownCPUTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// onEach returns a trial that gives the CPU time of a job on all the sources.
func onEach(b *testing.B, sources []string, job func(src []byte)) func() time.Duration {
	var texts [][]byte
	for _, src := range sources {
		texts = append(texts, []byte(src))
	}
	return func() time.Duration {
		start := ownCPUTime(b)
		for _, src := range texts {
			job(src)
		}
		return ownCPUTime(b) - start
	}
}

// BenchmarkVersusOtherBQN gives the speed at which we parse and decode BQN files, against that at
// which another grammar only parses them, by CPU time. Both run in one runtime, with the C allocator.
func BenchmarkVersusOtherBQN(b *testing.B) {
	if *otherBQN == "" || *sourceDir == "" {
		b.Skip("needs -other-bqn and -dir")
	}
	other, err := loader.Load(*otherBQN, "bqn")
	if err != nil {
		b.Fatal(err)
	}
	sources := files(b, decode.BQN, *sourceDir)
	megabytes := float64(len(strings.Join(sources, ""))) / megabyte
	if len(sources) == 0 {
		b.Fatalf("no BQN in %s", *sourceDir)
	}

	decode.UseCAllocator()
	times := medians(
		onEach(b, sources, func(src []byte) { syntax.Parse(other, src, nil).Close() }),
		onEach(b, sources, func(src []byte) { mustDecode(b, decode.BQN, src) }))
	report(b, map[string]float64{
		"files":      float64(len(sources)),
		"other-MB/s": megabytes / times[0],
		"MB/s":       megabytes / times[1],
		"x-other":    times[0] / times[1],
	})
}
