package decode

import (
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/nfc"
)

// A symbolCheck returns the fault of a name in NFC, and the offset of the character at fault.
type symbolCheck func(name string) (at int, f *fault)

// addSymbol records the text l, which lies at r, as a symbol if check allows it.
func (d *decoder) addSymbol(r Range, l Literal, check symbolCheck) {
	if l.text == "" {
		d.report(r, errorf(CodeInvalidSymbol, "a symbol needs a name between its backticks"))
		return
	}
	if d.invalidUTF8 && !utf8.ValidString(l.text) {
		return
	}
	l = d.symbol(r, l)
	if at, f := check(l.text); f != nil {
		_, size := utf8.DecodeRuneInString(l.text[at:])
		d.report(l.SourceRange(at, at+size), f)
		return
	}
	d.add(r, l)
}

// symbol returns l, a text that lies at r, as a symbol in NFC. Where that
// changes the text, each character maps to the source of all that made it.
func (d *decoder) symbol(r Range, l Literal) Literal {
	l.Kind, l.Range = Symbol, r
	if nfc.IsNormal(l.text) {
		return l
	}
	t := d.startText(r, 0)
	for start := 0; start < len(l.text); {
		end := start + nfc.ClusterLength(l.text[start:])
		t.replace(l.SourceRange(start, end), nfc.String(l.text[start:end]))
		start = end
	}
	l.text, l.detail = string(t.value), &detail{pieces: t.pieces}
	return l
}
