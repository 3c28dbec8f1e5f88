package exact

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"
)

// MaxExpansion is how far an exponent may outgrow its digits before BigInt and
// Rat refuse to write the number out.
const MaxExpansion = 1_000_000

// floatRange is an exponent, of two or of ten, past which a float64 is 0 or infinite.
const floatRange = 1200

// Int64 returns n if it is an integer that fits.
func (n Number) Int64() (int64, bool) {
	if n.form == rational && n.wide == nil && n.ten == 0 && n.small <= math.MaxInt64 {
		if n.negative {
			return -int64(n.small), true
		}
		return int64(n.small), true
	}
	if f := math.Abs(n.Nearest()); f > 1<<63 || f != math.Trunc(f) || f == 0 && !n.IsZero() {
		return 0, false
	}
	i, ok := n.BigInt()
	if !ok || !i.IsInt64() {
		return 0, false
	}
	return i.Int64(), true
}

// BigInt returns n if it is an integer within MaxExpansion.
func (n Number) BigInt() (*big.Int, bool) {
	numerator, denominator, ok := n.expand()
	if !ok {
		return nil, false
	}
	if _, remainder := numerator.QuoRem(numerator, denominator, new(big.Int)); remainder.Sign() != 0 {
		return nil, false
	}
	return numerator, true
}

// Rat returns n if it is rational and within MaxExpansion.
func (n Number) Rat() (*big.Rat, bool) {
	numerator, denominator, ok := n.expand()
	if !ok {
		return nil, false
	}
	return new(big.Rat).SetFrac(numerator, denominator), true
}

func (n Number) expand() (numerator, denominator *big.Int, ok bool) {
	if n.form != rational {
		return nil, nil, false
	}
	w := n.widened()
	numerator, denominator, ok = w.expand(MaxExpansion + w.size())
	if ok && n.negative {
		numerator.Neg(numerator)
	}
	return numerator, denominator, ok
}

// Float64 returns the nearest float64, and whether it equals n.
func (n Number) Float64() (f float64, exact bool) {
	f = n.Nearest()
	switch {
	case n.form != rational:
		return f, n.form != pi
	case n.wide == nil && n.ten == 0:
		return f, bits.Len64(n.small)-bits.TrailingZeros64(n.small) <= 53
	}
	return f, n.Cmp(FromFloat64(f)) == 0
}

// Nearest rounds n once to a float64, ties to even.
func (n Number) Nearest() float64 {
	var f float64
	switch {
	case n.form == notANumber:
		return math.NaN()
	case n.form == infinite:
		f = math.Inf(1)
	case n.form == pi:
		f = roundDecimal(piDigits, new(big.Int).Sub(n.widened().ten, big.NewInt(int64(len(piDigits)-1))))
	case n.wide == nil && n.small < 1<<53 && -22 <= n.ten && n.ten <= 0:
		f = float64(n.small) / math.Pow10(int(-n.ten)) // both are exact, so this rounds once
	default:
		f = n.widened().round()
	}
	if n.negative {
		return -f
	}
	return f
}

// piDigits are far more than it takes to round any power of ten times π.
const piDigits = "314159265358979323846264338327950288419716939937510582097494459230781640628620899862803482534211706"

func (w *wide) round() float64 {
	if w.digits != "" && w.two.Sign() == 0 {
		return roundDecimal(w.digits, w.ten)
	}
	switch size := w.log2(); {
	case size.Cmp(big.NewFloat(floatRange)) > 0:
		return math.Inf(1)
	case size.Cmp(big.NewFloat(-floatRange)) < 0:
		return 0
	}
	// In range, the one written exponent is no larger than the digits that offset it.
	numerator, denominator, _ := w.expand(math.MaxInt32)

	// A quotient of more than 64 bits, with a last bit for the remainder, rounds as the fraction does.
	shift := max(0, 66+denominator.BitLen()-numerator.BitLen())
	quotient, remainder := numerator.QuoRem(numerator.Lsh(numerator, uint(shift)), denominator, new(big.Int))
	if remainder.Sign() != 0 {
		quotient.SetBit(quotient, 0, 1)
	}
	scaled := new(big.Float).SetInt(quotient)
	f, _ := scaled.SetMantExp(scaled, -shift).Float64()
	return f
}

// roundDecimal rounds digits × 10^ten. The digits start with a nonzero one.
// ParseFloat clips long exponents, so it is handed a short, equivalent text.
func roundDecimal(digits string, ten *big.Int) float64 {
	const decisive = 770 // no float64 or midpoint of two has more significant digits
	point := new(big.Int).Add(ten, big.NewInt(int64(len(digits))))
	if !within(point, floatRange) {
		point.SetInt64(int64(point.Sign()) * floatRange)
	}
	digits = strings.TrimRight(digits, "0")
	if len(digits) > decisive {
		digits = digits[:decisive] + "1"
	}
	f, _ := strconv.ParseFloat("0."+digits+"e"+point.String(), 64) // out of range, f is the infinity
	return f
}
