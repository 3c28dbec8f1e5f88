package blackboard

import "github.com/treesitterliterals/tree-sitter-literals/internal/term"

var patternRules = &term.Rules{
	Contexts: []term.Context{
		{After: ";"},                      // a statement or an expression
		{},                                // one that ends with a brace
		{Before: "in ", After: ";"},       // a declaration in a group
		{Before: "v := (", After: ") v;"}, // a type
	},
	// An operand, a type, a name with its value, a statement, a declaration in a group and a body.
	Spellings:       []string{"%s", "int", "%s = 0", "%s;", "%s = 0;", "{}"},
	Separators:      []string{",", ";"},
	PlaceOf:         placeOf,
	HoldsStatements: func(*term.Term) bool { return true },
	NeedsSemicolon:  needsSemicolon,
}

// placeOf adds that a declaration of several names may be a group, as in `in { a = 1; }`,
// and that the brackets of a cast hold no operand.
func placeOf(t *term.Term, _ string) term.Place {
	switch {
	case t.Kind == "declaration" && t.Parent.Place == term.InLabel && t.Parent.Kind == "block":
		return term.InLabel
	case t.Kind == "group" && t.Field == "operator":
		return term.InHead
	}
	return term.UsualPlace(t)
}

// needsSemicolon reports whether the statement ends with no brace. After a brace, a semicolon is a fault.
func needsSemicolon(statement, _ *term.Term, src string) bool { return src[statement.End-1] != '}' }
