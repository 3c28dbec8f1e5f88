package ensofamily

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

// Notation returns the spellings that both dialects have.
func Notation() *notation.Notation {
	return &notation.Notation{
		True:         "True",
		False:        "False",
		List:         notation.Affixes{Prefix: "[", Suffix: "]"},
		ReadsAnyBase: true,
		BasedFloat:   true,
		NoGroups:     "there an underscore follows a base",
		NoExponent:   true,
		SignedZero:   true,
		Brackets:     notation.Parentheses,
		Minus:        "-",
		Hole:         notation.Affixes{Prefix: "`", Suffix: "`"},
		Quoted:       notation.Between("'"),
		Multiline:    writeBlock,
		OpenEnded:    true,
		Escapes: &notation.Escapes{
			Values:     "\\`\x00\a\b\x1b\f\n\r\t\v",
			Letters:    "\\`0abefnrtv",
			CodePoint:  notation.Braced,
			Surrogates: true,
		},
	}
}

// writeBlock escapes what the layout would take: line feeds at the end, and a space that would set the margin.
func writeBlock(t notation.Text) (string, error) {
	lines, ending := t.Lines("", nil), ""
	for len(lines) > 1 && lines[len(lines)-1] == "" {
		lines, ending = lines[:len(lines)-1], ending+`\n`
	}
	lines[len(lines)-1] += ending
	for i, line := range lines {
		if rest, ok := strings.CutPrefix(line, " "); ok {
			lines[i] = t.Escapes.CodePoint(' ') + rest
		}
		if line != "" {
			return "'''" + t.Indented(lines), nil
		}
	}
	return "'''", nil
}
