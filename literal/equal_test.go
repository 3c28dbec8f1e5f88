package literal_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestEqual(t *testing.T) {
	type spellings = map[literal.Language]string
	values := []spellings{
		{decode.Go: "0xFF", decode.BQN: "2.55e2i0", decode.Blackboard: "377o", decode.Epsil: "0x1.FEp7"},
		{decode.Go: "0", decode.Epsil: "-0.0", decode.BQN: "0e99"},
		{decode.Go: "0x1p-2", decode.Epsil: "25e-2", decode.Enso2020: "12_0.3"},
		{decode.Go: "-0.25"},
		{decode.Epsil: "10e1999999999", decode.BQN: "1e2000000000"},
		{decode.Epsil: "Infinity", decode.BQN: "∞"},
		{decode.Epsil: "NaN"},
		{decode.Go: "255i", decode.BQN: "0i255"},
		{decode.Go: `'\x31'`, decode.Epsil: `"\(1)"`, decode.Enso: `"1"`},
		{decode.Epsil: `"a\(x)"`, decode.Enso: "'a`x`'"},
		{decode.Epsil: `"a\(y)"`},
		{decode.Epsil: "true", decode.Enso: "True"},
		{decode.Epsil: "false"},
		{decode.Go: "nil", decode.Blackboard: "null"},
		{decode.Epsil: "[1, [x]]", decode.BQN: "1.0‿⟨x⟩"},
		{decode.BQN: "[1, ⟨x⟩]"},
	}
	type entry struct {
		literal.Literal
		value int
	}
	var all []entry
	for i, value := range values {
		for language, text := range value {
			all = append(all, entry{decodetest.Literal(t, language, text), i})
		}
	}
	for _, a := range all {
		for _, b := range all {
			if a.Equal(b.Literal) != (a.value == b.value) {
				t.Errorf("%s and %s: got %v", a.Source, b.Source, a.Equal(b.Literal))
			}
			m, aIsNumber := a.Number()
			n, bIsNumber := b.Number()
			if aIsNumber && bIsNumber && a.value == b.value && exact.Number(m).Hash() != exact.Number(n).Hash() {
				t.Errorf("%s and %s have different hashes", a.Source, b.Source)
			}
		}
	}
}

func TestALocatorTakesAnyOffsetInAnyOrder(t *testing.T) {
	locator := literal.NewLocator([]byte("é😀\r\nb\rc"))
	for _, c := range [][3]int{{99, 3, 2}, {3, 1, 2}, {6, 1, 3}, {8, 2, 1}, {1, 1, 1}, {2, 1, 2}, {-1, 1, 1}} {
		if line, column := locator.Locate(c[0]); line != c[1] || column != c[2] {
			t.Errorf("offset %d: got %d:%d", c[0], line, column)
		}
	}
}
