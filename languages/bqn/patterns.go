package bqn

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

var patternRules = &term.Rules{
	Contexts: []term.Context{
		{},
		{Before: "{", After: "}"}, // for the special names, such as 𝕩
	},
	Spellings: []string{
		spellingOfRole[subject],
		spellingOfRole[function],
		"(𝕊 %s)", // a subject that makes its block a function
		spellingOfRole[modifier1],
		spellingOfRole[modifier2],
		"(𝔽 %s)", // and one that makes it a modifier
		"(𝔾 %s)",
	},
	Separators: []string{",", "⋄"},
	NameKey:    nameKey,
	Reshape:    reshape,

	IsUnfinished: func(t *term.Term) bool { return t.Kind == "train" },
	SpellingOf:   func(t *term.Term, src string) string { return spellingOfRole[roleOfTerm(t, src)] },
	Respell:      respell,
	Review:       reviewBlocks,
}

var spellingOfRole = map[role]string{subject: "%s", function: "%S", modifier1: "_%s", modifier2: "_%s_"}

var (
	specialsAsSubjects  = strings.NewReplacer("𝕎", "𝕨", "𝕏", "𝕩", "𝕊", "𝕤", "𝔽", "𝕗", "𝔾", "𝕘")
	specialsAsFunctions = strings.NewReplacer("𝕨", "𝕎", "𝕩", "𝕏", "𝕤", "𝕊", "𝕗", "𝔽", "𝕘", "𝔾")
)

// nameKey adds that 𝕩 and 𝕏 are one name too.
func nameKey(name string) string {
	return specialsAsSubjects.Replace(term.WithoutCaseAndUnderscores(name))
}

// reshape gives the arrow of a +↩ 1 the term that it has in a ↩ 1.
func reshape(t *term.Term, _ string) *term.Term {
	const afterNameAndFunction = 2
	if t.Kind == "binding" && t.Child("function") != nil && len(t.Children) > afterNameAndFunction {
		arrow := t.Children[afterNameAndFunction]
		*arrow = term.Term{Range: arrow.Range, Kind: "↩", Index: arrow.Index, Parent: t}
	}
	return t
}

// roleOfTerm returns the role of sound code.
func roleOfTerm(t *term.Term, src string) role {
	switch t.Kind {
	case "identifier":
		return roleOfName(src[t.Start:t.End])
	case "operator", "modified", "train":
		return function
	case "modifier1":
		return modifier1
	case "modifier2":
		return modifier2
	case "binding":
		return roleOfTerm(t.Children[0], src)
	case "member":
		return roleOfTerm(t.LastToken(), src)
	case "group":
		return roleOfTerm(t.Children[len(t.Children)/2], src)
	case "block":
		return roleOfBlock(t, src)
	}
	return subject
}

func roleOfName(name string) role {
	name = strings.TrimPrefix(name, "•")
	switch first, _ := utf8.DecodeRuneInString(name); {
	case first == '_' && strings.HasSuffix(name, "_"):
		return modifier2
	case first == '_':
		return modifier1
	case unicode.IsUpper(first):
		return function
	}
	return subject
}

// respell gives a new name the role that the source has given to the old one, so foo to bar turns Foo into Bar.
func respell(name, inPattern, inSource string) string {
	if roleOfName(name) != roleOfName(inPattern) {
		return name
	}
	return inRoleOf(name, inSource)
}

// inRoleOf spells name so that it has the role of another.
func inRoleOf(name, other string) string {
	wanted := roleOfName(other)
	if roleOfName(name) == wanted {
		return name
	}
	bare, isSystem := strings.CutPrefix(name, "•")
	bare = strings.Trim(bare, "_")
	first, size := utf8.DecodeRuneInString(bare)
	lower := specialsAsSubjects.Replace(string(unicode.ToLower(first))) + bare[size:]
	upper := specialsAsFunctions.Replace(string(unicode.ToUpper(first))) + bare[size:]
	spelled := strings.NewReplacer("%s", lower, "%S", upper).Replace(spellingOfRole[wanted])
	if isSystem {
		return "•" + spelled
	}
	return spelled
}
