//go:build linux

package bench

import (
	"path/filepath"
	"strings"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// BenchmarkNodesOfIncludedRanges gives the time to decode a node in each of 10,000 ranges against that for 1,000.
func BenchmarkNodesOfIncludedRanges(b *testing.B) {
	times := typical(nodesOfRanges(b, 1000), nodesOfRanges(b, 10_000))
	report(b, map[string]float64{"ms": 1e3 * times[1], "x-time": times[1] / times[0]})
}

// nodesOfRanges returns a job that decodes the number in each of that many included ranges.
func nodesOfRanges(b *testing.B, count int) func() {
	const prose, code = "prose ", "x = -12\n"
	src := []byte(strings.Repeat(prose+code, count))
	var ranges []sitter.Range
	for row := range uint(count) {
		start := row*uint(len(prose+code)) + uint(len(prose))
		ranges = append(ranges, sitter.Range{
			StartByte: start, StartPoint: sitter.Point{Row: row, Column: uint(len(prose))},
			EndByte: start + uint(len(code)), EndPoint: sitter.Point{Row: row + 1},
		})
	}
	parser := decodetest.NewParser(b, decode.Epsil)
	if err := parser.SetIncludedRanges(ranges); err != nil {
		b.Fatal(err)
	}
	tree := parser.Parse(src, nil)
	b.Cleanup(tree.Close)
	var numbers []*sitter.Node
	for node := range decode.Nodes(tree) {
		if node.Kind() == "integer" {
			numbers = append(numbers, node)
		}
	}
	if len(numbers) != count {
		b.Fatalf("%d numbers in %d ranges", len(numbers), count)
	}
	return func() {
		for _, node := range numbers {
			if _, err := decode.Node(decode.Epsil, node, src); err != nil {
				b.Fatal(err)
			}
		}
	}
}

// BenchmarkUnmarshalMemory gives the peak memory for a list of 1.5 MB against that of its syntax tree alone.
func BenchmarkUnmarshalMemory(b *testing.B) {
	program := build(b, "bench/unmarshal")
	for name, element := range map[string]string{"short": "1,", "long": "123456,"} {
		b.Run(name, func(b *testing.B) {
			src := "[" + strings.Repeat(element, 1_500_000/len(element)) + "0]"
			path := filepath.Join(fixture.Write(b, b.TempDir(), "a.epsil", src), "a.epsil")
			tree, all := peakMemory(b, program, "-parse", path), peakMemory(b, program, path)
			report(b, map[string]float64{"peak-MB": all / megabyte, "x-tree": all / tree})
		})
	}
}
