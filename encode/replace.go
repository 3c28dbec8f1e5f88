package encode

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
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
// The edits are proved: with them, the source decodes with exactly the new values, every other literal as
// it was, and no new diagnostic. Otherwise there are none, and the error is a [*ReplaceError].
// opts are those that src was decoded with.
func Replace(language decode.Language, src []byte, replacements []Replacement, opts ...decode.Option) ([]Edit, error) {
	before, err := decode.Source(language, src, opts...)
	if err != nil {
		return nil, err
	}
	w, err := newWriter(language, Options{})
	if err != nil {
		return nil, err
	}
	r := replacer{w, src, opts, lineEndOf(src)}
	changes := make([]change, len(replacements))
	for i, replacement := range replacements {
		if changes[i], err = r.plan(before, replacement); err != nil {
			return nil, &ReplaceError{replacement.Literal.Range, err.Error()}
		}
	}
	p, err := newProof(changes)
	if err != nil || len(p.edits) == 0 {
		return nil, err
	}
	after, err := decode.Source(language, Apply(src, p.edits), opts...)
	if after == nil {
		return nil, changes[0].refuse("afterwards, %v", err)
	}
	if err := cmp.Or(p.checkDiagnostics(before, after), p.checkLiterals(before, after)); err != nil {
		return nil, err
	}
	return p.edits, nil
}

// A replacer spells new values for one source.
type replacer struct {
	writer
	src     []byte
	opts    []decode.Option
	lineEnd string
}

// A change is a replacement that has been spelled, and is right if it stands alone.
type change struct {
	old, want decode.Literal
	edits     []Edit
	isWhole   bool // the literals inside the old one go with it
}

func (c *change) refuse(reason string, args ...any) error {
	return &ReplaceError{c.old.Range, fmt.Sprintf(reason, args...)}
}

// lineEndOf returns what ends the first line of src.
func lineEndOf(src []byte) string {
	switch at := bytes.IndexByte(src, '\n'); {
	case at > 0 && src[at-1] == '\r':
		return "\r\n"
	case at < 0 && bytes.IndexByte(src, '\r') >= 0:
		return "\r"
	}
	return "\n"
}

func (r replacer) plan(file *decode.File, replacement Replacement) (change, error) {
	at, found := slices.BinarySearchFunc(file.Literals, replacement.Literal, outerFirst)
	if !found || file.Literals[at].Source != replacement.Literal.Source {
		return change{}, errors.New("the source has no such literal there")
	}
	old := file.Literals[at]
	r.Options = replacement.Options
	keepsSpelling := r.Options == Options{}

	if edits, isPartial := replacement.Value.([]Edit); isPartial {
		return r.editText(old, edits)
	}
	v, err := r.valueOf(replacement.Value, 0)
	if err != nil {
		return change{}, err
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

func outerFirst(a, b decode.Literal) int { return cmp.Or(a.Start-b.Start, b.End-a.End) }

// respell writes v in place of all of old, as the options say.
func (r replacer) respell(old decode.Literal, v value) (change, error) {
	if r.Form == Multiline || r.Form == Block {
		r.Indent = r.indentAt(old.Start)
	}
	text, err := r.checked(v)
	if err != nil {
		return change{}, err
	}
	c, err := r.wholeChange(old, strings.ReplaceAll(text, "\n", r.lineEnd))
	if err == nil && !v.matches(c.want) {
		return change{}, r.refuse("this %s exactly", v.kind)
	}
	return c, err
}

func (r replacer) wholeChange(old decode.Literal, text string) (change, error) {
	c, err := r.readBack(old, []Edit{{old.Range, text}})
	c.isWhole = len(c.edits) > 0
	return c, err
}

// readBack decodes old alone, with edits made.
func (r replacer) readBack(old decode.Literal, edits []Edit) (change, error) {
	text := applyTo(old, edits)
	if text == old.Source {
		return change{old: old, want: old}, nil
	}
	if r.OpenEnded && strings.ContainsAny(text, "\r\n") {
		text = r.indentAt(old.Start) + text // a block is read against the indent of its line
	}
	want, err := decode.Text(r.language, text, r.opts...)
	return change{old: old, want: want, edits: edits}, err
}

// indentAt returns the blanks that start the line of an offset.
func (r replacer) indentAt(offset int) string {
	line := r.src[bytes.LastIndexAny(r.src[:offset], "\r\n")+1 : offset]
	line = bytes.TrimPrefix(line, []byte("\uFEFF"))
	return string(line[:len(line)-len(bytes.TrimLeft(line, " \t"))])
}
