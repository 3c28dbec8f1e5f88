package encode

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

func isNumber(kind decode.Kind) bool {
	return kind == decode.Integer || kind == decode.Float || kind == decode.Complex
}

// A numberStyle is how a number is written, its value aside.
type numberStyle struct {
	notation.Affixes      // as they are written, such as 0X, or the 0 of an octal in Go
	plus             bool // it has a + sign
	isFloat          bool
	base             int
	lowerCase        bool   // of its digits
	width            int    // of its digits, if they start with a zero
	group            int    // the digits after the last underscore before the point
	exponent         string // the letter of a decimal one
}

// replaceNumber writes v in the style of old. If that does not read back as v, it is written in normal form.
func (r replacer) replaceNumber(old decode.Literal, v value) (draft, error) {
	// The kind decides the type of the code around it, so it stays if it can.
	v.mayBeFloat = false
	if old.Kind == decode.Complex || old.Kind == decode.Float && v.kind == decode.Integer {
		v.kind = old.Kind
	}
	if v.matches(old) {
		return draft{old: old, want: old}, nil
	}
	if text, err := r.inStyle(v, r.styleOf(old)); err == nil {
		if c, err := r.wholeDraft(old, text); err == nil && v.matches(c.want) {
			return c, nil
		}
	}
	return r.respell(old, v)
}

func (w writer) styleOf(l decode.Literal) numberStyle {
	digits, plus := strings.CutPrefix(w.withoutSuffix(l.Source), "+")
	digits = strings.TrimPrefix(digits, w.Minus)
	style := numberStyle{plus: plus, isFloat: l.Kind == decode.Float}
	style.Affixes, style.base = w.baseOf(digits, l.Kind)
	digits = digits[len(style.Prefix) : len(digits)-len(style.Suffix)]

	ends := "."
	if style.base == 10 {
		ends += "eE"
		if at := strings.IndexAny(digits, "eE"); at >= 0 {
			style.exponent = digits[at : at+1]
		}
	}
	whole := digits
	if at := strings.IndexAny(digits, ends); at >= 0 {
		whole = digits[:at]
	}
	hasBaseInDigits := strings.HasSuffix(style.Prefix, "_")
	style.lowerCase = hasBaseInDigits || strings.ContainsAny(digits, "abcdef") && !strings.ContainsAny(digits, "ABCDEF")
	if at := strings.LastIndexByte(whole, '_'); at > 0 {
		style.group = len(whole[at+1:])
	}
	if len(whole) > 1 && whole[0] == '0' {
		style.width = len(strings.ReplaceAll(whole, "_", ""))
	}
	return style
}

// baseOf returns the base of a number with no sign, and what marks that in its text.
func (w writer) baseOf(text string, kind decode.Kind) (marks notation.Affixes, base int) {
	lower := strings.ToLower(text)
	for _, base := range []int{16, 8, 2} {
		usual, known := w.Bases[base]
		if known && strings.HasPrefix(lower, usual.Prefix) && strings.HasSuffix(lower, usual.Suffix) {
			return notation.Affixes{Prefix: text[:len(usual.Prefix)], Suffix: text[len(text)-len(usual.Suffix):]}, base
		}
	}
	written, _, hasUnderscore := strings.Cut(text, "_")
	switch {
	case w.ReadsAnyBase && hasUnderscore:
		base, _ = strconv.Atoi(written)
		return notation.Affixes{Prefix: written + "_"}, base
	case w.ZeroIsOctal && kind == decode.Integer && len(text) > 1 && text[0] == '0' && !strings.ContainsAny(text, "89"):
		return notation.Affixes{Prefix: "0"}, 8
	case w.DecimalSuffix != "" && strings.HasSuffix(text, w.DecimalSuffix):
		return notation.Affixes{Suffix: w.DecimalSuffix}, 10
	}
	return notation.Affixes{}, 10
}

func (w writer) inStyle(v value, style numberStyle) (text string, err error) {
	w.Group = style.group
	if v.kind == decode.Integer {
		text, err = w.integerInStyle(v.number, style)
	} else {
		text, err = w.floatInStyle(v, style)
	}
	if style.plus && !v.number.Signbit() {
		text = "+" + text
	}
	if err != nil {
		return "", err
	}
	return w.finishNumber(text, v)
}

func (w writer) integerInStyle(n exact.Number, style numberStyle) (string, error) {
	if err := w.checkRange(n); err != nil {
		return "", err
	}
	magnitude, _ := n.Abs().BigInt()
	digits := magnitude.Text(style.base)
	if !style.lowerCase {
		digits = strings.ToUpper(digits)
	}
	digits, err := w.grouped(strings.Repeat("0", max(0, style.width-len(digits))) + digits)
	return w.sign(n) + style.Prefix + digits + style.Suffix, err
}

func (w writer) floatInStyle(v value, style numberStyle) (string, error) {
	digits, ten, isDecimal := v.number.Decimal()
	if style.exponent != "" && isDecimal && v.kind == decode.Float {
		exponent := ten.Add(ten, big.NewInt(int64(len(digits)-1))).String()
		mantissa := exact.Positional(digits, 1-len(digits))
		return w.sign(v.number) + mantissa + style.exponent + strings.Replace(exponent, "-", w.Minus, 1), nil
	}
	if style.isFloat {
		w.Base = style.base
	}
	return w.write(&v, true)
}
