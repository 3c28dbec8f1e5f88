package encode

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// This file calls the functions of a notation that was given to literal.Register, and heeds the places of literals.

// sameForm asks a language that writes its own texts to keep the old form if it can.
const sameForm Form = "as it was"

var draftForms = map[Form]string{sameForm: "", Quoted: "quoted", Raw: "raw", Multiline: "multiline", Block: "multiline"}

func (w writer) writesOwnText(kind decode.Kind) bool {
	return w.added.WriteText != nil && (kind == decode.String || kind == decode.Character || kind == decode.Template)
}

func (w writer) ownText(v *value) (string, error) {
	form, known := draftForms[cmp.Or(w.Form, Quoted)]
	if !known {
		return "", fmt.Errorf("unknown form %q", w.Form)
	}
	draft := literal.Draft{Kind: v.kind, Parts: v.parts, Holes: v.holes, Form: form}
	return w.orRefusal(w.added.WriteText(draft, w.old))
}

// ownPart writes a part of the old literal's text. If the language cannot, it gives a text that will not read back.
func (r replacer) ownPart(part string) string {
	text, err := r.added.WritePart(part, r.old)
	if err != nil {
		return ""
	}
	return strings.ReplaceAll(text, "\n", r.lineEnd)
}

// finishNumber lets the language add a suffix to plain, which spells v, or refuse that value.
func (w writer) finishNumber(plain string, v value) (string, error) {
	if w.added.WriteNumber == nil || v.kind != decode.Integer && v.kind != decode.Float {
		return plain, nil
	}
	return w.orRefusal(w.added.WriteNumber(plain, decode.Number(v.number), w.old))
}

func (w writer) withoutSuffix(number string) string {
	if w.added.SuffixOf == nil {
		return number
	}
	return strings.TrimSuffix(number, w.added.SuffixOf(number))
}

func (w writer) orRefusal(text string, err error) (string, error) {
	if err != nil {
		return "", w.refuse("%v", err)
	}
	return text, nil
}

// readAlone decodes one literal as it would be read in the place of the old one.
func (w writer) readAlone(text string, opts ...decode.Option) (decode.Literal, error) {
	place := w.old.Place()
	if place == nil || place.Before+place.After == "" {
		return decode.Text(w.language, text, opts...)
	}
	file, err := decode.Source(w.language, []byte(place.Before+text+place.After), opts...)
	if err != nil {
		return decode.Literal{}, err
	}
	at, found := firstFrom(file.Literals, decode.Range{Start: len(place.Before), End: len(place.Before + text)})
	if !found {
		return decode.Literal{}, decode.ErrNotLiteral
	}
	return file.Literals[at], nil
}

// checkNotFixed refuses a literal whose place allows no change.
func checkNotFixed(l decode.Literal) error {
	if place := l.Place(); place != nil && place.Fixed != "" {
		return errors.New(place.Fixed)
	}
	return nil
}
