//go:build linux

package bench

import (
	"go/constant"
	"go/scanner"
	"go/token"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func BenchmarkCommand(b *testing.B) {
	folders := goFolders(b)
	sources := files(b, decode.Go, folders...)
	usual, ours := []string{build(b, "bench/usual")}, []string{build(b, "cmd/literals"), "decode", "--json", "--hidden"}
	on := func(cores string, program []string) func() {
		return func() { execute(b, slices.Concat([]string{"taskset", "-c", cores}, program, folders)...) }
	}
	// Two runs at once, a core each, show how much the machine itself gains from its second core.
	apart := func() {
		done := make(chan struct{})
		go func() {
			defer close(done)
			on("1", ours)()
		}()
		on("0", ours)()
		<-done
	}
	times := typical(on("0", usual), on("0", ours), on("0,1", ours), func() { scanGo(sources) }, apart)
	size := float64(len(strings.Join(sources, ""))) / megabyte
	report(b, map[string]float64{
		"MB": size, "usual-MB/s": size / times[0], "one-core-MB/s": size / times[1], "two-cores-MB/s": size / times[2],
		"go/scanner-MB/s": size / times[3], "x-usual": times[0] / times[1], "x-one-core": times[1] / times[2],
		"x-two-processes": 2 * times[1] / times[4], "x-go/scanner": times[3] / times[1],
	})
}

// scanGo gets the values with no tree at all.
func scanGo(sources []string) {
	for _, src := range sources {
		var s scanner.Scanner
		s.Init(token.NewFileSet().AddFile("", -1, len(src)), []byte(src), nil, 0)
		for _, kind, text := s.Scan(); kind != token.EOF; _, kind, text = s.Scan() {
			if kind.IsLiteral() && kind != token.IDENT {
				constant.MakeFromLiteral(text, kind, 0)
			}
		}
	}
}

func BenchmarkTenTimesTheFiles(b *testing.B) {
	command, folders := []string{build(b, "cmd/literals"), "decode", "--json"}, goFolders(b)
	once, tenTimes := peakMemory(b, slices.Concat(command, folders)...), peakMemory(b,
		slices.Concat(command, slices.Repeat(folders, 10))...)
	report(b, map[string]float64{"peak-MB": once / megabyte, "x-memory": tenTimes / once})
}

// BenchmarkMemory gives what each further byte of one file adds to the peak, from 1 MB to 4 MB.
func BenchmarkMemory(b *testing.B) {
	measure := func(b *testing.B, language decode.Language, command ...string) {
		peak := func(size int) (bytes, memory float64) {
			src, name := oneFile(b, language, size), "a."+string(language)
			path := filepath.Join(fixture.Write(b, b.TempDir(), name, string(src)), name)
			return float64(len(src)), peakMemory(b, append(command, path)...)
		}
		small, less := peak(megabyte)
		large, more := peak(4 * megabyte)
		report(b, map[string]float64{"B/source-byte": (more - less) / (large - small)})
	}
	ours, usual := build(b, "cmd/literals"), build(b, "bench/usual")
	for _, language := range languages {
		b.Run(string(language), func(b *testing.B) { measure(b, language, ours, "decode", "--json") })
	}
	b.Run("usual", func(b *testing.B) { measure(b, decode.Go, usual) })
}

// A repetition is a file that holds one pattern many times.
type repetition struct {
	name, file, pattern string
	count               int
	ending              string
}

// hostileInputs returns 1 MB of each of several patterns, and chains and nests of 500,000 in each language.
func hostileInputs() []repetition {
	var inputs []repetition
	for _, c := range []struct{ name, file, pattern string }{
		{"hashes", "a.cortex", "#"},
		{"closers and hashes", "a.cortex", ") #\n"},
		{"open strings", "a.cortex", "a = \"x\n"},
		{"open comments", "a.cortex", "/* "},
		{"open splices", "a.enso", "v = 'a`f (\n"},
		{"open brackets", "a.fol", "f({"},
		{"bad escapes on one line", "a.blackboard", `"\q", `},
		{"one long line", "a.bqn", "1+"},
		{"open runes", "a.go", "a = 'x\n"},
		{"fences", "a.md", "> ```bqn\n> 1e\n> ```\n"},
	} {
		inputs = append(inputs, repetition{c.name, c.file, c.pattern, megabyte / len(c.pattern), ""})
	}
	const length = 500_000
	for _, language := range ownLanguages {
		file := "a." + string(language)
		inputs = append(inputs,
			repetition{"long sum in " + string(language), file, "1 + ", length - 1, "1"},
			repetition{"open braces in " + string(language), file, "{", length, ""},
			repetition{"open braces within the limit in " + string(language), file, "{", 100_000, ""})
	}
	return inputs
}

// BenchmarkTenTimesTheInput gives the cost of a hostile input against that of a tenth of it.
func BenchmarkTenTimesTheInput(b *testing.B) {
	command := build(b, "cmd/literals")
	for _, c := range hostileInputs() {
		b.Run(c.name, func(b *testing.B) {
			run := func(count int) []string {
				dir := fixture.Write(b, b.TempDir(), c.file, strings.Repeat(c.pattern, count)+c.ending)
				return []string{command, "check", filepath.Join(dir, c.file)}
			}
			small, large := run(c.count/10), run(c.count)
			times := typical(func() { execute(b, small...) }, func() { execute(b, large...) })
			report(b, map[string]float64{
				"s":        times[1],
				"x-time":   times[1] / times[0],
				"x-memory": peakMemory(b, large...) / peakMemory(b, small...),
			})
		})
	}
}
