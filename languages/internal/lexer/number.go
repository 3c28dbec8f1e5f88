package lexer

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A Numeral is a number as C's heirs spell it, less any sign and suffix. Its digits are yet to be checked.
type Numeral struct {
	literal.Range
	Digits  string // without the prefix
	Base    int
	IsFloat bool // it has a point or an exponent
}

var baseOfPrefix = [256]int{'x': 16, 'X': 16, 'o': 8, 'O': 8, 'b': 2, 'B': 2}

// StartsNumber reports whether there is a digit at an offset, or a point and a digit.
func StartsNumber(src []byte, at int) bool {
	return IsDigit(byteAt(src, at)) || byteAt(src, at) == '.' && IsDigit(byteAt(src, at+1))
}

// NumeralAt returns the longest numeral at start. Unless takesPoint, it ends before a point.
func NumeralAt(src []byte, start int, takesPoint bool) Numeral {
	if base := baseOfPrefix[byteAt(src, start+1)]; src[start] == '0' && base != 0 {
		end := digitsEnd(src, start+len("0x"), max(base, 10)) // so that the 2 of 0b102 is reported as a digit
		return Numeral{Span(start, end), string(src[start+len("0x") : end]), base, false}
	}
	whole := digitsEnd(src, start, 10)
	end := whole
	if takesPoint && byteAt(src, end) == '.' {
		end = digitsEnd(src, end+1, 10)
	}
	end = exponentEnd(src, end)
	return Numeral{Span(start, end), string(src[start:end]), 10, end > whole}
}

// digitsEnd returns where a run of underscores and digits of a base ends.
func digitsEnd(src []byte, at, base int) int {
	for c := byteAt(src, at); c == '_' || digitValue(c) < base; c = byteAt(src, at) {
		at++
	}
	return at
}

// digitValue returns the value of a digit of base 16, and 16 for any other byte.
func digitValue(c byte) int {
	switch {
	case IsDigit(c):
		return int(c - '0')
	case 'a' <= c|0x20 && c|0x20 <= 'f':
		return int(c|0x20-'a') + 10
	}
	return 16
}

// exponentEnd returns where the exponent at an offset ends, or that offset if there is none.
func exponentEnd(src []byte, at int) int {
	if byteAt(src, at)|0x20 != 'e' {
		return at
	}
	digits := at + 1
	if c := byteAt(src, digits); c == '+' || c == '-' {
		digits++
	}
	if end := digitsEnd(src, digits, 10); end > digits {
		return end
	}
	return at
}

// HasLeadingZero reports whether a decimal numeral starts with a zero, and that is not all of its whole part.
func (n Numeral) HasLeadingZero() bool {
	return n.Base == 10 && len(n.Digits) > 1 && n.Digits[0] == '0' && (IsDigit(n.Digits[1]) || n.Digits[1] == '_')
}

// AsOctal returns the 017 that n starts with, if it starts with a zero and its whole part has only octal digits.
func (n Numeral) AsOctal() (octal Numeral, ok bool) {
	rest := strings.TrimLeft(n.Digits, "01234567")
	digits := n.Digits[:len(n.Digits)-len(rest)]
	ok = n.HasLeadingZero() && len(digits) > 1 && (rest == "" || !IsDigit(rest[0]))
	return Numeral{Span(n.Start, n.Start+len(digits)), digits, 8, false}, ok
}

// LooseUnderscore is the cause of a number for which [HasLooseUnderscore] holds.
const LooseUnderscore = "an underscore has to stand between two digits"

// HasLooseUnderscore reports whether an underscore lacks a digit on either side.
func HasLooseUnderscore(digits string, base int) bool {
	isDigitAt := func(i int) bool { return 0 <= i && i < len(digits) && digitValue(digits[i]) < max(base, 10) }
	for i := range len(digits) {
		if digits[i] == '_' && (!isDigitAt(i-1) || !isDigitAt(i+1)) {
			return true
		}
	}
	return false
}

// WhyNoSuffix returns the cause of a number that runs into a word.
func WhyNoSuffix(n Numeral, word string) string {
	if n.Base == 10 && (word == "e" || word == "E") {
		return "the exponent has no digits"
	}
	const longest = 40
	return strings.ToValidUTF8(word[:min(len(word), longest)], "") + " cannot follow the digits of a number"
}

// Record records the number that has been read up to the scanner's place. start is that of its sign, if it owns one.
func (s *Scanner) Record(start int, n Numeral, kind literal.Kind) {
	numeral := literal.Numeral{Digits: n.Digits, Base: n.Base, Negative: s.Src[start] == '-', Kind: kind}
	s.Number(Span(start, s.At), numeral)
}

// Malformed reports the number that has been read from start up to the scanner's place.
func (s *Scanner) Malformed(start int, cause string) {
	s.Errorf(Span(start, s.At), literal.CodeMalformedNumber, "%s", cause)
}
