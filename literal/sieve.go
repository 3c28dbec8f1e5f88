package literal

import (
	"errors"
	"iter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
)

// A Sieve tells from the bytes of a source what literals it cannot have. If in doubt, it says that it may.
type Sieve struct {
	// Numerals yields each number that src may have, in any order and with either sign. It may yield others too.
	Numerals func(src []byte) iter.Seq[Numeral]
	// MayDisguise reports whether a text in src may hold a word of ASCII letters, in either case,
	// that is not written as it is: an escape may stand for one of its letters, or a line break may split it.
	MayDisguise func(src []byte, word string) bool
}

func (s *Sieve) check() error {
	if s != nil && (s.Numerals == nil || s.MayDisguise == nil) {
		return errors.New("its Sieve needs both of its functions")
	}
	return nil
}

func (s *Sieve) compile() *register.Sieve {
	if s == nil {
		return nil
	}
	return &register.Sieve{MayHaveNumber: s.mayHaveNumber, MayDisguise: s.MayDisguise}
}

func (s Sieve) mayHaveNumber(src []byte, low, high exact.Number) bool {
	isWanted := func(n exact.Number) bool { return low.Cmp(n) <= 0 && n.Cmp(high) <= 0 }
	for n := range s.Numerals(src) {
		if len(n.Digits) > MaxNumberLength {
			return true // so that the limit is reported
		}
		if l, f := n.value(); f == nil && (isWanted(l.Number) || isWanted(l.Number.Neg())) {
			return true
		}
	}
	return false
}
