package golang

import "github.com/treesitterliterals/tree-sitter-literals/internal/notation"

var writtenEscapes = &notation.Escapes{
	Values:    "\\\a\b\f\n\r\t\v",
	Letters:   `\abfnrtv`,
	CodePoint: notation.FixedWidth,
	Bytes:     true,
}

// writeRaw also refuses what the compiler does not take in a source file.
var writeRaw = notation.Verbatim("`", "\r", "\x00", "\uFEFF")

var spelling = &notation.Notation{
	True:        "true",
	False:       "false",
	Null:        "nil",
	Bases:       notation.UsualBases,
	HexFloats:   true,
	Brackets:    notation.Parentheses,
	Minus:       "-",
	ZeroIsOctal: true,
	Complexes:   notation.OnlyImaginary,
	Escapes:     writtenEscapes,
	Quoted:      notation.Between(`"`),
	Raw:         writeRaw,
	RawOpener:   "`",
	Multiline:   writeRaw,
	Character:   func(c string) string { return "'" + writtenEscapes.Escape(c, "'") + "'" },
}
