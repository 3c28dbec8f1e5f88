package blackboard

import "github.com/treesitterliterals/tree-sitter-literals/internal/notation"

var spelling = &notation.Notation{
	True:          "true",
	False:         "false",
	Null:          "null",
	Bases:         map[int]notation.Affixes{2: {Suffix: "b"}, 8: {Suffix: "o"}, 16: {Prefix: "0x"}},
	DecimalSuffix: "d",
	Bits:          32,
	SignedZero:    true,
	Minus:         "-",
	Quoted:        notation.Between(`"`),
	Escapes: &notation.Escapes{
		Values:     "\\\x00\a\b\f\n\r\t\v",
		Letters:    `\0abfnrtv`,
		CodePoint:  notation.FixedWidth,
		Surrogates: true,
	},
}
