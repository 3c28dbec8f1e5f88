package exact

import "math/big"

// hashPrime is small enough for ten times a remainder to fit a uint64.
const hashPrime = 1<<59 - 55

// Hash returns the same for any two numbers that Cmp finds equal.
func (n Number) Hash() uint64 { return uint64(n.Sign()) * n.remainder() }

// remainder returns the magnitude modulo a prime, for which no exponent has to be written out.
func (n Number) remainder() uint64 {
	switch {
	case n.IsInf() || n.IsNaN():
		return hashPrime
	case n.wide == nil && n.ten == 0:
		return n.small % hashPrime
	}
	w, prime := n.widened(), big.NewInt(hashPrime)
	hash := new(big.Int)
	if w.numerator != nil {
		hash.Mod(w.numerator, prime)
	} else {
		hash.SetUint64(remainderOf(w.digits))
	}
	multiplyByPower := func(base, exponent *big.Int) {
		// The powers of a number repeat after prime - 1 of them, which also gives a negative exponent its meaning.
		exponent = new(big.Int).Mod(exponent, big.NewInt(hashPrime-1))
		hash.Mul(hash, new(big.Int).Exp(base, exponent, prime))
	}
	multiplyByPower(big.NewInt(2), w.two)
	multiplyByPower(big.NewInt(10), w.ten)
	if w.denominator != nil {
		multiplyByPower(w.denominator, big.NewInt(-1))
	}
	return hash.Mod(hash, prime).Uint64()
}

func remainderOf(digits string) (remainder uint64) {
	for _, digit := range digits {
		remainder = (remainder*10 + uint64(digit-'0')) % hashPrime
	}
	return remainder
}
