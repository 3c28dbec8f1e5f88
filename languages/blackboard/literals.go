package blackboard

import (
	"math"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

var escapes = &walk.Escapes{
	Letters: `\'"0abfnrtv`,
	Values:  "\\'\"\x00\a\b\f\n\r\t\v",
	Hex: []walk.HexEscape{
		{Prefix: "x", Fewest: 2, Most: 2},
		{Prefix: "u", Fewest: 4, Most: 4},
		{Prefix: "U", Fewest: 8, Most: 8},
	},
	UTF16: true,
}

func readNumber(text string, negative bool) (value.Literal, *fault.Fault) {
	digits, base := numeral.CutPrefix(text, "x")
	letters := ""
	suffix := strings.IndexByte("bod", text[len(text)-1])
	if base == 10 && suffix >= 0 && !strings.Contains(text, ".") {
		digits, base = text[:len(text)-1], [...]int{2, 8, 10}[suffix]
	} else if base == 10 {
		letters = "eE"
	}
	n := numeral.Split(digits, base, letters)
	if f := n.CheckStrictly(); f != nil {
		return value.Literal{}, f
	}
	if n.IsFloat() {
		return n.Literal(negative), nil
	}

	magnitude, fits := exact.New(n.Digits).Int64()
	signed := magnitude
	if negative {
		signed = -signed
	}
	wrapped := int64(int32(signed))
	switch {
	case fits && wrapped == signed:
		return value.Literal{Kind: value.Integer, Number: exact.FromInt64(signed)}, nil
	case !fits || base == 10 || magnitude > math.MaxUint32:
		return value.Literal{}, numeral.OutOfRange(32)
	}
	return value.Literal{Kind: value.Integer, Number: exact.FromInt64(wrapped)},
		fault.Warningf(fault.OutOfRange, "bit 31 is set, so this integer wraps around to %d", wrapped)
}
