//go:build linux

package bench

import (
	"os"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

func mustDecode(b *testing.B, language decode.Language, src []byte) *decode.File {
	file, err := decode.Source(language, src)
	if err != nil {
		b.Fatal(err)
	}
	return file
}

// BenchmarkResidentMemory gives the memory after all of many parses, against that after the first tenth.
// It comes first, or the memory that other benchmarks have freed would hide a leak.
func BenchmarkResidentMemory(b *testing.B) {
	for _, c := range []struct {
		name, src string
		count     int
	}{
		{"small", "x = 'a'", 100_000},
		{"broken", "x = 'a", 100_000},
		{"blocks", strings.Repeat("x = '''\n    a\\n\n      b\n", megabyte/24), 100},
	} {
		b.Run(c.name, func(b *testing.B) {
			after := func(count int) float64 {
				for range count {
					mustDecode(b, decode.Enso, []byte(c.src))
				}
				debug.FreeOSMemory()
				return memoryOf(os.Getpid(), "VmRSS")
			}
			early := after(c.count / 10)
			report(b, map[string]float64{"MB": early / megabyte, "x-memory": after(c.count-c.count/10) / early})
		})
	}
}

// BenchmarkLanguage gives, for a file of 1 MB, the speed of the whole job and the shares of decoding and of a
// keystroke.
func BenchmarkLanguage(b *testing.B) {
	decode.UseCAllocator()
	for _, language := range languages {
		b.Run(string(language), func(b *testing.B) {
			src := oneFile(b, language, megabyte)
			tree := syntax.Parse(language.Grammar(), src, nil)
			defer func() { tree.Close() }()
			times := typical(
				func() { mustDecode(b, language, src) },
				func() { tree.Close() },
				func() { tree = syntax.Parse(language.Grammar(), src, nil) },
				func() {
					if _, err := decode.Tree(language, tree, src); err != nil {
						b.Fatal(err)
					}
				})
			report(b, map[string]float64{
				"MB/s":            float64(len(src)) / megabyte / times[0],
				"decode-%-parse":  100 * times[3] / times[2],
				"keystroke-%-all": 100 * keystroke(b, language, src, false) / times[0],
				"with-tree-%-all": 100 * keystroke(b, language, src, true) / times[0],
			})
		})
	}
}

// keystroke returns the mean time, in seconds, to type or delete a digit in a string or a
// number. With withTree, the whole tree is asked for after each.
func keystroke(b *testing.B, language decode.Language, src []byte, withTree bool, opts ...decode.Option) float64 {
	document, err := decode.NewDocument(language, src, opts...)
	if err != nil {
		b.Fatal(err)
	}
	defer document.Close()
	places := 50
	if withTree {
		places = 3
	}
	edit := func(r decode.Range, text string) {
		err := document.Edit(r, text)
		if withTree && err == nil {
			_, err = document.Tree()
		}
		if err != nil {
			b.Fatal(err)
		}
	}
	var offsets []int
	for _, l := range document.File().Literals {
		isNumber := l.Kind == decode.Integer || l.Kind == decode.Float
		if isNumber && strings.Trim(l.Source, "123456789") == "" ||
			l.Kind == decode.String && strings.Contains(l.Source, " ") {
			offsets = append(offsets, l.Start+strings.IndexByte(l.Source, ' ')+1)
		}
	}
	if len(offsets) < places {
		b.Fatalf("only %d places to type at", len(offsets))
	}
	return typical(func() {
		for i := range places {
			at := offsets[i*len(offsets)/places]
			edit(decode.Range{Start: at, End: at}, "1")
			edit(decode.Range{Start: at, End: at + 1}, "")
		}
	})[0] / float64(2*places)
}
