package encode

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A Replacement gives a new value to one literal of a source.
type Replacement struct {
	// Literal is one that package decode found in that source.
	Literal decode.Literal
	// Value is any that [Literal] takes. For a text it may also be a []Edit, whose ranges are those of the text.
	Value any
	// Options ask for a spelling, as for [Literal], but the indent is that of the source.
	// With the zero value, the literal keeps its own spelling as far as the new value allows.
	Options Options
}

// A ReplaceError says which literal cannot be replaced, and why.
type ReplaceError struct {
	decode.Range
	Reason string
}

func (e *ReplaceError) Error() string { return fmt.Sprintf("byte %d: %s", e.Start, e.Reason) }

// Replace returns the edits, in order, that give literals of src new values. [Apply] makes them.
//
// A number keeps its base, its groups of digits and its case, and a float stays a float. A text keeps its
// quotes, and the escapes of the part that stays. Where its form cannot hold the new text, it is quoted instead.
//
// A number goes in brackets where its place needs them, as in Epsil's a*(-5).
//
// The edits are proved: with them, the source decodes with exactly the new values, every other literal as it
// was, and no new diagnostic, those of [decode.WithSyntaxCheck] included. A template whose text is edited has to
// fold to the edited text. Otherwise there are no edits, and the error is a [*ReplaceError].
// opts are those that src was decoded with.
func Replace(language decode.Language, src []byte, replacements []Replacement, opts ...decode.Option) ([]Edit, error) {
	w, err := newWriter(language, Options{})
	if err != nil {
		return nil, err
	}
	r := replacer{w, src, opts, position.LineEndOf(src)}
	plan, err := r.plan(replacements)
	if err != nil {
		return nil, err
	}
	return r.prove(plan)
}

// A replacer spells new values for one source.
type replacer struct {
	writer
	src     []byte
	opts    []decode.Option
	lineEnd string
}

func (r replacer) plan(replacements []Replacement) (*plan, error) {
	before, err := r.decode(r.src)
	if err != nil {
		return nil, err
	}
	changes := make([]change, 0, len(replacements))
	for _, replacement := range replacements {
		if changes, err = r.appendChanges(changes, before.Literals, replacement); err != nil {
			return nil, &ReplaceError{replacement.Literal.Range, err.Error()}
		}
	}
	r.bracketSigns(changes)
	return &plan{r.src, readingsOf(before.Literals), before.Diagnostics, changes, r.Brackets}, sortChanges(changes)
}

// appendChanges adds what a replacement comes to. literals are those of the source.
func (r replacer) appendChanges(changes []change, literals []decode.Literal, to Replacement) ([]change, error) {
	at, found := firstFrom(literals, to.Literal.Range)
	if !found || literals[at].Source != to.Literal.Source {
		return nil, errors.New("the source has no such literal there")
	}
	r.old = literals[at]
	if err := checkNotFixed(r.old); err != nil {
		return nil, err
	}
	if edits, isPartial := to.Value.([]Edit); isPartial && literals[at].Kind == decode.Template {
		return r.appendTemplate(changes, literals[at:], edits)
	}
	d, err := r.draft(literals[at], to)
	return append(changes, d.change()), err
}

func (r replacer) draft(old decode.Literal, replacement Replacement) (draft, error) {
	r.Options = replacement.Options
	keepsSpelling := r.Options == Options{}

	if edits, isPartial := replacement.Value.([]Edit); isPartial {
		return r.editText(old, edits)
	}
	v, err := r.valueOf(replacement.Value, 0)
	if err != nil {
		return draft{}, err
	}
	oldText, isText := old.Text()
	switch {
	case keepsSpelling && isNumber(old.Kind) && isNumber(v.kind):
		return r.replaceNumber(old, v)
	case keepsSpelling && isText && v.kind == decode.String && old.Kind != decode.Template:
		return r.editText(old, []Edit{difference(oldText, v.parts[0])})
	}
	return r.respell(old, v)
}

// respell writes v in place of all of old, as the options say.
func (r replacer) respell(old decode.Literal, v value) (draft, error) {
	if r.Form == Multiline || r.Form == Block {
		r.Indent = r.indentAt(old.Start)
	}
	text, err := r.checked(v)
	if err != nil {
		return draft{}, err
	}
	c, err := r.wholeDraft(old, strings.ReplaceAll(text, "\n", r.lineEnd))
	if err == nil && !v.matches(c.want) {
		return draft{}, r.refuse("this %s exactly", v.kind)
	}
	return c, err
}

func (r replacer) wholeDraft(old decode.Literal, text string) (draft, error) {
	c, err := r.readBack(old, []Edit{{old.Range, text}})
	c.isWhole = len(c.edits) > 0
	return c, err
}

// readBack decodes old alone, with edits made.
func (r replacer) readBack(old decode.Literal, edits []Edit) (draft, error) {
	text := applyTo(old, edits)
	if text == old.Source {
		return draft{old: old, want: old}, nil
	}
	if r.OpenEnded && strings.ContainsAny(text, "\r\n") {
		text = r.indentAt(old.Start) + text // a block is read against the indent of its line
	}
	want, err := r.readAlone(text, r.opts...)
	if err != nil && len(r.opts) > 0 { // they may ask for the syntax check, which a lone literal need not pass
		want, err = r.readAlone(text)
	}
	return draft{old: old, want: want, edits: edits}, err
}

// indentAt returns the blanks that start the line of an offset.
func (r replacer) indentAt(offset int) string {
	line := r.src[bytes.LastIndexAny(r.src[:offset], "\r\n")+1 : offset]
	line = bytes.TrimPrefix(line, []byte("\uFEFF"))
	return string(line[:len(line)-len(bytes.TrimLeft(line, " \t"))])
}
