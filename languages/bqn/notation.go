package bqn

import (
	"errors"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

var spelling = &notation.Notation{
	List:       notation.Affixes{Prefix: "⟨", Suffix: "⟩"},
	Array:      notation.Affixes{Prefix: "[", Suffix: "]"},
	AllFloats:  true,
	SignedZero: true,
	Minus:      highMinus,
	Infinity:   "∞",
	Pi:         "π",
	Complexes:  notation.AnyComplex,
	Quoted:     writeString,
	Raw:        writeString,
	Multiline:  writeString,
	Character:  writeCharacter,
}

func writeString(t notation.Text) (string, error) {
	if strings.Contains(t.Parts[0], "\r\n") {
		return "", errors.New("CRLF in a string: it has no escapes, and reads that as LF")
	}
	return `"` + strings.ReplaceAll(t.Parts[0], `"`, `""`) + `"`, nil
}

func writeCharacter(c string) string {
	if c == "\x00" {
		return "@"
	}
	return "'" + c + "'"
}
