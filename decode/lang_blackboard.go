package decode

import (
	"math"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go/blackboard"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

var blackboardEscapes = &escapes{
	letters: `\'"0abfnrtv`,
	values:  "\\'\"\x00\a\b\f\n\r\t\v",
	hex: []hexEscape{
		{prefix: "x", fewest: 2, most: 2},
		{prefix: "u", fewest: 4, most: 4},
		{prefix: "U", fewest: 8, most: 8},
	},
	utf16: true,
}

func blackboard() *dialect {
	return &dialect{
		name:           Blackboard,
		extensions:     []string{".blackboard"},
		grammar:        sitter.NewLanguage(grammar.Language()),
		number:         blackboardNumber,
		reader:         treeReader{},
		vocabulary:     sharedVocabulary,
		brackets:       usualBrackets,
		commentOpeners: slashComments,
		signRules:      signRules{lexesSigns: true},
		text:           func(d *decoder, i int) { d.readString(i, style{escapes: blackboardEscapes}) },
	}
}

func blackboardNumber(text string, negative bool) (Literal, *fault) {
	digits, base := cutPrefix(text, "x")
	letters := ""
	suffix := strings.IndexByte("bod", text[len(text)-1])
	if base == 10 && suffix >= 0 && !strings.Contains(text, ".") {
		digits, base = text[:len(text)-1], [...]int{2, 8, 10}[suffix]
	} else if base == 10 {
		letters = "eE"
	}
	n := splitNumeral(digits, base, letters)
	if f := n.checkStrictly(); f != nil {
		return Literal{}, f
	}
	if n.isFloat() {
		return n.literal(negative), nil
	}

	magnitude, fits := exact.New(n.Digits).Int64()
	value := magnitude
	if negative {
		value = -value
	}
	wrapped := int64(int32(value))
	switch {
	case fits && wrapped == value:
		return Literal{Kind: Integer, number: exact.FromInt64(value)}, nil
	case !fits || base == 10 || magnitude > math.MaxUint32:
		return Literal{}, outOfRange(32)
	}
	return Literal{Kind: Integer, number: exact.FromInt64(wrapped)},
		warningf(CodeOutOfRange, "bit 31 is set, so this integer wraps around to %d", wrapped)
}
