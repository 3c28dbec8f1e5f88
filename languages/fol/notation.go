package fol

import (
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

var writtenEscapes = &notation.Escapes{
	Values:    "\\\a\b\x1b\f\n\r\t\v",
	Letters:   `\abefnrtv`,
	CodePoint: notation.Braced,
}

var spelling = &notation.Notation{
	True:       "true",
	False:      "false",
	Null:       "nil",
	Bases:      notation.UsualBases,
	Bits:       64,
	NoExponent: true,
	SignedZero: true,
	Brackets:   notation.Parentheses,
	Minus:      "-",
	Escapes:    writtenEscapes,
	Quoted:     notation.Between(`"`),
	Raw:        notation.Verbatim("'", "\r\n"),
	RawOpener:  "'",
	Multiline:  writeMultiline,
	Character:  writeCharacter,

	CharactersAreStrings: true,
}

func writeMultiline(t notation.Text) (string, error) {
	return `"` + strings.Join(t.Lines(`"`, nil), "\n") + `"`, nil
}

func writeCharacter(c string) string {
	if first, _ := utf8.DecodeRuneInString(c); notation.IsVisible(first) && c != "'" {
		return "'" + c + "'"
	}
	return `"` + writtenEscapes.Escape(c, `"`) + `"`
}
