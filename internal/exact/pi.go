package exact

import "math/big"

// PiBounds returns two numbers that n lies between, the one nearer to zero first, if n is π times a power of ten.
// They agree in about that many bits. Both the bits and the power have to be within MaxExpansion.
func (n Number) PiBounds(bits uint) (inner, outer *big.Rat, ok bool) {
	if n.form != pi || bits > MaxExpansion {
		return nil, nil, false
	}
	n.form = rational
	power, ok := n.Rat()
	if !ok {
		return nil, nil, false
	}
	const guard = 32 // bits, which hold the error of all the terms of the series
	unit := new(big.Int).Lsh(one, bits+guard)

	// Machin's formula: π = 16 atan(1/5) - 4 atan(1/239).
	scaled := new(big.Int).Lsh(arctanOfInverse(5, unit), 4)
	scaled.Sub(scaled, new(big.Int).Lsh(arctanOfInverse(239, unit), 2))

	bound := func(offset int64) *big.Rat {
		r := new(big.Rat).SetFrac(new(big.Int).Add(scaled, big.NewInt(offset)), unit)
		return r.Mul(r, power)
	}
	return bound(-1 << guard), bound(1 << guard), true
}

// arctanOfInverse returns atan(1/x) times unit. Each term of its series adds an error of less than 2.
func arctanOfInverse(x int64, unit *big.Int) *big.Int {
	sum, term := new(big.Int), new(big.Int)
	power, step := new(big.Int).Quo(unit, big.NewInt(x)), big.NewInt(-x*x)
	for odd := int64(1); power.Sign() != 0; odd += 2 {
		sum.Add(sum, term.Quo(power, big.NewInt(odd)))
		power.Quo(power, step)
	}
	return sum
}
