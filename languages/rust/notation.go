package rust

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

var notation = &literal.Notation{
	True:        "true",
	False:       "false",
	Prefixes:    lexer.Prefixes,
	Underscores: true,
	Parentheses: true,
	SuffixOf:    suffixOf,
	WriteNumber: writeNumber,
	WriteText:   writeText,
	WritePart:   writePart,
}

// suffixOf returns the suffix of a number, with any underscores before it.
func suffixOf(number string) string {
	number = strings.TrimPrefix(number, "-")
	digits := number[:lexer.NumeralAt([]byte(number), 0, true).End]
	return number[len(strings.TrimRight(digits, "_")):]
}

func writeNumber(plain string, n literal.Number, old literal.Literal) (string, error) {
	if _, wasNumber := old.Number(); !wasNumber {
		return plain, nil
	}
	if old.Place() == afterLessThan && plain[0] == '-' {
		return "", errors.New("a sign right after <, as <- is one token; put a blank between them")
	}
	suffix := suffixOf(old.Source)
	typeName := strings.TrimLeft(suffix, "_")
	if !fits(plain, n, typeName) {
		return "", fmt.Errorf("%.40s with the suffix %s: it does not fit that type", plain, typeName)
	}
	if isFloatType(typeName) && !strings.Contains(old.Source, ".") {
		plain = strings.TrimSuffix(plain, ".0")
	}
	return plain + suffix, nil
}

// fits reports whether a type holds the number n, which plain spells. A float is rounded, but may not overflow.
func fits(plain string, n literal.Number, typeName string) bool {
	bits, isInteger := integerBits[typeName]
	if !isInteger && !isFloatType(typeName) {
		return true
	}
	value, isRational := n.Rat()
	switch {
	case !isRational:
		return false
	case !isInteger:
		return new(big.Rat).Abs(value).Cmp(overflowOf(typeName)) < 0
	case lexer.SpellsFloat(plain):
		return false
	case typeName[0] == 'u':
		return value.Sign() >= 0 && value.Num().BitLen() <= bits
	case value.Sign() < 0:
		return new(big.Int).Not(value.Num()).BitLen() < bits
	}
	return value.Num().BitLen() < bits
}

// overflowOf returns the least number that a type of float rounds to infinity.
func overflowOf(typeName string) *big.Rat {
	largest := largestFloats[typeName]
	powerOfTwo := func(n uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), n) }
	halfStep := powerOfTwo(largest.power - largest.bits - 1)
	return new(big.Rat).SetInt(new(big.Int).Sub(powerOfTwo(largest.power), halfStep))
}

// formOfOld returns the prefix and the form of a literal. Those of a plain string stand in if it is no text.
func formOfOld(old literal.Literal) (prefix string, f form) {
	if prefix, rest := lexer.SplitPrefix(old.Source); rest != "" {
		f, _ = formOf(prefix, rest[0])
		return prefix, f
	}
	return "", form{}
}

func writePart(part string, old literal.Literal) (string, error) {
	_, f := formOfOld(old)
	if f.isRaw && !f.canHoldRaw(part) {
		return "", errNotRaw
	}
	return f.escape(part, lexer.HasLineBreak(old.Source)), nil
}

var errNotRaw = errors.New("this text in a raw string")

// writeText keeps the b or c of the old literal, which gives its type.
func writeText(draft literal.Draft, old literal.Literal) (string, error) {
	if draft.Holes != nil {
		return "", errors.New("an interpolation")
	}
	text := draft.Parts[0]
	prefix, f := formOfOld(old)
	prefix = strings.TrimSuffix(prefix, "r")
	if old.Source == "" && !utf8.ValidString(text) {
		prefix, f.isBytes = "b", true
	}
	f.isCharacter = draft.Kind == literal.Character
	f.isRaw = !f.isCharacter && (draft.Form == "raw" || draft.Form == "" && f.isRaw)
	switch {
	case f.isCharacter:
		return prefix + "'" + f.escape(text, false) + "'", nil
	case !f.isRaw:
		return prefix + `"` + f.escape(text, draft.Form == "multiline") + `"`, nil
	case !f.canHoldRaw(text):
		return "", errNotRaw
	}
	hashes := ""
	for strings.Contains(text, `"`+hashes) && len(hashes) <= mostHashes {
		hashes += "#"
	}
	return prefix + "r" + hashes + `"` + text + `"` + hashes, nil
}

// canHoldRaw reports whether a reader would see all of text, if it were written with no escapes.
func (f form) canHoldRaw(text string) bool {
	f.isRaw = false
	return lexer.NeedsNoEscape(text, func(text string) string { return f.escape(text, false) })
}

// escape writes a part of a text in the form f.
func (f form) escape(part string, keepsLines bool) string {
	quote := `"`
	switch {
	case f.isRaw:
		return part
	case keepsLines:
		return lexer.ByLines(part, func(line string) string { return f.escape(line, false) })
	case f.isCharacter:
		quote = "'"
	}
	if c, _ := utf8.DecodeRuneInString(part); f.isCharacter && f.isBytes && part != "" && c <= 0xFF {
		return lexer.EscapeBytes(string([]byte{byte(c)}), quote)
	}
	if f.isBytes || f.isC && !utf8.ValidString(part) {
		return lexer.EscapeBytes(part, quote)
	}
	return escapes.Escape(part, quote)
}
