package literal

import (
	"encoding"
	"fmt"
	"math/big"
	"reflect"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// CodeDoesNotFit is the code of a value that [Unmarshal] or [Literal.Store] cannot store. No [File] has it.
const CodeDoesNotFit Code = "does-not-fit"

// Store puts the value of l where v points, as encoding/json would.
//
//	A literal                    can be stored in                                 and in an any, is
//	a number                     a Go number, a big.Int, Rat or Float, a Number   a float64 or complex128
//	a text, a constant template  a string, an encoding.TextUnmarshaler            a string
//	a character                  those, or a rune                                 a string
//	a boolean                    a bool                                           a bool
//	null                         a pointer or a slice                             nil
//	a vector                     a slice, or an array of its length               a []any
//
// Pointers are followed, and allocated where they are nil. A [Literal] takes anything.
//
// Nothing is changed silently. A float is rounded to a Go float, but never to an infinity or to zero,
// and an integer is never rounded: in an any, one that a float64 cannot hold is a *big.Int.
// The error for a value that does not fit is a [Diagnostic] with its range.
func (l Literal) Store(v any) error {
	pointer := reflect.ValueOf(v)
	if pointer.Kind() != reflect.Pointer || pointer.IsNil() {
		return fmt.Errorf("a value is stored through a pointer that is not nil, not through %T", v)
	}
	return l.store(pointer.Elem())
}

func (l Literal) store(target reflect.Value) error {
	if whole, ok := target.Addr().Interface().(*Literal); ok {
		*whole = l
		return nil
	}
	kind := target.Kind()
	canBeNil := kind == reflect.Pointer || kind == reflect.Slice || kind == reflect.Interface
	_, isConstant := l.Text()
	switch {
	case l.Kind == Expression:
		return l.misfit("is not a literal")
	case l.Kind == Template && !isConstant:
		return l.misfit("has no constant value")
	case l.Kind == Null && canBeNil:
		target.SetZero()
		return nil
	case kind == reflect.Pointer:
		return l.storeThrough(target)
	case kind == reflect.Interface && target.NumMethod() == 0:
		return l.storeInAny(target)
	case l.Kind == Vector:
		return l.storeElements(target)
	case isConstant:
		return l.storeText(target)
	case l.Kind == Boolean && kind == reflect.Bool:
		target.SetBool(l.boolean)
		return nil
	case l.storeNumber(target):
		return nil
	}
	return l.doesNotFit(target)
}

func (l Literal) storeThrough(pointer reflect.Value) error {
	if !pointer.IsNil() {
		return l.store(pointer.Elem())
	}
	fresh := reflect.New(pointer.Type().Elem())
	if err := l.store(fresh.Elem()); err != nil {
		return err
	}
	pointer.Set(fresh)
	return nil
}

func (l Literal) storeInAny(target reflect.Value) error {
	natural := reflect.New(l.naturalType()).Elem()
	if err := l.store(natural); err != nil {
		return err
	}
	target.Set(natural)
	return nil
}

func (l Literal) naturalType() reflect.Type {
	switch l.Kind {
	case Integer:
		if _, isExact := l.number.Float64(); !isExact {
			return reflect.TypeFor[*big.Int]()
		}
		return reflect.TypeFor[float64]()
	case Float:
		return reflect.TypeFor[float64]()
	case Complex:
		return reflect.TypeFor[complex128]()
	case Boolean:
		return reflect.TypeFor[bool]()
	case Vector:
		return reflect.TypeFor[[]any]()
	default:
		return reflect.TypeFor[string]()
	}
}

func (l Literal) storeElements(target reflect.Value) error {
	elements := l.Elements()
	var list reflect.Value
	switch {
	case target.Kind() == reflect.Slice:
		list = reflect.MakeSlice(target.Type(), len(elements), len(elements))
	case target.Kind() == reflect.Array && target.Len() == len(elements):
		list = reflect.New(target.Type()).Elem()
	default:
		return l.doesNotFit(target)
	}
	for i, element := range elements {
		if err := element.store(list.Index(i)); err != nil {
			return err
		}
	}
	target.Set(list)
	return nil
}

func (l Literal) storeText(target reflect.Value) error {
	switch unmarshaler := target.Addr().Interface().(type) {
	case *big.Int, *big.Rat, *big.Float: // a text is no number, though these could read one
	case encoding.TextUnmarshaler:
		if err := unmarshaler.UnmarshalText([]byte(l.text)); err != nil {
			return l.misfit(fmt.Sprintf("does not fit in %s: %v", target.Type(), err))
		}
		return nil
	}
	switch {
	case target.Kind() == reflect.String:
		target.SetString(l.text)
	case target.Kind() == reflect.Int32 && l.Kind == Character && utf8.ValidString(l.text):
		target.SetInt(int64([]rune(l.text)[0]))
	default:
		return l.doesNotFit(target)
	}
	return nil
}

func (l Literal) doesNotFit(target reflect.Value) error {
	return l.misfit("does not fit in " + target.Type().String())
}

func (l Literal) misfit(cause string) error {
	return Diagnostic{l.Range, Error, CodeDoesNotFit, display.Brief(l.Source) + " " + cause}
}
