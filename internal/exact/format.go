package exact

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// String returns the whole value. That is a decimal in JavaScript's layout
// where one exists, and else 1/3, π, πe2, or a form with a large power of two
// such as 0x1p99999.
func (n Number) String() string {
	if n.negative {
		return "-" + n.Abs().String()
	}
	switch n.form {
	case notANumber:
		return "NaN"
	case infinite:
		return "Infinity"
	case pi:
		if ten := n.widened().ten; ten.Sign() != 0 {
			return "πe" + ten.String()
		}
		return "π"
	}
	if digits, ten, ok := n.Decimal(); ok {
		return layOut(digits, ten)
	}

	w := n.wide
	numerator, denominator := w.fraction()
	switch {
	case w.denominator != nil:
		return new(big.Rat).SetFrac(numerator, denominator).String()
	case w.ten.Sign() == 0:
		return "0x" + numerator.Text(16) + "p" + w.two.String()
	}
	return layOut(trimZeros(numerator.String(), w.ten)) + "p" + w.two.String()
}

// Decimal returns the magnitude as digits × 10^ten, with no zero at either end
// of the digits but for 0 itself. It fails if the digits would not end, or
// would be far longer than the literal.
func (n Number) Decimal() (digits string, ten *big.Int, ok bool) {
	if n.form != rational {
		return "", nil, false
	}
	if n.IsZero() {
		return "0", new(big.Int), true
	}
	w := n.widened()
	if w.digits != "" && w.two.Sign() == 0 {
		digits, ten = trimZeros(w.digits, w.ten)
		return digits, ten, true
	}
	if !within(w.two, floatRange+w.size()) {
		return "", nil, false
	}

	// If any power of ten clears the denominator, one as long as the denominator does.
	numerator, denominator, _ := (&wide{w.digits, w.numerator, w.denominator, w.two, zero}).expand(math.MaxInt32)
	places := int64(denominator.BitLen() - 1)
	numerator.Mul(numerator, power(10, places))
	if _, remainder := numerator.QuoRem(numerator, denominator, new(big.Int)); remainder.Sign() != 0 {
		return "", nil, false
	}
	digits, ten = trimZeros(numerator.String(), new(big.Int).Sub(w.ten, big.NewInt(places)))
	return digits, ten, true
}

// Binary returns the magnitude as odd × 2^two, if it has that form and the odd
// part is not far longer than the literal.
func (n Number) Binary() (odd, two *big.Int, ok bool) {
	if n.form != rational || n.IsZero() {
		return nil, nil, false
	}
	w := n.widened()
	withoutTwos := &wide{w.digits, w.numerator, w.denominator, zero, w.ten}
	numerator, denominator, ok := withoutTwos.expand(floatRange + w.size())
	if !ok {
		return nil, nil, false
	}
	above, below := numerator.TrailingZeroBits(), denominator.TrailingZeroBits()
	numerator.Rsh(numerator, above)
	denominator.Rsh(denominator, below)
	odd, remainder := numerator.QuoRem(numerator, denominator, new(big.Int))
	return odd, new(big.Int).Add(w.two, big.NewInt(int64(above)-int64(below))), remainder.Sign() == 0
}

func trimZeros(digits string, ten *big.Int) (string, *big.Int) {
	trimmed := strings.TrimRight(digits, "0")
	return trimmed, new(big.Int).Add(ten, big.NewInt(int64(len(digits)-len(trimmed))))
}

// layOut writes digits × 10^ten, with an exponent only outside 1e-6 to 1e21.
func layOut(digits string, ten *big.Int) string {
	exponent := new(big.Int).Add(ten, big.NewInt(int64(len(digits)-1)))
	if exponent.Cmp(big.NewInt(-6)) >= 0 && exponent.Cmp(big.NewInt(21)) < 0 {
		return Positional(digits, int(ten.Int64()))
	}
	mantissa := Positional(digits, 1-len(digits))
	if exponent.Sign() > 0 {
		return mantissa + "e+" + exponent.String()
	}
	return mantissa + "e" + exponent.String()
}

// Positional writes digits × 10^ten with no exponent.
func Positional(digits string, ten int) string {
	switch point := len(digits) + ten; {
	case ten >= 0:
		return digits + strings.Repeat("0", ten)
	case point > 0:
		return digits[:point] + "." + digits[point:]
	default:
		return "0." + strings.Repeat("0", -point) + digits
	}
}

// AppendInteger appends all the decimal digits of n, which was written with no
// fraction and no exponent.
func (n Number) AppendInteger(dst []byte) []byte {
	if n.negative && !n.IsZero() {
		dst = append(dst, '-')
	}
	switch {
	case n.wide == nil:
		return strconv.AppendUint(dst, n.small, 10)
	case n.wide.digits != "":
		return append(dst, n.wide.digits...)
	}
	return n.wide.numerator.Append(dst, 10)
}

// AppendFloat appends the shortest text that reads back as f, in String's layout.
func AppendFloat(dst []byte, f float64) []byte {
	switch size := math.Abs(f); {
	case math.IsInf(f, 1):
		return append(dst, "Infinity"...)
	case math.IsInf(f, -1):
		return append(dst, "-Infinity"...)
	case size >= 1e21 || size < 1e-6 && size != 0:
		dst = strconv.AppendFloat(dst, f, 'e', -1, 64)
		if end := len(dst); dst[end-4] == 'e' && dst[end-2] == '0' { // e-07 becomes e-7
			return append(dst[:end-2], dst[end-1])
		}
		return dst
	}
	return strconv.AppendFloat(dst, f, 'f', -1, 64)
}

// Beyond returns String if n says more than the shortest text of its nearest
// float64, and "" if that text is all of it.
func (n Number) Beyond() string {
	// Fifteen digits survive the trip through any normal float64.
	if n.form == rational && n.wide == nil && n.small < 1e15 && -290 < n.ten && n.ten < 290 {
		return ""
	}
	if whole := n.String(); whole != string(AppendFloat(nil, n.Nearest())) {
		return whole
	}
	return ""
}

// Group puts an underscore between each size digits, counting from the last.
func Group(digits string, size int) string {
	first := (len(digits)-1)%size + 1
	groups := []string{digits[:first]}
	for rest := digits[first:]; rest != ""; rest = rest[size:] {
		groups = append(groups, rest[:size])
	}
	return strings.Join(groups, "_")
}
