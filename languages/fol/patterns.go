package fol

import "github.com/treesitterliterals/tree-sitter-literals/internal/term"

var patternRules = &term.Rules{
	Contexts: []term.Context{
		{Before: "pro f() = { loop () { ", After: "; } };"}, // a statement
		{Before: "var v = ", After: ";"},                    // an expression
		{After: ";"},                                        // a declaration of the root
		{Before: "pro f() = { when (v) { ", After: "} };"},  // an arm
		{Before: "typ T: rec = { ", After: "};"},            // a member of a type
	},
	Spellings:  []string{"%s", "%s: t", "case(%s) {}", "%s;"}, // an operand, a parameter, an arm, a statement
	Separators: []string{",", ";"},
	NameKey:    term.WithoutCaseAndUnderscores,
	PlaceOf:    placeOf,
}

// placeOf adds that an arm tests a value and has no pattern, and that the bindings of a record name its fields.
func placeOf(t *term.Term, _ string) term.Place {
	switch {
	case t.Field == "pattern":
		return term.InCode
	case t.Kind == "block" && isValue(t):
		return term.InLabel
	}
	return term.UsualPlace(t)
}

// isValue reports whether braces hold a record, a container or the members of a type, and not statements.
func isValue(block *term.Term) bool {
	switch parent := block.Parent; parent.Kind {
	case "binding":
		return !parent.Child("name").Is("call")
	case "expression":
		return block.Field == "left" || block.Field == "right"
	case "block":
		return parent.Place == term.InLabel
	}
	return block.Parent.Is("arguments", "group")
}
