// Package numeral splits a number into its runs of digits, and checks them.
package numeral

import (
	"strconv"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

// IsDigit reports whether c is an ASCII digit.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// IsSign reports whether c is + or -.
func IsSign(c byte) bool { return c == '+' || c == '-' }

// A Numeral is a number split into runs of digits, which are yet to be checked.
type Numeral struct {
	exact.Digits
	HasPoint bool
	Letter   byte // of the exponent, in lower case; 0 with none
}

// Split splits text, which has no prefix, at its point and at one of the exponent letters.
func Split(text string, base int, letters string) Numeral {
	n := Numeral{Digits: exact.Digits{Base: base, Whole: text}}
	for i := range len(text) {
		switch c := text[i]; {
		case IsDigit(c):
		case c == '.' && !n.HasPoint:
			n.HasPoint, n.Whole, n.Fraction = true, text[:i], text[i+1:]
		case strings.IndexByte(letters, c) >= 0:
			if n.HasPoint {
				n.Fraction = text[len(n.Whole)+1 : i]
			} else {
				n.Whole = text[:i]
			}
			n.Letter, n.Exponent = c|0x20, text[i+1:]
			n.BinaryExponent = n.Letter == 'p'
			return n
		}
	}
	return n
}

// CutPrefix removes 0x, 0o or 0b, if the letter is among letters, and returns the base.
func CutPrefix(text, letters string) (rest string, base int) {
	if len(text) < 2 || text[0] != '0' || strings.IndexByte(letters, text[1]) < 0 {
		return text, 10
	}
	switch text[1] | 0x20 {
	case 'x':
		return text[2:], 16
	case 'o':
		return text[2:], 8
	}
	return text[2:], 2
}

// Check reports a foreign digit, or a mantissa or an exponent with no digit.
func (n *Numeral) Check() *fault.Fault {
	exponent := n.exponentDigits()
	if f := CheckDigits(n.Whole, n.Base); f != nil {
		return f
	}
	if f := CheckDigits(n.Fraction, n.Base); f != nil {
		return f
	}
	if f := CheckDigits(exponent, 10); f != nil {
		return f
	}
	if !hasDigit(n.Whole) && !hasDigit(n.Fraction) {
		return fault.Errorf(fault.MalformedNumber, "this number needs %s digit", BaseName(n.Base))
	}
	if n.Letter != 0 && !hasDigit(exponent) {
		return fault.Errorf(fault.MalformedNumber, "the exponent has no digits")
	}
	return nil
}

// CheckStrictly is Check, and that each underscore stands between two digits.
func (n *Numeral) CheckStrictly() *fault.Fault {
	if f := n.Check(); f != nil {
		return f
	}
	for _, run := range [...]string{n.Whole, n.Fraction, n.exponentDigits()} {
		if run != "" && (run[0] == '_' || run[len(run)-1] == '_' || strings.Contains(run, "__")) {
			return fault.Errorf(fault.MalformedNumber, "an underscore has to stand between two digits")
		}
	}
	return nil
}

// OutOfRange returns the fault of an integer that does not fit that many bits.
func OutOfRange(bits int) *fault.Fault {
	return fault.Errorf(fault.OutOfRange, "this integer is out of range: it has to fit %d bits, from %d to %d",
		bits, int64(-1)<<(bits-1), uint64(1)<<(bits-1)-1)
}

func (n *Numeral) exponentDigits() string {
	if n.Exponent != "" && IsSign(n.Exponent[0]) {
		return n.Exponent[1:]
	}
	return n.Exponent
}

// IsFloat reports whether n has a point or an exponent.
func (n *Numeral) IsFloat() bool { return n.HasPoint || n.Letter != 0 }

// Literal returns the value of a numeral that has passed its check.
func (n *Numeral) Literal(negative bool) value.Literal {
	if n.IsFloat() {
		return value.OfNumber(value.Float, exact.New(n.Digits), negative)
	}
	return value.OfNumber(value.Integer, exact.New(n.Digits), negative)
}

func hasDigit(run string) bool { return run != "" && (run[0] != '_' || strings.Trim(run, "_") != "") }

// CheckDigits reports a character of run that is neither a digit of base nor an underscore.
func CheckDigits(run string, base int) *fault.Fault {
	for _, c := range run {
		if c == '.' {
			return fault.Errorf(fault.MalformedNumber, "a number has at most one point, before any exponent")
		}
		if exact.DigitValue(c) >= base && c != '_' {
			return fault.Errorf(fault.MalformedNumber, "%s is not %s digit", display.Rune(c), BaseName(base))
		}
	}
	return nil
}

// BaseName returns the name of a base, after its article.
func BaseName(base int) string {
	switch base {
	case 2:
		return "a binary"
	case 8:
		return "an octal"
	case 10:
		return "a decimal"
	case 16:
		return "a hexadecimal"
	}
	return "a base-" + strconv.Itoa(base)
}

// Narrow turns fullwidth digits and letters into ASCII ones.
func Narrow(s string) string {
	if strings.IndexByte(s, "０"[0]) < 0 { // they all start with that byte
		return s
	}
	return strings.Map(func(c rune) rune {
		if '０' <= c && c <= 'ｚ' {
			return c - '０' + '0'
		}
		return c
	}, s)
}
