package rust

import (
	"math/big"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// integerBits has the size of each type of integer. That of a pointer is taken to be 64.
var integerBits = map[string]int{
	"i8": 8, "i16": 16, "i32": 32, "i64": 64, "i128": 128, "isize": 64,
	"u8": 8, "u16": 16, "u32": 32, "u64": 64, "u128": 128, "usize": 64,
}

// largestFloats has the power of two at which each type of float overflows, and the bits of its mantissa.
var largestFloats = map[string]struct{ power, bits uint }{
	"f16": {16, 11}, "f32": {128, 24}, "f64": {1024, 53}, "f128": {16384, 113},
}

func isFloatType(suffix string) bool { return largestFloats[suffix].bits > 0 }

// afterLessThan is the place of a number that touches a <.
var afterLessThan = &literal.Place{}

// number reads a number whose digits start at an offset, and any sign before them.
func (s *scanner) number(digits int) {
	n, start := s.numeralAt(digits), s.At
	s.At = s.WordEnd(n.End)
	next := s.blanksEnd(s.At)
	isFieldBeforeValue := s.Byte(next) == ':' && !s.Has(next, "::") && !s.isInMacro()
	if s.previous == dot || isFieldBeforeValue {
		return
	}
	if s.Byte(next) == '.' && !s.Has(next, "..") { // a method binds tighter than a sign
		start = digits
	}

	at, suffix := lexer.Span(start, s.At), s.Text(lexer.Span(n.End, s.At))
	kind := literal.Integer
	if n.IsFloat || n.Base == 10 && isFloatType(suffix) {
		kind = literal.Float
	}
	if n.Base != 10 && s.Src[digits+1] < 'a' {
		s.Malformed(start, "the prefix of a base is in lower case")
		return
	}
	if code, cause := whyInvalid(n, kind, suffix); cause != "" && s.faultOutsideMacro(at, code, cause) {
		return
	}
	s.Record(start, n, kind)
	if s.Byte(start-1) == '<' && s.Byte(start-2) != '<' && start == digits {
		s.SetPlace(at, afterLessThan)
	}
}

// numeralAt leaves out the point of 1..2 and of 1.max(2).
func (s *scanner) numeralAt(start int) lexer.Numeral {
	whole := lexer.NumeralAt(s.Src, start, false)
	afterPoint := whole.End + 1
	startsName := s.WordEnd(afterPoint) > afterPoint && !lexer.IsDigit(s.Src[afterPoint])
	if s.Byte(whole.End) != '.' || s.Byte(afterPoint) == '.' || startsName {
		return whole
	}
	return lexer.NumeralAt(s.Src, start, true)
}

func whyInvalid(n lexer.Numeral, kind literal.Kind, suffix string) (code literal.Code, cause string) {
	switch {
	case kind == literal.Float && integerBits[suffix] > 0:
		return literal.CodeMalformedNumber, "a float cannot have the suffix " + suffix
	case kind == literal.Integer && isFloatType(suffix):
		return literal.CodeMalformedNumber, "only a decimal number can have the suffix " + suffix
	case suffix != "" && integerBits[suffix] == 0 && !isFloatType(suffix):
		return literal.CodeMalformedNumber, lexer.WhyNoSuffix(n, suffix)
	case kind == literal.Integer && isPastU128(n):
		return literal.CodeOutOfRange, "this integer is out of range: it has to fit 128 bits"
	}
	return "", ""
}

func isPastU128(n lexer.Numeral) bool {
	const bits, fewestDigits = 128, 32
	if len(n.Digits) <= fewestDigits {
		return false
	}
	digits := strings.TrimLeft(strings.ReplaceAll(n.Digits, "_", ""), "0")
	if len(digits) > bits {
		return len(digits) <= literal.MaxNumberLength // or else the engine reports that limit
	}
	value, isValid := new(big.Int).SetString(digits, n.Base)
	return isValid && value.BitLen() > bits
}
