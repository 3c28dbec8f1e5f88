package bqn

import "github.com/treesitterliterals/tree-sitter-literals/internal/term"

var patternRules = &term.Rules{
	Contexts: []term.Context{
		{},
		{Before: "{", After: "}"}, // for the special names, such as 𝕩
	},
	Spellings:  []string{"%s", "%S", "_%s", "_%s_"}, // a subject, a function and the two modifiers
	Separators: []string{",", "⋄"},
	NameKey:    term.WithoutCaseAndUnderscores,
}
