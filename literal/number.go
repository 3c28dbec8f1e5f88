package literal

import (
	"math/big"

	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

// A Number is the exact value of a numeric literal: a rational number, π times
// a power of ten, an infinity or NaN. Its digits and exponent are kept apart,
// so 1e2000000000 is as cheap as 1. Compare numbers with Cmp, not ==.
type Number exact.Number

// A GoNumber is a type that [NumberOf] takes.
type GoNumber interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 |
		~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 |
		~float32 | ~float64 |
		*big.Int | *big.Rat | *big.Float
}

// NumberOf returns the value of x, or 0 for a nil pointer. A float32 or float64 stands for the shortest
// decimal that reads back as it, so NumberOf(0.1) is the literal 0.1. For its very bits, give a *big.Float.
func NumberOf[T GoNumber](x T) Number {
	n, _ := exact.Of(x)
	return Number(n)
}

// Sign returns -1, 0 or +1 as n is negative, zero or positive. It is 0 for -0 and for NaN.
func (n Number) Sign() int { return exact.Number(n).Sign() }

// IsInf reports whether n is an infinity. A number beyond the range of float64, such as 1e400, is none.
func (n Number) IsInf() bool { return exact.Number(n).IsInf() }

// IsNaN reports whether n is NaN.
func (n Number) IsNaN() bool { return exact.Number(n).IsNaN() }

// Int64 returns n, and true, if it is an integer that fits.
func (n Number) Int64() (int64, bool) { return exact.Number(n).Int64() }

// BigInt returns n, and true, if it is an integer. It will not expand an
// exponent that exceeds the length of the digits by more than about a million.
func (n Number) BigInt() (*big.Int, bool) { return exact.Number(n).BigInt() }

// Rat returns n, and true, if it is rational and within the bound of BigInt.
func (n Number) Rat() (*big.Rat, bool) { return exact.Number(n).Rat() }

// Float64 returns n rounded once to the nearest float64, ties to even, and
// whether that is n itself. Beyond the range of float64 it is an infinity or a zero.
func (n Number) Float64() (f float64, isExact bool) { return exact.Number(n).Float64() }

// Cmp returns -1, 0 or +1 as n is less than, equal to or greater than m. The
// two zeros are equal, and NaN is equal to itself and less than all else.
func (n Number) Cmp(m Number) int { return exact.Number(n).Cmp(exact.Number(m)) }

// String returns the whole value, as in 255, -0.5, 1e+400, 1/3, πe2 or 0x1p99999.
func (n Number) String() string { return exact.Number(n).String() }
