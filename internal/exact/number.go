// Package exact holds the numbers that literals spell, without rounding.
//
// Digits and exponents are kept apart, and nothing here expands a power that
// is much larger than the literal that wrote it.
package exact

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"
)

type form uint8

const (
	rational form = iota
	pi            // π times the power of ten
	infinite
	notANumber
)

// A Number is an immutable real number, an infinity or NaN. The zero value is 0.
type Number struct {
	// Unless wide is set, the magnitude is small × 10^ten.
	small    uint64
	ten      int32
	negative bool
	form     form
	wide     *wide
}

// A wide magnitude is numerator / denominator × 2^two × 10^ten. It is not zero.
type wide struct {
	digits      string   // the numerator in decimal, or "" if it is in numerator
	numerator   *big.Int // nil if it is in digits
	denominator *big.Int // nil for 1
	two, ten    *big.Int
}

var zero, one = big.NewInt(0), big.NewInt(1)

// Digits are the parts of a numeral. Each run holds ASCII digits of its base,
// and underscores, which are ignored.
type Digits struct {
	Base            int // 2 to 16
	Whole, Fraction string
	Exponent        string // decimal, after an optional + or -
	BinaryExponent  bool   // the exponent is a power of two, not of ten
}

// New returns the number that d spells.
func New(d Digits) Number {
	if n, ok := newSmall(d); ok {
		return n
	}
	fraction := withoutUnderscores(d.Fraction)
	digits := strings.TrimLeft(withoutUnderscores(d.Whole)+fraction, "0")
	if digits == "" {
		return Number{}
	}

	w := &wide{two: new(big.Int), ten: new(big.Int)}
	if d.BinaryExponent {
		w.two = parseExponent(d.Exponent)
	} else {
		w.ten = parseExponent(d.Exponent)
	}
	places := int64(len(fraction))
	switch {
	case d.Base == 10:
		w.digits = digits
		w.ten.Sub(w.ten, big.NewInt(places))
		return Number{wide: w}
	case d.Base&(d.Base-1) == 0:
		w.two.Sub(w.two, big.NewInt(places*int64(bits.TrailingZeros(uint(d.Base)))))
	case places > 0:
		w.denominator = power(int64(d.Base), places)
	}
	w.numerator = parseInteger(digits, d.Base)
	return Number{wide: w}
}

// newSmall reads the numerals that need no allocation.
func newSmall(d Digits) (Number, bool) {
	if d.BinaryExponent || d.Base != 10 && d.Fraction != "" {
		return Number{}, false
	}
	mantissa, _, wholeFits := accumulate(0, d.Whole, d.Base)
	if d.Fraction == "" && d.Exponent == "" {
		return Number{small: mantissa}, wholeFits
	}
	mantissa, places, fractionFits := accumulate(mantissa, d.Fraction, 10)
	exponent, _, exponentFits := accumulate(0, strings.TrimLeft(d.Exponent, "+-"), 10)
	if !wholeFits || !fractionFits || !exponentFits || exponent > math.MaxInt16 || places > math.MaxInt16 {
		return Number{}, false
	}
	if mantissa == 0 {
		return Number{}, true
	}
	ten := int32(exponent)
	if strings.HasPrefix(d.Exponent, "-") {
		ten = -ten
	}
	return Number{small: mantissa, ten: ten - int32(places)}, true
}

func accumulate(sum uint64, digits string, base int) (result uint64, count int, fits bool) {
	for i := range len(digits) {
		if digits[i] == '_' {
			continue
		}
		high, low := bits.Mul64(sum, uint64(base))
		var carry uint64
		sum, carry = bits.Add64(low, uint64(DigitValue(rune(digits[i]))), 0)
		if high|carry != 0 {
			return 0, 0, false
		}
		count++
	}
	return sum, count, true
}

// DigitValue returns the value of a digit of a base up to 16, or 16 if c is none.
func DigitValue(c rune) int {
	switch lower := c | 0x20; {
	case '0' <= c && c <= '9':
		return int(c - '0')
	case 'a' <= lower && lower <= 'f':
		return int(lower-'a') + 10
	}
	return 16
}

func withoutUnderscores(digits string) string { return strings.ReplaceAll(digits, "_", "") }

func parseExponent(text string) *big.Int {
	exponent := parseInteger(withoutUnderscores(strings.TrimLeft(text, "+-")), 10)
	if strings.HasPrefix(text, "-") {
		exponent.Neg(exponent)
	}
	return exponent
}

// parseInteger halves long runs, since big.Int's own conversion is quadratic.
func parseInteger(digits string, base int) *big.Int {
	const short = 2000
	if len(digits) <= short {
		n, _ := new(big.Int).SetString("0"+digits, base)
		return n
	}
	half := len(digits) / 2
	n := parseInteger(digits[:len(digits)-half], base)
	if base&(base-1) == 0 {
		n.Lsh(n, uint(half*bits.TrailingZeros(uint(base))))
	} else {
		n.Mul(n, power(int64(base), int64(half)))
	}
	return n.Add(n, parseInteger(digits[len(digits)-half:], base))
}

func power(base, exponent int64) *big.Int {
	return new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil)
}

// Pi returns π times ten to the exponent, which is written as in Digits.
func Pi(exponent string) Number {
	n := New(Digits{Base: 10, Whole: "1", Exponent: exponent})
	n.form = pi
	return n
}

// Inf returns positive infinity.
func Inf() Number { return Number{form: infinite} }

// NaN returns the value that is no number.
func NaN() Number { return Number{form: notANumber} }

// FromInt64 returns i.
func FromInt64(i int64) Number {
	if i < 0 {
		return Number{small: -uint64(i), negative: true}
	}
	return Number{small: uint64(i)}
}

// FromBigInt returns i.
func FromBigInt(i *big.Int) Number {
	if i.IsInt64() {
		return FromInt64(i.Int64())
	}
	return Number{negative: i.Sign() < 0, wide: &wide{numerator: new(big.Int).Abs(i), two: zero, ten: zero}}
}

// FromRat returns r.
func FromRat(r *big.Rat) Number {
	if r.IsInt() {
		return FromBigInt(r.Num())
	}
	numerator, denominator := new(big.Int).Abs(r.Num()), new(big.Int).Set(r.Denom())
	magnitude := &wide{numerator: numerator, denominator: denominator, two: zero, ten: zero}
	return Number{negative: r.Sign() < 0, wide: magnitude}
}

// FromBigFloat returns the exact value of f.
func FromBigFloat(f *big.Float) Number {
	n := Number{negative: f.Signbit()}
	switch {
	case f.IsInf():
		n.form = infinite
	case f.Sign() != 0:
		fraction, places := new(big.Float), int(f.MinPrec())
		exponent := f.MantExp(fraction)
		whole, _ := fraction.SetMantExp(fraction, places).Int(nil)
		n.wide = &wide{numerator: whole.Abs(whole), two: big.NewInt(int64(exponent) - int64(places)), ten: zero}
	}
	return n
}

// Shortest returns the shortest decimal that reads back as f, a float of that many bits.
func Shortest(f float64, bitSize int) Number {
	if math.IsNaN(f) || math.IsInf(f, 0) {
		return FromFloat64(f)
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(math.Abs(f), 'e', -1, bitSize), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	n := New(Digits{Base: 10, Whole: whole, Fraction: fraction, Exponent: exponent})
	n.negative = math.Signbit(f)
	return n
}

// FromFloat64 returns the exact value of f.
func FromFloat64(f float64) Number {
	if math.IsNaN(f) {
		return NaN()
	}
	return FromBigFloat(big.NewFloat(f))
}

// Neg returns -n. A zero changes its sign too.
func (n Number) Neg() Number {
	n.negative = !n.negative && n.form != notANumber
	return n
}

// Abs returns n without its sign.
func (n Number) Abs() Number {
	n.negative = false
	return n
}

// Signbit reports whether n is negative or negative zero.
func (n Number) Signbit() bool { return n.negative }

// IsZero reports whether n is 0 or -0.
func (n Number) IsZero() bool { return n.form == rational && n.wide == nil && n.small == 0 }

// IsInf reports whether n is an infinity.
func (n Number) IsInf() bool { return n.form == infinite }

// IsNaN reports whether n is NaN.
func (n Number) IsNaN() bool { return n.form == notANumber }

// widened returns the magnitude of a finite n, π aside, in the general form.
func (n Number) widened() *wide {
	if n.wide != nil {
		return n.wide
	}
	return &wide{digits: strconv.FormatUint(n.small, 10), two: zero, ten: big.NewInt(int64(n.ten))}
}

// fraction returns the numerator and denominator, which the caller may not change.
func (w *wide) fraction() (numerator, denominator *big.Int) {
	numerator, denominator = w.numerator, w.denominator
	if numerator == nil {
		numerator = parseInteger(w.digits, 10)
	}
	if denominator == nil {
		denominator = one
	}
	return numerator, denominator
}

// expand returns the magnitude as a fraction, not reduced, unless an exponent is beyond limit.
func (w *wide) expand(limit int64) (numerator, denominator *big.Int, ok bool) {
	if !within(w.two, limit) || !within(w.ten, limit) {
		return nil, nil, false
	}
	numerator, denominator = w.fraction()
	scale := func(n *big.Int, two, ten int64) *big.Int {
		scaled := power(10, max(ten, 0))
		return scaled.Lsh(scaled.Mul(scaled, n), uint(max(two, 0)))
	}
	two, ten := w.two.Int64(), w.ten.Int64()
	return scale(numerator, two, ten), scale(denominator, -two, -ten), true
}

// size is at least the number of bits in the numerator and denominator together.
func (w *wide) size() int64 {
	size := 4 * len(w.digits)
	for _, n := range []*big.Int{w.numerator, w.denominator} {
		if n != nil {
			size += n.BitLen()
		}
	}
	return int64(size)
}

func within(n *big.Int, limit int64) bool { return n.CmpAbs(big.NewInt(limit)) <= 0 }
