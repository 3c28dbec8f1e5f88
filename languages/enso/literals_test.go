package enso_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/enso"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestBases(t *testing.T) {
	decodetest.CheckRows(t, enso.Language, []decodetest.Row{
		{"f 0xC0de 0o17 0b11 0x1.8", "49374 | 15 | 3 | 1 | 8"},
		{"16_ff", "255 | warning other-dialect «16_ff»"},
		{"0x", "error malformed-number «0x»"},
	})
}

func TestBackslashesBetweenDoubleQuotes(t *testing.T) {
	decodetest.CheckRows(t, enso.Language, []decodetest.Row{{`f "\" "a\n"`, `"\\" | "a\\n"`}})
}

func TestSplicesNestToAnyDepth(t *testing.T) {
	for depth := 1; depth <= 2000; depth += 1 + depth/300*50 {
		src := strings.Repeat("'`", depth) + "7" + strings.Repeat("`'", depth)
		file, err := literal.Source(enso.Language, []byte(src))
		if depth > literal.MaxDepth {
			if err == nil || len(file.Literals) > 0 {
				t.Fatalf("depth %d: got %d literals and %v", depth, len(file.Literals), err)
			}
		} else if err != nil || len(file.Literals) != depth+1 || file.Literals[0].String() != `"7"` {
			t.Fatalf("depth %d: got %.100s and %v", depth, decodetest.Summary(src, file), err)
		}
	}
}
