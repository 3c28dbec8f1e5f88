package decode

import "github.com/treesitterliterals/tree-sitter-literals/literal"

// A Literal is a value and the place that spells it. Its fields are its Range, the Source of that range,
// and its Kind, which says what method gives its value.
//
// SourceRange maps a part of a text back to the source, Render fills the holes of a template, Equal compares
// values whatever their spellings, and Store puts one in a Go variable. See [literal.Literal].
type Literal = literal.Literal

// A Range is the bytes of a source from Start up to End.
type Range = literal.Range

// A Hole is the Range and the Source of an interpolation's code, without its delimiters.
type Hole = literal.Hole

// A Kind is a sort of value. Its String method returns its name in JSON.
type Kind = literal.Kind

// The kinds, each with the method of [Literal] that gives its value.
const (
	Expression = literal.Expression // no value: an element of a vector that is not a literal
	Integer    = literal.Integer    // Number
	Float      = literal.Float      // Number
	Complex    = literal.Complex    // Complex
	String     = literal.String     // Text
	Character  = literal.Character  // Text
	Symbol     = literal.Symbol     // Text
	Template   = literal.Template   // Parts, Holes and, if it folds to a constant, Text
	Boolean    = literal.Boolean    // Bool
	Null       = literal.Null       // no method
	Vector     = literal.Vector     // Elements
)

// A Number is the exact value of a numeric literal: a rational number, π times a power of ten, an infinity
// or NaN. Int64, BigInt, Rat and Float64 convert it, and say whether the result is exact.
// Compare numbers with Cmp, not ==. See [literal.Number].
type Number = literal.Number

// A GoNumber is a type that [NumberOf] takes: a Go integer or float, or a *big.Int, *big.Rat or *big.Float.
type GoNumber = literal.GoNumber

// NumberOf returns the value of x, or 0 for a nil pointer. A float32 or float64 stands for the shortest
// decimal that reads back as it, so NumberOf(0.1) is the literal 0.1. For its very bits, give a *big.Float.
func NumberOf[T GoNumber](x T) Number { return literal.NumberOf(x) }

// A Locator turns the byte offsets of one source into lines and columns, with its method Locate.
// It is not safe for concurrent use.
type Locator = literal.Locator

// NewLocator returns a locator for src, which may not change while that is in use.
func NewLocator(src []byte) *Locator { return literal.NewLocator(src) }
