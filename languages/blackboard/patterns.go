package blackboard

import "github.com/treesitterliterals/tree-sitter-literals/internal/term"

var patternRules = &term.Rules{
	Contexts:   []term.Context{{After: ";"}, {}},
	Spellings:  []string{"%s", "%s;"},
	Separators: []string{",", ";"},
	PlaceOf:    placeOf,
}

// placeOf adds that a declaration of several names may be a group, as in `in { a = 1; }`.
func placeOf(t *term.Term, _ string) term.Place {
	if t.Kind == "declaration" && t.Parent.Place == term.InLabel && t.Parent.Kind == "block" {
		return term.InLabel
	}
	return term.UsualPlace(t)
}
