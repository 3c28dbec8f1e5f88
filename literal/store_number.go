package literal

import (
	"cmp"
	"math"
	"math/big"
	"reflect"

	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

// storeNumber reports whether l is a number that fits target, and if so stores it.
func (l Literal) storeNumber(target reflect.Value) bool {
	re, im, isNumber := l.asComplex()
	mayRound := l.Kind != Integer
	switch {
	case !isNumber:
		return false
	case target.CanComplex():
		bits := target.Type().Bits() / 2
		x, xFits := re.rounded(bits, mayRound)
		y, yFits := im.rounded(bits, mayRound)
		return setIf(xFits && yFits, target.SetComplex, complex(x, y))
	case !exact.Number(im).IsZero():
		return false
	case target.CanFloat():
		f, fits := re.rounded(target.Type().Bits(), mayRound)
		return setIf(fits, target.SetFloat, f)
	case target.CanInt():
		i, fits := re.Int64()
		return setIf(fits && !target.OverflowInt(i), target.SetInt, i)
	case target.CanUint():
		i, fits := re.BigInt()
		return fits && i.IsUint64() && setIf(!target.OverflowUint(i.Uint64()), target.SetUint, i.Uint64())
	}
	return re.storeInBig(target.Addr().Interface(), mayRound)
}

func setIf[T any](fits bool, set func(T), value T) bool {
	if fits {
		set(value)
	}
	return fits
}

// rounded returns the float of that many bits that is nearest to n, and whether it may stand for n.
func (n Number) rounded(bits int, mayRound bool) (f float64, fits bool) {
	f, isExact := n.Float64()
	if bits == 32 {
		short := float32(f)
		if !isExact && f != 0 && !math.IsInf(f, 0) {
			short = n.nearestFloat32(f)
		}
		isExact = isExact && (float64(short) == f || n.IsNaN())
		f = float64(short)
	}
	return f, isExact || mayRound && f != 0 && !math.IsInf(f, 0)
}

// nearestFloat32 rounds n once. Rounding its nearest float64, f, could be off by a bit.
func (n Number) nearestFloat32(f float64) float32 {
	const ample = 256 // bits of π
	rat, ok := n.Rat()
	if !ok {
		rat, _, ok = exact.Number(n).PiBounds(ample)
	}
	if !ok {
		return float32(f)
	}
	short, _ := rat.Float32()
	return short
}

func (n Number) storeInBig(pointer any, mayRound bool) bool {
	switch target := pointer.(type) {
	case *Number:
		*target = n
		return true
	case *big.Int:
		i, fits := n.BigInt()
		return setIf(fits, func(i *big.Int) { target.Set(i) }, i)
	case *big.Rat:
		rat, fits := n.Rat()
		return setIf(fits, func(rat *big.Rat) { target.Set(rat) }, rat)
	case *big.Float:
		f, fits := n.bigFloat(target.Prec(), target.Mode())
		fits = fits && (mayRound || f.Acc() == big.Exact)
		return setIf(fits, func(f *big.Float) { target.Copy(f) }, f)
	}
	return false
}

// bigFloat rounds n to precision. If that is 0, it is chosen as by big.Float's SetRat, or is 64 for π.
func (n Number) bigFloat(precision uint, mode big.RoundingMode) (f *big.Float, ok bool) {
	f = new(big.Float).SetPrec(precision).SetMode(mode)
	if n.IsInf() || exact.Number(n).IsZero() {
		return f.SetFloat64(exact.Number(n).Nearest()), true
	}
	rat, ok := n.Rat()
	if !ok {
		return n.roundPi(cmp.Or(precision, 64), mode)
	}
	return f.SetRat(rat), true
}

// roundPi rounds a multiple of π, by narrowing its bounds until they round alike.
func (n Number) roundPi(precision uint, mode big.RoundingMode) (f *big.Float, ok bool) {
	round := func(r *big.Rat) *big.Float { return new(big.Float).SetPrec(precision).SetMode(mode).SetRat(r) }
	for spare := uint(32); ; spare *= 2 {
		inner, outer, ok := exact.Number(n).PiBounds(precision + spare)
		if !ok {
			return nil, false
		}
		if f, g := round(inner), round(outer); f.Cmp(g) == 0 && f.Acc() == g.Acc() {
			return f, true
		}
	}
}
