//go:build linux

package bench

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/languages/javascript"
	"github.com/treesitterliterals/tree-sitter-literals/languages/python"
	"github.com/treesitterliterals/tree-sitter-literals/languages/rust"
	"github.com/treesitterliterals/tree-sitter-literals/languages/tsx"
	"github.com/treesitterliterals/tree-sitter-literals/languages/typescript"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

var officialLanguages = []literal.Language{
	python.Language, javascript.Language, typescript.Language, tsx.Language, rust.Language,
}

// officialSources returns those of a language under -dir, and their size in megabytes.
func officialSources(b *testing.B, language literal.Language) (sources []string, megabytes float64) {
	sources = files(b, language, sourceFolders(b, language)...)
	if *sourceDir == "" || len(sources) == 0 {
		b.Skipf("needs -dir, with some %s in it", language)
	}
	return sources, float64(len(strings.Join(sources, ""))) / megabyte
}

// BenchmarkValueSearchInPython gives the CPU time of a search for a value in all its spellings,
// and how many times as fast that is as ast-grep's search for one of them.
func BenchmarkValueSearchInPython(b *testing.B) {
	if _, err := exec.LookPath("ast-grep"); err != nil {
		b.Skip("ast-grep is not on the PATH")
	}
	sources, _ := officialSources(b, python.Language)
	program, dir := build(b, "cmd/literals"), b.TempDir()
	for i, src := range sources {
		fixture.Write(b, dir, fmt.Sprintf("%d.py", i), src)
	}
	for _, c := range []struct{ flag, value, pattern string }{
		{"--number", "255", "255"},
		{"--string", "localhost", `"localhost"`},
		{"--regex", ".", `"localhost"`}, // which lets no file be skipped
	} {
		b.Run(c.flag+" "+c.value, func(b *testing.B) {
			ours := []string{program, "search", "--lang", "python", c.flag, c.value, dir}
			theirs := []string{"ast-grep", "run", "--lang", "python", "--pattern", c.pattern, dir}
			times := medians(
				func() time.Duration { return execute(b, ours...) },
				func() time.Duration { return execute(b, theirs...) })
			reportAgainstASTGrep(b, times[0], times[1])
		})
	}
}

// BenchmarkOfficialDecode gives the speed of literal.Source against that of a stock parse alone, by CPU time.
func BenchmarkOfficialDecode(b *testing.B) {
	for _, language := range officialLanguages {
		b.Run(string(language), func(b *testing.B) {
			sources, megabytes := officialSources(b, language)
			parser := sitter.NewParser()
			defer parser.Close()
			if err := parser.SetLanguage(language.Grammar()); err != nil {
				b.Fatal(err)
			}
			sitter.SetAllocator(nil, nil, nil, nil) // the stock one, whatever another benchmark has chosen
			times := medians(
				onEach(b, sources, func(src []byte) { parser.Parse(src, nil).Close() }),
				onEach(b, sources, func(src []byte) {
					if _, err := literal.Source(language, src); err != nil {
						b.Fatal(err)
					}
				}))
			report(b, map[string]float64{
				"MB":         megabytes,
				"parse-MB/s": megabytes / times[0],
				"MB/s":       megabytes / times[1],
				"x-parse":    times[0] / times[1],
			})
		})
	}
}

// BenchmarkOfficialTenTimesTheSize gives the cost of `decode --json` on one file of 10 MB, against that of 1 MB.
func BenchmarkOfficialTenTimesTheSize(b *testing.B) {
	program := build(b, "cmd/literals")
	measure := func(b *testing.B, name string, small []byte) {
		run := func(times int) []string {
			dir := fixture.Write(b, b.TempDir(), name, strings.Repeat(string(small), times))
			return []string{program, "decode", "--json", filepath.Join(dir, name)}
		}
		once, tenTimes := run(1), run(10)
		times := medians(
			func() time.Duration { return execute(b, once...) },
			func() time.Duration { return execute(b, tenTimes...) })
		less, more := peakMemory(b, once...), peakMemory(b, tenTimes...)
		report(b, map[string]float64{
			"CPU-s": times[1], "peak-MB": more / megabyte, "x-time": times[1] / times[0], "x-memory": more / less,
		})
	}
	for _, language := range officialLanguages {
		b.Run(string(language), func(b *testing.B) {
			officialSources(b, language)
			measure(b, "a"+language.Extensions()[0], oneFile(b, language, megabyte))
		})
	}
	const minified = `function f(a,b){if(null!=a&&a>255){b=a/2}/[a-z]+/.test(b)&&g("x\n",{k:!0,n:-1.5})}`
	line := strings.Repeat(minified, megabyte/len(minified))
	b.Run("minified", func(b *testing.B) { measure(b, "a.js", []byte(line)) })
	b.Run("minified and parsed", func(b *testing.B) { measure(b, "a.js", []byte(line+"/a/.exec(b);")) })
}
