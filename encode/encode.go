// Package encode writes values as literals: the reverse of package decode.
//
// Each result is decoded again before it is returned, so it is one literal with
// the value that was given. What a language cannot hold is an error that says why.
//
// It serves any registered language that has a notation.
// [Literal] writes a value alone. [Replace] writes it in place of a literal of a source.
package encode

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A Character is written as a character where the language has them, and else as a string.
type Character rune

// A Symbol is a name of Cortex or Epsil. It is written in NFC.
type Symbol string

// A Form is a way to write a string.
type Form string

// The forms. With none, a string gets the one that a person would choose.
const (
	Quoted    Form = "quoted"    // on one line, with escapes
	Raw       Form = "raw"       // with no escapes
	Multiline Form = "multiline" // with its line breaks as they are
	Block     Form = "block"     // the same, by Enso's name for it
)

// Options choose among the spellings of a value. The zero value asks for the normal form.
type Options struct {
	// Base is that of integers; 0 is 10. With 16, a float is hexadecimal too where that is exact.
	Base int
	// Group is how many digits stand between underscores; 0 writes none.
	Group int
	// Form is that of strings.
	Form Form
	// Indent is the indent of the line that a multiline string will start on.
	Indent string
	// KeepCode says that a decoded value is of the target language. Its holes and
	// its elements that are no literals are then copied, not folded or refused.
	// It also keeps what gives it its type, such as the u8 of 255u8 or the b of b"a".
	KeepCode bool
}

// Literal writes value in language.
//
// The value is a [decode.Literal] or [decode.Number]; nil or a boolean, integer,
// float, complex number or string; a *big.Int, *big.Rat or *big.Float; a
// [Character] or [Symbol]; or a slice or array of such values. A [decode.Number]
// is written as an integer if it is one that the language can hold.
//
// A float is written exactly if the language can do that, and else as its
// nearest float64. In FOL a string of one code point reads back as a character.
func Literal(language decode.Language, value any, options Options) (string, error) {
	w, err := newWriter(language, options)
	if err != nil {
		return "", err
	}
	v, err := w.valueOf(value, 0)
	if err != nil {
		return "", err
	}
	if options.KeepCode {
		w.old = v.code
	}
	return w.checked(v)
}

// checked spells v, and reads that back.
func (w writer) checked(v value) (string, error) {
	text, err := w.write(&v, true)
	if err == nil {
		text, err = w.finishNumber(text, v)
	}
	if err != nil {
		return "", err
	}

	back, err := w.readAlone(w.Indent + text)
	var fault decode.Diagnostic
	switch {
	case errors.Is(err, decode.ErrLimit):
		return "", err
	case errors.As(err, &fault):
		return "", w.refuse("this %s: %s", v.kind, fault.Message)
	case err != nil || !v.matches(back):
		return "", w.refuse("this %s in that form", v.kind)
	}
	return text, nil
}

type writer struct {
	language decode.Language
	*notation.Notation
	Options

	added *literal.Notation // has the functions of a language that was added, and none for another
	old   decode.Literal    // that is replaced or spelled anew, if one is
}

func newWriter(language decode.Language, options Options) (writer, error) {
	entry := register.Find(string(language))
	switch {
	case entry == nil:
		return writer{}, fmt.Errorf("unknown language %q", language)
	case entry.Notation == nil:
		return writer{}, fmt.Errorf("%s was registered with no notation, so its literals cannot be written", language)
	}
	added, _ := entry.Notation.Added.(literal.Notation)
	return writer{language: language, Notation: entry.Notation, Options: options, added: &added}, nil
}

func (w writer) refuse(what string, args ...any) error {
	return fmt.Errorf("%s cannot hold %s", w.language, fmt.Sprintf(what, args...))
}

// write spells v. It leaves in v the value of the spelling, where a float had to be rounded.
func (w writer) write(v *value, alone bool) (text string, err error) {
	if w.writesOwnText(v.kind) {
		return w.ownText(v)
	}
	switch v.kind {
	case decode.Integer:
		if v.mayBeFloat && w.checkRange(v.number) != nil {
			return w.float(&v.number, true)
		}
		return w.integer(v.number)
	case decode.Float:
		return w.float(&v.number, true)
	case decode.Complex:
		return w.complex(v)
	case decode.String, decode.Template:
		if w.OpenEnded && !alone && (w.Form == Multiline || w.Form == Block) {
			return "", w.refuse("a block in a vector: it would take the rest of the line")
		}
		return w.string(v)
	case decode.Character:
		return w.character(v)
	case decode.Symbol:
		return w.symbol(v.parts[0], alone)
	case decode.Boolean:
		text = w.False
		if v.boolean {
			text = w.True
		}
	case decode.Null:
		text = w.Null
	case decode.Vector:
		return w.vector(v)
	default:
		return v.code.Source, nil
	}
	if text == "" {
		return "", w.refuse("a %s: it has no such literal", v.kind)
	}
	return text, nil
}

func (w writer) complex(v *value) (string, error) {
	if w.Complexes == notation.NoComplex {
		return "", w.refuse("a complex number: it has no such literal")
	}
	imaginary, err := w.float(&v.imaginary, false)
	if w.Complexes == notation.OnlyImaginary {
		if v.number.Cmp(exact.Number{}) != 0 {
			return "", w.refuse("a complex number with a real part in one literal")
		}
		return imaginary + cmp.Or(w.ImaginarySuffix, "i"), err
	}
	re, realErr := w.float(&v.number, false)
	return re + "i" + imaginary, errors.Join(err, realErr)
}

func (w writer) vector(v *value) (string, error) {
	open, closer := w.List.Prefix, w.List.Suffix
	if open == "" {
		return "", w.refuse("a vector: it has no such literal")
	}
	if v.isArray && w.Array.Prefix != "" {
		open, closer = w.Array.Prefix, w.Array.Suffix
	}
	elements := make([]string, len(v.elements))
	for i := range v.elements {
		var err error
		if elements[i], err = w.write(&v.elements[i], false); err != nil {
			return "", err
		}
	}
	return open + strings.Join(elements, ", ") + closer, nil
}
