package exact

import (
	"math/big"
	"reflect"
)

// Of returns the value of a Go integer or float, or of a *big.Int, *big.Rat or *big.Float that is not nil.
// A float32 or float64 stands for the shortest decimal that reads back as it.
func Of(x any) (n Number, ok bool) {
	v := reflect.ValueOf(x)
	if !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
		return Number{}, false
	}
	switch x := x.(type) {
	case *big.Int:
		return FromBigInt(x), true
	case *big.Rat:
		return FromRat(x), true
	case *big.Float:
		return FromBigFloat(x), true
	}
	switch {
	case v.CanInt():
		return FromInt64(v.Int()), true
	case v.CanUint():
		return Number{small: v.Uint()}, true
	case v.CanFloat():
		return Shortest(v.Float(), v.Type().Bits()), true
	}
	return Number{}, false
}
