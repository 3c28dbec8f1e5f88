package literal

import (
	"fmt"
	"maps"
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

// A Notation says how a language writes its literals, for package encode. An empty field is a literal that it
// lacks. Each spelling is decoded again before it is used, so a wrong notation gives errors, never wrong values.
type Notation struct {
	True, False, Null string
	// Prefixes has the prefix of each base other than 10, as in {16: "0x"}.
	Prefixes map[int]string
	// Underscores says that they may stand between digits.
	Underscores bool
	// Quote stands on each side of a string.
	Quote string
	// Escapes are those of such a string, if it has any.
	Escapes *Escapes

	// Imaginary is the suffix of an imaginary number.
	Imaginary string
	// ZeroIsOctal says that 0755 is octal. A replacement then keeps that form.
	ZeroIsOctal bool
	// Parentheses says that a number goes between ( and ) where its place needs them. A replacement that
	// changes how a literal starts, as a sign does, is then refused unless the tree around it keeps its shape.
	Parentheses bool

	// The functions below are for a language with more forms than those fields describe. Each may be nil.
	// old is the literal that is replaced or spelled anew, and is the zero value if there is none.
	// An error names what cannot be written, to follow the words "the language cannot hold".

	// SuffixOf returns what follows the digits of a number, such as the u8 of 255u8.
	SuffixOf func(number string) string
	// WriteNumber finishes the real number n, which plain spells with no suffix.
	WriteNumber func(plain string, n Number, old Literal) (string, error)
	// WriteText writes a whole text, in place of Quote and Escapes. It ends lines with LF.
	WriteText func(draft Draft, old Literal) (string, error)
	// WritePart writes a part of a text, which is to stand within the quotes of old. It ends lines with LF.
	WritePart func(part string, old Literal) (string, error)
}

// A Draft is a text that is to be written.
type Draft struct {
	// Kind is String, Character or Template.
	Kind Kind
	// Parts are the n+1 texts around the n Holes, which are code of the same language.
	Parts, Holes []string
	// Form is "quoted", "raw" or "multiline". If it is empty, the old literal's form is to stay if it can.
	Form string
}

func (n *Notation) check() error {
	if n == nil {
		return nil
	}
	for _, base := range slices.Sorted(maps.Keys(n.Prefixes)) {
		if base < 2 || base > 16 || base == 10 || n.Prefixes[base] == "" {
			return fmt.Errorf("its Notation has the prefix %q for base %d; each needs a text, "+
				"and a base from 2 to 16 other than 10", n.Prefixes[base], base)
		}
	}
	return nil
}

func (n *Notation) compile() *notation.Notation {
	if n == nil {
		return nil
	}
	full := &notation.Notation{
		True:       n.True,
		False:      n.False,
		Null:       n.Null,
		Bases:      map[int]notation.Affixes{},
		SignedZero: true,
		Minus:      "-",
		Escapes:    n.Escapes.forWriting(),

		ZeroIsOctal:     n.ZeroIsOctal,
		ImaginarySuffix: n.Imaginary,
		Added:           *n,
	}
	if n.Imaginary != "" {
		full.Complexes = notation.OnlyImaginary
	}
	if n.Parentheses {
		full.Brackets, full.ProvesShape = notation.Parentheses, true
	}
	for base, prefix := range n.Prefixes {
		full.Bases[base] = notation.Affixes{Prefix: prefix}
	}
	if !n.Underscores {
		full.NoGroups = "its numbers have no underscores"
	}
	if n.Quote != "" {
		full.Quoted = notation.Between(n.Quote)
	}
	return full
}

// Escape is the reverse of [TextBuilder.Unescape]. It puts a backslash before each quote,
// which is one character or none, and writes escapes for backslashes and for what cannot be seen.
func (e *Escapes) Escape(text, quote string) string { return e.forWriting().Escape(text, quote) }

// forWriting turns e round. It uses a letter only for a backslash or a control, as other characters need none.
func (e *Escapes) forWriting() *notation.Escapes {
	written := &notation.Escapes{}
	if e == nil {
		return written
	}
	for _, letter := range slices.Sorted(maps.Keys(e.Letters)) {
		text := e.Letters[letter]
		if letter < utf8.RuneSelf && len(text) == 1 && (text == `\` || text[0] < ' ') {
			written.Letters += string(letter)
			written.Values += text
		}
	}
	written.Surrogates = e.Surrogates
	written.CodePoint = e.writeCodePoint
	return written
}

func (e *Escapes) writeCodePoint(c rune) string {
	for _, h := range e.Hex {
		if digits := fmt.Sprintf("%0*X", h.Fewest, c); len(digits) <= h.Most {
			return `\` + h.Prefix + digits + h.Suffix
		}
	}
	if high, low := utf16.EncodeRune(c); e.Surrogates && len(e.Hex) > 0 && high != utf8.RuneError {
		return e.writeCodePoint(high) + e.writeCodePoint(low)
	}
	return string(c)
}
