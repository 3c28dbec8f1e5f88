package fol

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

var patternRules = &term.Rules{
	Contexts: []term.Context{
		{Before: "pro f() = { loop () { ", After: "; } };"}, // a statement
		{Before: "pro f() = { when (v) { ", After: "} };"},  // an arm of a statement
		{Before: "var v = ", After: ";"},                    // an expression
		{After: ";"},                                        // a declaration of the root
		{Before: "var v = when (v) { ", After: "};"},        // an arm of an expression
		{Before: "typ T: rec = { ", After: "};"},            // a member of a type
	},
	// An operand, a parameter, an arm of each sort, a statement and a body.
	Spellings:       []string{"%s", "%s: t", "case(%s) {}", "is %s -> v;", "%s;", "{}"},
	Separators:      []string{",", ";"},
	NameKey:         term.WithoutCaseAndUnderscores,
	Reshape:         reshape,
	PlaceOf:         placeOf,
	HoldsStatements: holdsStatements,
	NeedsSemicolon:  needsSemicolon,
}

func textOf(t *term.Term, src string) string { return src[t.Start:t.End] }

// reshape sets the keyword of `return x` apart from the statement `return`.
func reshape(t *term.Term, src string) *term.Term {
	if first := t.Children[0]; t.Kind == "expression" && first.IsToken() && textOf(first, src) == "return" {
		first.Kind, first.IsNamed = "return", false
	}
	return t
}

// placeOf adds that an arm tests a value and has no pattern, and that the bindings of a record name its fields.
// The `in` of a loop and the slashes of an import's path are no operators.
func placeOf(t *term.Term, src string) term.Place {
	switch {
	case t.Field == "pattern", isIteration(t.Parent, src):
		return term.InCode
	case isIteration(t, src), t.Kind == "expression" && t.Parent.Kind == "block" && isImportPath(t.Parent, src):
		return term.InHead
	case hasUnmarkedElse(t, src), isGenericName(t):
		return term.InHead
	case t.Parent.Kind == "conditional":
		return term.InCode
	case t.Kind == "block" && isValue(t):
		return term.InLabel
	}
	return term.UsualPlace(t)
}

// isIteration reports whether t is the `x in xs` of a loop.
func isIteration(t *term.Term, src string) bool {
	if !t.Is("expression") || !t.Parent.Is("group") || !t.Parent.Parent.Is("loop") {
		return false
	}
	operator := t.Child("operator")
	return operator != nil && textOf(operator, src) == "in" && t.Children[0].Role == flat.Identifier
}

// isGenericName reports whether t is the `Box(T)` of `typ Box(T): str`.
func isGenericName(t *term.Term) bool {
	annotated := t.Parent
	return t.Kind == "call" && annotated.Kind == "expression" && annotated.Children[0] == t &&
		annotated.Parent.Is("declaration")
}

func isImportPath(block *term.Term, src string) bool {
	return block.Parent.Is("binding") && block.Parent.Parent.IsDeclaredBy("use", src)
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

// hasUnmarkedElse reports whether t is an `if` with a block after it, which the compiler takes as its `else` part.
func hasUnmarkedElse(t *term.Term, src string) bool {
	return t.Kind == "conditional" && strings.HasPrefix(strings.TrimLeft(src[t.End:], " \t\r\n"), "{")
}

// holdsStatements reports whether braces are a body, or a bare block in one.
func holdsStatements(block *term.Term) bool { return isBody(block) || isBody(block.Parent) }

func isBody(t *term.Term) bool {
	if t.Kind != "block" {
		return false
	}
	switch parent := t.Parent; parent.Kind {
	case "binding":
		return parent.Children[0].Kind == "call"
	case "branch": // after an arrow, braces are a value
		return len(parent.Children) <= 2 || parent.Children[len(parent.Children)-2].Is("group")
	}
	return t.Parent.Is("conditional", "loop", "lambda")
}

// needsSemicolon reports whether the statement ends with no body, or what is next would be lost or joined to it.
func needsSemicolon(statement, next *term.Term, src string) bool {
	if !endsWithBody(statement) || next == nil {
		return true
	}
	first := next.FirstToken()
	switch textOf(first, src) {
	case "}":
		return false
	case "if": // it would be an `else if`
		return statement.Kind == "conditional"
	}
	return first.Role != flat.Keyword
}

func endsWithBody(t *term.Term) bool {
	for t.Is("conditional", "loop", "match") {
		t = t.Children[len(t.Children)-1]
	}
	return t.Kind == "block"
}
