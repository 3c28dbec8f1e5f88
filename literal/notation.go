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
