package cortexfamily

import (
	"slices"
	"strings"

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
		{Before: "do "},                       // a block of statements
		{Before: "let v: "},                   // a type
	},
	Spellings: []string{
		"%s",             // an operand
		"[%s] => v",      // an arm
		"[%s]",           // the pattern of an arm that is not the last, which a name cannot be
		"readonly %s: t", // a member
	},
	Separators: []string{",", ";"},
	NameKey:    nfc.String,
	Synonyms:   synonyms,
	Reshape:    reshape,
	PlaceOf:    placeOf,

	HasImpliedProducts: true,
}

// The = of a binding is no operator in the tree, so = is here only where it compares.
var synonyms = byOtherSpelling(map[string]string{
	"^": "** ⁑", "*": "× ⁎", "/": "÷ ⁄ ∕", "-": "−", "..": "‥",
	"==": "= ⩵", "===": "⩶", "!=": "≠", "<=": "≤ ≦ ⩽", ">=": "≥ ≧ ⩾", "in": "∈", "!in": "∉",
	"&&": "∧ ⋀", "||": "∨ ⋁", "!": "¬", "??": "⁇",
	"=>": "⇒ ↦", "->": "→", "|>": "~> ▷ ⇝",

	"Pi": "π", "ImaginaryUnit": "ⅈ", "ExponentialE": "ⅇ", "ComplexInfinity": "⧝", "EmptySet": "∅",
	"ComplexNumbers": "ℂ", "RealNumbers": "ℝ", "RationalNumbers": "ℚ", "Integers": "ℤ", "NonNegativeIntegers": "ℕ",
})

func byOtherSpelling(others map[string]string) map[string]string {
	usual := map[string]string{}
	for spelling, list := range others {
		for _, other := range strings.Fields(list) {
			usual[other] = spelling
		}
	}
	return usual
}

const bracketsAndOneItem = 3

// reshape tells apart the forms that share a node.
func reshape(t *term.Term, src string) *term.Term {
	for _, child := range t.Children {
		if child.Kind == term.Set && holdsStatements(child, src) {
			child.Kind = "block"
		}
	}
	switch {
	case t.Kind == "block": // until its parent is known
		t.Kind = term.Set
	case t.Kind == "group" && t.HasSeparator && len(t.Children) == bracketsAndOneItem:
		t.Kind = "tuple"
	case t.Kind == "binding" && isCall(t.Children[0]):
		t.Kind = definition
	case t.Kind == "declaration":
		reshapeDeclared(t.Children[len(t.Children)-1])
	case compares(t, src) && compares(t.Children[0], src):
		return joinChain(t)
	}
	return t
}

// definition is the kind of f(x) = 1, which assigns nothing.
const definition = "definition"

// isCall looks into brackets, as Epsil does.
func isCall(t *term.Term) bool {
	for t.Kind == "group" && len(t.Children) == bracketsAndOneItem {
		t = t.Children[1]
	}
	return t.Kind == "call"
}

// holdsStatements reports whether braces hold statements, arms or members, and not a set or a dictionary.
func holdsStatements(braces *term.Term, src string) bool {
	parent := braces.Parent
	first := parent.Children[0]
	switch braces.Field {
	case "body":
		return !parent.Is("lambda", "branch")
	case "consequence", "alternative":
		return first.Kind == "keyword" && src[first.Start:first.End] == "if"
	case "right":
		return first.Kind == "keyword" && src[first.Start:first.End] == "do"
	case "value":
		return parent.Child("operator") == nil
	}
	return false
}

// reshapeDeclared keeps one placeholder from taking a name together with its type or its value.
func reshapeDeclared(t *term.Term) {
	if t.Kind == definition {
		t.Kind = "binding"
	}
	if t.Is("binding", "expression") {
		t.IsNamed = false
	}
}

var chainingOperators = []string{"==", "===", "!=", "<", ">", "<=", ">="}

// compares reports whether t is a comparison of a sort that forms chains.
func compares(t *term.Term, src string) bool {
	if t.Kind != "expression" || len(t.Children) < 3 || t.Children[1].Field != "operator" {
		return false
	}
	operator := src[t.Children[1].Start:t.Children[1].End]
	return slices.Contains(chainingOperators, operator) || slices.Contains(chainingOperators, synonyms[operator])
}

// joinChain makes one term of a < b < c, which compares b with c, and not the result of a < b.
func joinChain(t *term.Term) *term.Term {
	chain := t.Children[0]
	for _, link := range t.Children[1:] {
		link.Parent = chain
		chain.Children = append(chain.Children, link)
	}
	chain.Range, chain.Field, chain.Index = t.Range, t.Field, t.Index
	return chain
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
