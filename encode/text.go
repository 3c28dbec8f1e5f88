package encode

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

func (w writer) string(v *value) (string, error) {
	form := w.Form
	if form == "" && w.PrefersRaw != nil && v.holes == nil && w.PrefersRaw(v.parts[0]) {
		form = Raw
	}
	spellers := map[Form]notation.Speller{Quoted: w.Quoted, Raw: w.Raw, Multiline: w.Multiline, Block: w.Multiline}
	spell, known := spellers[cmp.Or(form, Quoted)]
	switch {
	case !known:
		return "", fmt.Errorf("unknown form %q", form)
	case spell == nil:
		return "", w.refuse("a %s string: it has no such form", form)
	case v.holes != nil && (form == Raw || w.Hole.Prefix == ""):
		return "", w.refuse("an interpolation in this form of string")
	}
	text, err := spell(notation.Text{Notation: w.Notation, Parts: v.parts, Holes: v.holes, Indent: w.Indent})
	if err != nil {
		return "", w.refuse("%v", err)
	}
	return text, nil
}

func (w writer) character(v *value) (string, error) {
	if w.Character == nil {
		return w.string(v)
	}
	return w.Character(v.parts[0]), nil
}

// symbol leaves out the backticks if the name reads back without them. In a vector it would be code.
func (w writer) symbol(name string, alone bool) (string, error) {
	if w.Symbols == nil {
		return "", w.refuse("a symbol: it has no such literal")
	}
	escaped := w.Symbols.Escape(name, "")
	plain, err := decode.Text(w.language, name)
	if err == nil && alone && escaped == name && plain.Kind == decode.Symbol {
		if read, _ := plain.Text(); read == name {
			return name, nil
		}
	}
	if strings.Contains(name, "`") {
		return "", w.refuse("a symbol with a backtick in it")
	}
	return "`" + escaped + "`", nil
}
