package decode

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

func (d *decoder) readNumber(i int) { d.readNumberIn(i, d.span(i)) }

// readNumberIn decodes r, a part of node i, as a number.
func (d *decoder) readNumberIn(i int, r Range) {
	if r.Start == d.span(i).Start && d.takesSign(i) {
		r.Start--
	}
	text := d.slice(r)
	if len(text) > MaxNumberLength && utf8.RuneCountInString(text) > MaxNumberLength {
		limit := display.Count(MaxNumberLength)
		d.report(r, errorf(CodeLimit, "this number is longer than the limit of %s characters", limit))
		return
	}
	negative := text[0] == '-'
	if isSign(text[0]) {
		text = text[1:]
	}
	if l, f := d.number(text, negative); !d.report(r, f) {
		d.add(r, l)
	}
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// A numeral is a number split into runs of digits, which are yet to be checked.
type numeral struct {
	exact.Digits
	hasPoint bool
	letter   byte // of the exponent, in lower case; 0 with none
}

// splitNumeral splits text, which has no prefix, at its point and at one of the exponent letters.
func splitNumeral(text string, base int, letters string) numeral {
	n := numeral{Digits: exact.Digits{Base: base, Whole: text}}
	for i := range len(text) {
		switch c := text[i]; {
		case isDigit(c):
		case c == '.' && !n.hasPoint:
			n.hasPoint, n.Whole, n.Fraction = true, text[:i], text[i+1:]
		case strings.IndexByte(letters, c) >= 0:
			if n.hasPoint {
				n.Fraction = text[len(n.Whole)+1 : i]
			} else {
				n.Whole = text[:i]
			}
			n.letter, n.Exponent = c|0x20, text[i+1:]
			n.BinaryExponent = n.letter == 'p'
			return n
		}
	}
	return n
}

// cutPrefix removes 0x, 0o or 0b, if the letter is among letters, and returns the base.
func cutPrefix(text, letters string) (rest string, base int) {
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

// check reports a foreign digit, or a mantissa or an exponent with no digit.
func (n *numeral) check() *fault {
	exponent := n.exponentDigits()
	if f := checkDigits(n.Whole, n.Base); f != nil {
		return f
	}
	if f := checkDigits(n.Fraction, n.Base); f != nil {
		return f
	}
	if f := checkDigits(exponent, 10); f != nil {
		return f
	}
	if !hasDigit(n.Whole) && !hasDigit(n.Fraction) {
		return errorf(CodeMalformedNumber, "this number needs %s digit", baseName(n.Base))
	}
	if n.letter != 0 && !hasDigit(exponent) {
		return errorf(CodeMalformedNumber, "the exponent has no digits")
	}
	return nil
}

// checkStrictly is check, and that each underscore stands between two digits.
func (n *numeral) checkStrictly() *fault {
	if f := n.check(); f != nil {
		return f
	}
	for _, run := range [...]string{n.Whole, n.Fraction, n.exponentDigits()} {
		if run != "" && (run[0] == '_' || run[len(run)-1] == '_' || strings.Contains(run, "__")) {
			return errorf(CodeMalformedNumber, "an underscore has to stand between two digits")
		}
	}
	return nil
}

func outOfRange(bits int) *fault {
	return errorf(CodeOutOfRange, "this integer is out of range: it has to fit %d bits, from %d to %d",
		bits, int64(-1)<<(bits-1), uint64(1)<<(bits-1)-1)
}

func (n *numeral) exponentDigits() string {
	if n.Exponent != "" && isSign(n.Exponent[0]) {
		return n.Exponent[1:]
	}
	return n.Exponent
}

func (n *numeral) isFloat() bool { return n.hasPoint || n.letter != 0 }

func (n *numeral) literal(negative bool) Literal {
	if n.isFloat() {
		return numberLiteral(Float, exact.New(n.Digits), negative)
	}
	return numberLiteral(Integer, exact.New(n.Digits), negative)
}

func numberLiteral(kind Kind, n exact.Number, negative bool) Literal {
	if negative && (kind != Integer || !n.IsZero()) {
		n = n.Neg()
	}
	return Literal{Kind: kind, number: n}
}

func hasDigit(run string) bool { return run != "" && (run[0] != '_' || strings.Trim(run, "_") != "") }

func checkDigits(run string, base int) *fault {
	for _, c := range run {
		if c == '.' {
			return errorf(CodeMalformedNumber, "a number has at most one point, before any exponent")
		}
		if exact.DigitValue(c) >= base && c != '_' {
			return errorf(CodeMalformedNumber, "%s is not %s digit", display.Rune(c), baseName(base))
		}
	}
	return nil
}

// baseName returns the name of a base, after its article.
func baseName(base int) string {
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
