package repeats

import (
	"strconv"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// A Value is what a literal means. The strings of a literal are slices of its whole file, which would stay in memory
// with them. So the commonest kinds are kept without those.
type Value struct {
	Kind    decode.Kind
	Text    string          // of a string, a character or a symbol
	Literal *decode.Literal // of any other kind, or else nil
}

func valueOf(l decode.Literal) Value {
	if text, ok := l.Text(); ok && l.Kind != decode.Template {
		return Value{Kind: l.Kind, Text: strings.Clone(text)}
	}
	kept := l
	if _, _, isNumber := partsOf(l); isNumber {
		kept.Source = ""
	}
	return Value{Kind: l.Kind, Literal: &kept}
}

// String is that of the literal.
func (v Value) String() string {
	if v.Literal != nil {
		return v.Literal.String()
	}
	return strconv.Quote(v.Text)
}

func (v Value) equals(l decode.Literal) bool {
	if v.Literal != nil {
		return v.Literal.Equal(l)
	}
	text, ok := l.Text()
	return ok && text == v.Text
}
