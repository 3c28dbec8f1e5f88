package cortexfamily

import (
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/nfc"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// A SymbolCheck returns the fault of a name in NFC, and the offset of the character at fault.
type SymbolCheck func(name string) (at int, f *fault.Fault)

// AddSymbol records the text l, which lies at r, as a symbol if check allows it.
func AddSymbol(d *walk.Decoder, r position.Range, l value.Literal, check SymbolCheck) {
	if l.Text == "" {
		d.Report(r, fault.Errorf(fault.InvalidSymbol, "a symbol needs a name between its backticks"))
		return
	}
	if d.InvalidUTF8 && !utf8.ValidString(l.Text) {
		return
	}
	l = Symbol(d, r, l)
	if at, f := check(l.Text); f != nil {
		_, size := utf8.DecodeRuneInString(l.Text[at:])
		d.Report(l.SourceRange(at, at+size), f)
		return
	}
	d.Add(r, l)
}

// Symbol returns l, a text that lies at r, as a symbol in NFC. Where that
// changes the text, each character maps to the source of all that made it.
func Symbol(d *walk.Decoder, r position.Range, l value.Literal) value.Literal {
	l.Kind, l.Range = value.Symbol, r
	if nfc.IsNormal(l.Text) {
		return l
	}
	t := d.StartText(r, 0)
	for start := 0; start < len(l.Text); {
		end := start + nfc.ClusterLength(l.Text[start:])
		t.Replace(l.SourceRange(start, end), nfc.String(l.Text[start:end]))
		start = end
	}
	normal, _ := t.Literal()
	l.Text, l.Detail = normal.Text, normal.Detail
	return l
}
