package encode

import (
	"cmp"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

func (w writer) sign(n exact.Number) string {
	if n.Signbit() {
		return w.Minus
	}
	return ""
}

func (w writer) integer(n exact.Number) (string, error) {
	base := cmp.Or(w.Base, 10)
	around, known := w.Bases[base]
	if w.AnyBase && base != 10 && 2 <= base && base <= 16 {
		around, known = notation.Affixes{Prefix: strconv.Itoa(base) + "_"}, true
	}
	if !known && base != 10 {
		return "", w.refuse("a number in base %d", base)
	}

	if err := w.checkRange(n); err != nil {
		return "", err
	}
	digits := string(n.Abs().AppendInteger(nil))
	if base != 10 {
		i, _ := n.Abs().BigInt()
		digits = i.Text(base)
		if !w.AnyBase {
			digits = strings.ToUpper(digits)
		}
	}
	digits, err := w.grouped(digits)
	return w.sign(n) + around.Prefix + digits + around.Suffix, err
}

// checkRange refuses an integer that the language cannot hold as one.
func (w writer) checkRange(n exact.Number) error {
	refuse := func(reason string) error {
		return w.refuse("%s%.40s: %s", w.sign(n), n.Abs().AppendInteger(nil), reason)
	}
	if w.Bits > 0 {
		i, fits := n.Int64()
		spareBits := 64 - w.Bits
		if !fits || i<<spareBits>>spareBits != i {
			return refuse(fmt.Sprintf("it is out of the range of its %d-bit integers", w.Bits))
		}
	}
	if w.AllFloats {
		if _, isExact := n.Float64(); !isExact {
			return refuse("its numbers are float64, which would round it")
		}
	}
	return nil
}

func (w writer) grouped(digits string) (string, error) {
	if w.Group <= 0 || len(digits) <= w.Group {
		return digits, nil
	}
	if w.NoGroups != "" {
		return "", w.refuse("groups of digits: %s", w.NoGroups)
	}
	return exact.Group(digits, w.Group), nil
}

// float spells *n, which it rounds if there is no exact way. With needsPoint, the result cannot be read as an integer.
func (w writer) float(n *exact.Number, needsPoint bool) (string, error) {
	magnitude := n.Abs()
	switch {
	case n.IsNaN() && w.NaN != "":
		return w.NaN, nil
	case n.IsInf() && w.Infinity != "":
		return w.sign(*n) + w.Infinity, nil
	case n.IsNaN() || n.IsInf():
		return "", w.refuse("%s: it has no such literal", n)
	case n.IsZero() && n.Signbit() && !w.SignedZero:
		return "", w.refuse("a negative zero")
	}

	whole := magnitude.String()
	if exponent, isPi := strings.CutPrefix(whole, "π"); isPi && w.Pi != "" {
		return w.sign(*n) + w.Pi + strings.Replace(exponent, "-", w.Minus, 1), nil
	}
	digits, ten, isDecimal := magnitude.Decimal()
	const longDecimal = 40 // digits, beyond which a person would rather read the bits
	if hex, ok := w.hexFloat(magnitude, w.Base == 16 || !isDecimal || len(digits) > longDecimal); ok {
		return w.sign(*n) + hex, nil
	}
	if based, ok := w.basedFraction(magnitude, isDecimal); ok {
		return w.sign(*n) + based, nil
	}
	if isDecimal && w.NoExponent {
		isDecimal = ten.CmpAbs(big.NewInt(int64(decode.MaxNumberLength-len(digits)-2))) <= 0
	}
	if !isDecimal {
		*n = exact.Shortest(n.Nearest(), 64)
		if n.IsInf() && w.Infinity == "" {
			return "", w.refuse("%.40s: it is too large to write out", whole)
		}
		if n.IsZero() && !w.SignedZero {
			*n = exact.Number{}
		}
		return w.float(n, needsPoint)
	}

	if w.NoExponent {
		whole = exact.Positional(digits, int(ten.Int64()))
	}
	text, err := w.decimal(whole, needsPoint && !w.AllFloats)
	return w.sign(*n) + text, err
}

// decimal respells a decimal that is in JavaScript's layout.
func (w writer) decimal(text string, needsPoint bool) (string, error) {
	mantissa, exponent, hasExponent := strings.Cut(text, "e")
	whole, fraction, hasPoint := strings.Cut(mantissa, ".")
	text, err := w.grouped(whole)
	if hasPoint || needsPoint && !hasExponent {
		text += "." + cmp.Or(fraction, "0")
	}
	if hasExponent {
		text += "e" + strings.NewReplacer("+", "", "-", w.Minus).Replace(exponent)
	}
	return text, err
}

// hexFloat writes n as 0x1.8p3, if that is wanted and exact.
func (w writer) hexFloat(n exact.Number, wanted bool) (string, bool) {
	if !wanted || !w.HexFloats {
		return "", false
	}
	if n.IsZero() {
		return "0x0p0", true
	}
	odd, two, ok := n.Binary()
	if !ok {
		return "", false
	}
	places := odd.BitLen() - 1
	text := "0x1"
	if places > 0 {
		text += "." + strings.ToUpper(odd.Lsh(odd, uint(-places&3)).Text(16)[1:])
	}
	return text + "p" + two.Add(two, big.NewInt(int64(places))).String(), true
}

// basedFraction writes a fraction that has no decimal, such as 1/3, in the first base that ends it.
func (w writer) basedFraction(n exact.Number, isDecimal bool) (string, bool) {
	if isDecimal || !w.BasedFloat {
		return "", false
	}
	rat, ok := n.Rat()
	for base := int64(3); ok && base <= 16; base++ {
		places := rat.Denom().BitLen()
		scaled := new(big.Int).Exp(big.NewInt(base), big.NewInt(int64(places)), nil)
		if _, rest := scaled.QuoRem(scaled.Mul(scaled, rat.Num()), rat.Denom(), new(big.Int)); rest.Sign() != 0 {
			continue
		}
		text := strings.TrimRight(exact.Positional(scaled.Text(int(base)), -places), "0")
		fraction := text[strings.IndexByte(text, '.')+1:]
		if fraction != "" && fraction[0] <= '9' { // a letter would start a method's name
			return strconv.FormatInt(base, 10) + "_" + text, true
		}
	}
	return "", false
}
