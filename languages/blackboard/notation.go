package blackboard

import (
	"bytes"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

var spelling = &notation.Notation{
	True:          "true",
	False:         "false",
	Null:          "null",
	Bases:         map[int]notation.Affixes{2: {Suffix: "b"}, 8: {Suffix: "o"}, 16: {Prefix: "0x"}},
	DecimalSuffix: "d",
	Bits:          32,
	SignedZero:    true,
	Brackets:      notation.Parentheses,
	BarsSign:      followsPrefix,
	Minus:         "-",
	Quoted:        notation.Between(`"`),
	Escapes: &notation.Escapes{
		Values:     "\\\x00\a\b\f\n\r\t\v",
		Letters:    `\0abfnrtv`,
		CodePoint:  notation.FixedWidth,
		Surrogates: true,
	},
}

// followsPrefix reports whether a number is the operand of a prefix. An operand takes only one, and a sign is another.
func followsPrefix(before, _ []byte) bool {
	last, rest := lastMark(before)
	if last != '-' {
		return last == '!' || last == '~'
	}
	beforeMinus, _ := lastMark(rest)
	return strings.IndexByte("([{,;:?=<>+-*/%&|^", beforeMinus) >= 0
}

// lastMark returns the last byte of text, blanks and block comments aside, and what is before it.
// The start of a file counts as the end of a statement.
func lastMark(text []byte) (last byte, rest []byte) {
	for {
		text = bytes.TrimSpace(text)
		if len(text) == 0 {
			return ';', nil
		}
		if !bytes.HasSuffix(text, []byte("*/")) {
			return text[len(text)-1], text[:len(text)-1]
		}
		text = text[:max(0, bytes.LastIndex(text, []byte("/*")))]
	}
}
