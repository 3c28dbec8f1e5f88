package cortexfamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/nfc"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// PatternRules are those of both dialects.
var PatternRules = &term.Rules{
	Contexts: []term.Context{
		{},
		{Before: "while c { ", After: "}"},    // for break and continue
		{Before: "match m { ", After: "}"},    // an arm
		{Before: "protocol P { ", After: "}"}, // a member
	},
	Spellings:  []string{"%s", "%s => v", "readonly %s: t"}, // an operand, an arm, a member
	Separators: []string{",", ";"},
	NameKey:    nfc.String,
	Synonyms: map[string]string{
		"**": "^", "×": "*", "÷": "/", "−": "-",
		"≠": "!=", "≤": "<=", "≥": ">=",
		"∧": "&&", "∨": "||", "¬": "!",
		"⇒": "=>", "↦": "=>", "→": "->", "~>": "|>",
	},
	Reshape: reshape,
	PlaceOf: placeOf,

	HasImpliedProducts: true,
}

// reshape tells the tuple (1,) from the group (1).
func reshape(t *term.Term, _ string) *term.Term {
	const bracketsAndOneItem = 3
	if t.Kind == "group" && t.HasSeparator && len(t.Children) == bracketsAndOneItem {
		t.Kind = "tuple"
	}
	return t
}

// placeOf adds that := assigns even among arguments, and that a type's definition calls nothing.
func placeOf(t *term.Term, src string) term.Place {
	place := term.UsualPlace(t)
	switch {
	case t.Kind == "binding" && t.Parent.Is("arguments", "group") && place == term.InLabel:
		return term.InCode
	case t.Field == "value" && t.Parent.Parent.IsDeclaredBy("type", src):
		return term.InPattern
	}
	return place
}
