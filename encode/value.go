package encode

import (
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/nfc"
)

// A value is any of the things that Literal takes, in one shape.
type value struct {
	kind              decode.Kind
	number, imaginary exact.Number
	boolean           bool
	mayBeFloat        bool     // an integer that was not written as one
	parts, holes      []string // a text has one part and no hole
	elements          []value
	isArray           bool
	code              decode.Literal // of an expression, or of a template that keeps its holes
}

func text(kind decode.Kind, s string) value { return value{kind: kind, parts: []string{s}} }

func (w writer) valueOf(x any, depth int) (value, error) {
	switch x := x.(type) {
	case nil:
		return value{kind: decode.Null}, nil
	case decode.Literal:
		return w.decoded(x)
	case decode.Number:
		if i, ok := x.BigInt(); ok && (i.Sign() != 0 || !exact.Number(x).Signbit()) {
			return value{kind: decode.Integer, number: exact.FromBigInt(i), mayBeFloat: true}, nil
		}
		return value{kind: decode.Float, number: exact.Number(x)}, nil
	case Character:
		if !utf8.ValidRune(rune(x)) {
			return value{}, fmt.Errorf("%#x is not a character", int32(x))
		}
		return text(decode.Character, string(rune(x))), nil
	case Symbol:
		return text(decode.Symbol, nfc.String(string(x))), nil
	}
	if n, ok := exact.Of(x); ok {
		return value{kind: kindOfNumber(x), number: n}, nil
	}
	return w.reflected(reflect.ValueOf(x), depth)
}

func kindOfNumber(x any) decode.Kind {
	_, isBigInt := x.(*big.Int)
	if v := reflect.ValueOf(x); isBigInt || v.CanInt() || v.CanUint() {
		return decode.Integer
	}
	return decode.Float
}

func (w writer) reflected(x reflect.Value, depth int) (value, error) {
	switch {
	case x.Kind() == reflect.Bool:
		return value{kind: decode.Boolean, boolean: x.Bool()}, nil
	case x.Kind() == reflect.String:
		return text(decode.String, x.String()), nil
	case x.CanComplex():
		c, bits := x.Complex(), x.Type().Bits()/2
		re, im := exact.Shortest(real(c), bits), exact.Shortest(imag(c), bits)
		return value{kind: decode.Complex, number: re, imaginary: im}, nil
	case x.Kind() != reflect.Slice && x.Kind() != reflect.Array:
		return value{}, fmt.Errorf("no literal has a value of type %s", x.Type())
	case depth == decode.MaxDepth:
		return value{}, fmt.Errorf("the nesting of vectors is %w of %d", decode.ErrLimit, decode.MaxDepth)
	}
	v := value{kind: decode.Vector, elements: make([]value, x.Len())}
	for i := range v.elements {
		var err error
		if v.elements[i], err = w.valueOf(x.Index(i).Interface(), depth+1); err != nil {
			return value{}, err
		}
	}
	return v, nil
}

var errCode = errors.New("code cannot be carried into another language")

func (w writer) decoded(l decode.Literal) (value, error) {
	v := value{kind: l.Kind, code: l}
	n, _ := l.Number()
	v.number = exact.Number(n)
	v.boolean, _ = l.Bool()
	if re, im, ok := l.Complex(); ok {
		v.number, v.imaginary = exact.Number(re), exact.Number(im)
	}

	switch s, isText := l.Text(); {
	case l.Kind == decode.Template && w.KeepCode:
		v.parts = l.Parts()
		for _, hole := range l.Holes() {
			v.holes = append(v.holes, hole.Source)
		}
	case l.Kind == decode.Template && isText:
		v = text(decode.String, s)
	case l.Kind == decode.Template:
		return v, fmt.Errorf("this template has no constant value, and %w", errCode)
	case l.Kind == decode.Expression && !w.KeepCode:
		return v, fmt.Errorf("%.40q is not a literal, and %w", l.Source, errCode)
	case isText:
		v.parts = []string{s}
	}

	v.isArray = l.IsArray()
	for _, element := range l.Elements() {
		e, err := w.decoded(element)
		if err != nil {
			return v, err
		}
		v.elements = append(v.elements, e)
	}
	return v, nil
}

// matches reports whether l, which was read back, has the value v. Its kind may be the language's nearest.
func (v value) matches(l decode.Literal) bool {
	switch v.kind {
	case decode.Integer, decode.Float:
		n, ok := l.Number()
		return ok && v.number.Cmp(exact.Number(n)) == 0
	case decode.Complex:
		re, im, ok := l.Complex()
		return ok && v.number.Cmp(exact.Number(re)) == 0 && v.imaginary.Cmp(exact.Number(im)) == 0
	case decode.String, decode.Character, decode.Symbol:
		s, ok := l.Text()
		bothOrNeitherSymbol := (l.Kind == decode.Symbol) == (v.kind == decode.Symbol)
		return ok && s == v.parts[0] && l.Kind != decode.Template && bothOrNeitherSymbol
	case decode.Template, decode.Expression:
		return l.Equal(v.code)
	case decode.Vector:
		return l.Kind == v.kind && slices.EqualFunc(v.elements, l.Elements(), value.matches)
	default:
		boolean, _ := l.Bool()
		return l.Kind == v.kind && boolean == v.boolean
	}
}
