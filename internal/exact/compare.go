package exact

import (
	"cmp"
	"math"
	"math/big"
)

// Cmp returns -1, 0 or +1 as n is less than, equal to or greater than m. The
// two zeros are equal, and NaN is equal to itself and less than all else.
func (n Number) Cmp(m Number) int {
	// Rounding keeps order, so this settles nearly every pair.
	if order := cmp.Compare(n.Nearest(), m.Nearest()); order != 0 || n == m {
		return order
	}
	sign := n.Sign()
	switch {
	case sign != m.Sign() || sign == 0:
		return cmp.Compare(sign, m.Sign())
	case n.form == infinite && m.form == infinite:
		return 0
	case n.form == infinite:
		return sign
	case m.form == infinite:
		return -sign
	case n.form == m.form:
		return sign * quotient(n.widened(), m.widened()).cmpOne(false)
	case n.form == pi:
		return sign * quotient(n.widened(), m.widened()).cmpOne(true)
	}
	return -sign * quotient(m.widened(), n.widened()).cmpOne(true)
}

// Sign returns -1, 0 or +1. It is 0 for NaN.
func (n Number) Sign() int {
	switch {
	case n.IsZero() || n.form == notANumber:
		return 0
	case n.negative:
		return -1
	}
	return 1
}

func quotient(a, b *wide) *wide {
	aAbove, aBelow := a.fraction()
	bAbove, bBelow := b.fraction()
	return &wide{
		numerator:   new(big.Int).Mul(aAbove, bBelow),
		denominator: new(big.Int).Mul(aBelow, bAbove),
		two:         new(big.Int).Sub(a.two, b.two),
		ten:         new(big.Int).Sub(a.ten, b.ten),
	}
}

// cmpOne compares w, or w times π, with 1.
func (w *wide) cmpOne(timesPi bool) int {
	// The estimate is off by a few bits, and by its rounding where large exponents cancel.
	doubt := new(big.Float).SetInt(new(big.Int).Rsh(new(big.Int).Abs(w.two), 40))
	if size := w.log2(); new(big.Float).Abs(size).Cmp(doubt.Add(doubt, big.NewFloat(8))) > 0 {
		return size.Sign()
	}
	// To equal 1, the fraction has to cancel every 5 of the power of ten, so the exponents are small.
	if numerator, denominator, ok := w.expand(4*w.size() + floatRange); ok && !timesPi {
		return numerator.Cmp(denominator)
	}
	for precision := uint(128); ; precision *= 2 {
		if order, ok := w.cmpOneWithin(precision, timesPi); ok {
			return order
		}
	}
}

// log2 estimates the binary logarithm of w, to within 4 and a part in 2^50 of its exponents.
func (w *wide) log2() *big.Float {
	log2Of10 := math.Log2(10)
	coefficient := float64(len(w.digits)) * log2Of10
	if w.numerator != nil {
		coefficient = float64(w.numerator.BitLen())
	}
	if w.denominator != nil {
		coefficient -= float64(w.denominator.BitLen())
	}
	size := new(big.Float).SetPrec(64).SetInt(w.ten)
	size.Mul(size, big.NewFloat(log2Of10))
	size.Add(size, new(big.Float).SetInt(w.two))
	return size.Add(size, big.NewFloat(coefficient))
}

// cmpOneWithin is cmpOne in floating point. It fails if the two agree to precision bits.
func (w *wide) cmpOneWithin(precision uint, timesPi bool) (order int, ok bool) {
	working := precision + uint(w.ten.BitLen()) + 16
	value, exponent := powerOfTen(w.ten, working)
	numerator, denominator := w.fraction()
	value.Mul(value, new(big.Float).SetInt(numerator))
	value.Quo(value, new(big.Float).SetInt(denominator))
	if timesPi {
		value.Mul(value, computePi(working))
	}
	exponent.Add(exponent, w.two).Add(exponent, big.NewInt(int64(value.MantExp(value))))
	if !within(exponent, 2) {
		return exponent.Sign(), true
	}
	value.SetMantExp(value, int(exponent.Int64())).Sub(value, big.NewFloat(1))
	return value.Sign(), value.Sign() != 0 && value.MantExp(nil) > -int(precision)
}

// powerOfTen returns 10^n as mantissa × 2^exponent, for n beyond big.Float's range too.
func powerOfTen(n *big.Int, precision uint) (mantissa *big.Float, exponent *big.Int) {
	mantissa, exponent = new(big.Float).SetPrec(precision).SetInt64(1), new(big.Int)
	magnitude := new(big.Int).Abs(n)
	for bit := magnitude.BitLen() - 1; bit >= 0; bit-- {
		mantissa.Mul(mantissa, mantissa)
		if magnitude.Bit(bit) == 1 {
			mantissa.Mul(mantissa, big.NewFloat(10))
		}
		exponent.Lsh(exponent, 1).Add(exponent, big.NewInt(int64(mantissa.MantExp(mantissa))))
	}
	if n.Sign() < 0 {
		return mantissa.Quo(big.NewFloat(1), mantissa), exponent.Neg(exponent)
	}
	return mantissa, exponent
}

// computePi uses the Gauss-Legendre iteration, which doubles its digits at each step.
func computePi(precision uint) *big.Float {
	number := func(f float64) *big.Float { return big.NewFloat(f).SetPrec(precision + 32) }
	a, b, t := number(1), number(0).Sqrt(number(0.5)), number(0.25)
	for step := 0; 1<<step < precision; step++ {
		mean := number(0).Add(a, b)
		mean.SetMantExp(mean, -1)
		b.Sqrt(b.Mul(a, b))
		a.Sub(a, mean).Mul(a, a)
		t.Sub(t, a.SetMantExp(a, step))
		a = mean
	}
	return a.Mul(a, a).Quo(a, t)
}
