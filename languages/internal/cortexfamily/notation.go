package cortexfamily

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

// WrittenEscapes are those that both dialects read in a string.
var WrittenEscapes = &notation.Escapes{
	Values:    "\\\x00\t\n\r",
	Letters:   `\0tnr`,
	CodePoint: notation.Braced,
}

// Notation returns the spellings of a dialect that has those escapes in its symbols.
func Notation(inSymbols *notation.Escapes) *notation.Notation {
	return &notation.Notation{
		True:       "true",
		False:      "false",
		List:       notation.Affixes{Prefix: "[", Suffix: "]"},
		Bases:      map[int]notation.Affixes{2: {Prefix: "0b"}, 16: {Prefix: "0x"}},
		HexFloats:  true,
		SignedZero: true,
		Brackets:   notation.Parentheses,
		Minus:      "-",
		Infinity:   "Infinity",
		NaN:        "NaN",
		Escapes:    WrittenEscapes,
		Hole:       notation.Affixes{Prefix: `\(`, Suffix: ")"},
		Symbols:    inSymbols,
		Quoted:     notation.Between(`"`),
		Raw:        writeRaw,
		RawOpener:  "#",
		Multiline:  writeMultiline,
	}
}

// writeRaw takes one more hash than follows any quote in the text.
func writeRaw(t notation.Text) (string, error) {
	most := 0
	for _, after := range strings.Split(t.Parts[0], `"`)[1:] {
		most = max(most, len(after)-len(strings.TrimLeft(after, "#")))
	}
	hashes := strings.Repeat("#", most+1)
	return hashes + `"` + t.Parts[0] + `"` + hashes, t.RefuseAny("\n", "\r", "\u2028", "\u2029")
}

func writeMultiline(t notation.Text) (string, error) {
	lines := t.Lines("", strings.NewReplacer(`"""`, `""\"`).Replace)
	return `"""` + t.Indented(append(lines, `"""`)), nil
}
