package literal

import (
	"encoding"
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"slices"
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
// Pointers are followed, also those in an interface or an element, and allocated where they are nil.
// A [Literal] takes anything. An encoding.TextUnmarshaler, but for a big number, takes no number, boolean or vector.
//
// Nothing is changed silently. A float is rounded to a Go float, but never to an infinity or to zero,
// and an integer is never rounded: in an any, one that a float64 cannot hold is a *big.Int.
// The error for a value that does not fit is a [Diagnostic] with its range. If UnmarshalText
// has refused the value, the error wraps both that method's error and the Diagnostic.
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
	case kind == reflect.Interface && l.fillsHeldPointer(target):
		return l.store(target.Elem().Elem())
	case l.Kind == Null && canBeNil:
		target.SetZero()
		return nil
	case kind == reflect.Pointer:
		return l.storeThrough(target)
	case kind == reflect.Interface && target.NumMethod() == 0:
		return l.storeInAny(target)
	case isConstant:
		return l.storeText(target)
	case textReader(target) != nil:
		return l.misfit(fmt.Sprintf("does not fit in %s, which takes a text", target.Type()))
	case l.Kind == Vector:
		return l.storeElements(target)
	case l.Kind == Boolean && kind == reflect.Bool:
		target.SetBool(l.boolean)
		return nil
	case l.storeNumber(target):
		return nil
	}
	return l.doesNotFit(target)
}

// fillsHeldPointer reports whether l is to go where the pointer in an interface points.
// Null clears the interface instead, unless there is another pointer to clear.
func (l Literal) fillsHeldPointer(holder reflect.Value) bool {
	held := holder.Elem()
	if held.Kind() != reflect.Pointer || held.IsNil() || isCircular(held) {
		return false
	}
	return l.Kind != Null || held.Elem().Kind() == reflect.Pointer
}

// isCircular reports whether following a pointer never ends, as for an any that holds its own address.
func isCircular(v reflect.Value) bool {
	var seen []reflect.Value
	for ; v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface; v = v.Elem() {
		if v.Kind() == reflect.Pointer {
			if slices.ContainsFunc(seen, v.Equal) {
				return true
			}
			seen = append(seen, v)
		}
	}
	return false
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
	count := l.elementCount()
	var list reflect.Value
	switch {
	case target.Kind() == reflect.Slice:
		list = reflect.MakeSlice(target.Type(), count, count)
	case target.Kind() == reflect.Array && target.Len() == count:
		list = reflect.New(target.Type()).Elem()
	default:
		return l.doesNotFit(target)
	}
	if target.Type().Elem().Kind() != reflect.Struct { // a copy of a big.Int would share its digits
		reflect.Copy(list, target) // for the pointers that the elements hold
	}
	for i := range count {
		if err := l.element(i).store(list.Index(i)); err != nil {
			return err
		}
	}
	target.Set(list)
	return nil
}

// textReader returns target, if its type reads itself from a text, and else nil.
func textReader(target reflect.Value) encoding.TextUnmarshaler {
	switch reader := target.Addr().Interface().(type) {
	case *big.Int, *big.Rat, *big.Float: // a text is no number, though these could read one
	case encoding.TextUnmarshaler:
		return reader
	}
	return nil
}

func (l Literal) storeText(target reflect.Value) error {
	if reader := textReader(target); reader != nil {
		err := reader.UnmarshalText([]byte(l.text))
		if err == nil {
			return nil
		}
		misfit := l.misfit(fmt.Sprintf("does not fit in %s: %v", target.Type(), err))
		return rewordedError{misfit.Error(), errors.Join(misfit, err)}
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
