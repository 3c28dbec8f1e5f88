//go:build linux

// Package bench measures speed and memory, as ratios within one run. `make bench` runs it.
package bench

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

var sourceDir = flag.String("dir", "", "a folder of real sources to measure in place of repeated examples")

const megabyte = 1_000_000

var (
	ownLanguages = []decode.Language{decode.Epsil, decode.Enso, decode.FOL, decode.Blackboard, decode.BQN}
	languages    = append(slices.Clone(ownLanguages), decode.Go)
)

func goFolders(b *testing.B) []string {
	root := fixture.GoSource(b)
	return []string{filepath.Join(root, "net"), filepath.Join(root, "go"), filepath.Join(root, "text")}
}

// sourceFolders returns where the sources of a language are to be found.
func sourceFolders(b *testing.B, language decode.Language) []string {
	if language == decode.Go {
		return goFolders(b)
	}
	return []string{cmp.Or(*sourceDir, fixture.Path("examples"))}
}

// files returns the sources of a language under some folders.
func files(b *testing.B, language decode.Language, folders ...string) (sources []string) {
	for _, folder := range folders {
		err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
			if found, _ := decode.LanguageOf(path); err == nil && found == language && !entry.IsDir() {
				sources = append(sources, fixture.Read(b, path))
			}
			return err
		})
		if err != nil {
			b.Fatal(err)
		}
	}
	return sources
}

// oneFile joins the valid sources of a language, over and over, until they make size bytes.
func oneFile(b *testing.B, language decode.Language, size int) []byte {
	folders := sourceFolders(b, language)
	sources := files(b, language, folders...)
	var text []byte
	for i := 0; len(text) < size; i++ {
		if len(sources) == 0 {
			b.Fatalf("no valid %s in %v", language, folders)
		}
		i %= len(sources)
		if src := sources[i] + "\n\n"; joins(language, src) {
			text = append(text, src...)
		} else {
			sources = slices.Delete(sources, i, i+1)
		}
	}
	return text
}

// joins reports whether src is valid, also in the middle of a file.
func joins(language decode.Language, src string) bool {
	document, err := decode.NewDocument(language, []byte("\n"+src))
	if document == nil {
		return false
	}
	defer document.Close()
	tree, noTree := document.Tree()
	return err == nil && noTree == nil && !tree.RootNode().HasError() && len(document.File().Diagnostics) == 0 &&
		!strings.Contains(src, "#### METADATA")
}

// typical runs the jobs in turn several times, and returns the median time of each in seconds.
func typical(jobs ...func()) []float64 {
	var trials []func() time.Duration
	for _, job := range jobs {
		trials = append(trials, func() time.Duration {
			start := time.Now()
			job()
			return time.Since(start)
		})
	}
	return medians(trials...)
}

// medians is typical for jobs that time themselves.
func medians(trials ...func() time.Duration) []float64 {
	const repeats = 7
	times := make([][]float64, len(trials))
	for range repeats {
		for i, trial := range trials {
			times[i] = append(times[i], trial().Seconds())
		}
	}
	middles := make([]float64, len(trials))
	for i := range trials {
		slices.Sort(times[i])
		middles[i] = times[i][repeats/2]
	}
	return middles
}

func report(b *testing.B, metrics map[string]float64) {
	b.ReportMetric(0, "ns/op")
	for unit, value := range metrics {
		b.ReportMetric(value, unit)
	}
}

func build(b *testing.B, dir string) string {
	binary := filepath.Join(b.TempDir(), "program")
	execute(b, "go", "build", "-o", binary, fixture.Path(dir))
	return binary
}

// execute runs a program with its output discarded, and returns the CPU time that it took.
// Errors in the sources and refusals of them, which print no complaint of the program's own, are expected.
func execute(b *testing.B, args ...string) time.Duration {
	var stderr bytes.Buffer
	command := exec.Command(args[0], args[1:]...)
	command.Stderr = &stderr
	err := command.Run()
	status := command.ProcessState.ExitCode()
	isExpected := args[0] != "go" && (status == 1 || status == 2 && stderr.Len() == 0)
	if err != nil && !isExpected {
		b.Fatalf("%v: %v\n%.500s", args, err, &stderr)
	}
	return command.ProcessState.UserTime() + command.ProcessState.SystemTime()
}

// peakMemory returns the most bytes that a run had resident, at the least of three tries.
func peakMemory(b *testing.B, args ...string) float64 {
	return min(onePeak(b, args...), onePeak(b, args...), onePeak(b, args...))
}

// onePeak reads /proc, since the rusage of a child starts from its parent's peak.
func onePeak(b *testing.B, args ...string) (peak float64) {
	command := exec.Command(args[0], args[1:]...)
	if err := command.Start(); err != nil {
		b.Fatal(err)
	}
	for now := 0.0; now >= 0; time.Sleep(time.Millisecond) {
		now = memoryOf(command.Process.Pid, "VmHWM")
		peak = max(peak, now)
	}
	if err := command.Wait(); command.ProcessState.ExitCode() < 0 {
		b.Fatal(err)
	}
	return peak
}

// memoryOf returns a figure of a process's status in bytes, or -1 once it has ended.
func memoryOf(pid int, field string) float64 {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	var kilobytes float64
	_, value, _ := strings.Cut(string(status), field+":")
	if _, err := fmt.Sscan(value, &kilobytes); err != nil {
		return -1
	}
	return kilobytes * 1024
}
