package ensofamily

import (
	"unicode"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// PatternRules are those of both dialects.
var PatternRules = &term.Rules{
	Contexts: []term.Context{
		{Before: "main =\n    ", After: "    0"}, // a line of a body
		{},                                       // a line of a module
		{Before: "type T\n    "},                 // a member
		{Before: "main = case v of\n    "},       // an arm
	},
	Spellings:  []string{"%s", "%S", "%s -> v"}, // a value, a type or a constructor, an arm
	Separators: []string{","},
	Reshape:    reshape,
	PlaceOf:    placeOf,
	IsMisread:  isMisread,
	Review:     review,
	LayoutGap:  layoutGap,
	Narrow:     narrow,
	HasLayout:  true,
}

func textOf(t *term.Term, src string) string { return src[t.Start:t.End] }

// reshape gives one shape to the forms that mean the same.
func reshape(t *term.Term, src string) *term.Term {
	for _, child := range t.Children {
		if child.Role == flat.Number && src[child.Start] == '+' {
			makeSection(child)
		}
	}
	last := t.Children[len(t.Children)-1]
	switch {
	case t.Kind == "branch" && len(t.Children) == 3: // an arm with no type is a lambda already
		t.Kind, t.Children[0].Field = "lambda", "parameters"
	case t.Kind == "call" && last.Kind == "block":
		return withArgumentLines(t, last)
	case len(t.Children) == 2 && last.Kind == "block" && t.IsFlat():
		return withDotLines(t, src)
	}
	return t
}

// makeSection turns the number +1 into the function that adds 1, which is what it is to Enso.
func makeSection(number *term.Term) {
	digits := *number
	digits.Start, digits.Field = number.Start+1, "right"
	plus := &term.Term{
		Range:   position.Range{Start: number.Start, End: digits.Start},
		Kind:    "operator",
		Field:   "operator",
		Role:    flat.Operator,
		IsNamed: true,
	}
	number.Kind, number.Role = "expression", 0
	number.Adopt(plus, &digits)
}

// placeOf adds what only looks like a call or a member.
func placeOf(t *term.Term, src string) term.Place {
	parent := t.Parent
	switch {
	case isConstructor(t, src), t.Kind == "member" && (isDefined(t, src) || isPackage(t, src)):
		return term.InHead
	case t.Kind == "member" && isInImport(t) && parent.Place != term.InHead:
		return term.InLabel
	case t.Field == "right" && isTyped(parent, src):
		return term.InCode
	case isHead(t) && parent.Place == term.InLabel, t.Field == "right" && isDotLine(parent, src):
		return term.InLabel // the name after a dot is no function, though there is no object above it
	}
	return term.UsualPlace(t)
}

// isConstructor reports whether t is a line of a type, or its head, that looks like a call.
func isConstructor(t *term.Term, src string) bool {
	owner := t.Parent
	if owner.Kind == "block" {
		owner = owner.Parent
	}
	return t.Kind == "call" && owner.IsFlat() && owner.Parent.IsDeclaredBy("type", src)
}

// isDefined reports whether t is the name in a definition, or in a signature on a line of the module.
func isDefined(t *term.Term, src string) bool {
	line := t.Parent
	isInSignature := t.Field == "left" && isTyped(line, src) && line.Parent != nil && line.Parent.Parent == nil
	return isInSignature || t.Field == "name" && line.Kind == "binding"
}

// isPackage reports whether a member is the java.util of an import. A type there is the one that code names.
func isPackage(member *term.Term, src string) bool {
	first, _ := utf8.DecodeRuneInString(src[member.LastToken().Start:])
	return !unicode.IsUpper(first) && isInImport(member)
}

// isInImport reports whether a member is part of a path that follows a keyword.
func isInImport(member *term.Term) bool {
	owner := member.Parent
	if owner.Kind == "member" {
		return owner.Place == term.InLabel || owner.Place == term.InHead
	}
	return owner.Kind == "declaration" || owner.IsFlat() && owner.Parent.Is("declaration")
}

// isTyped reports whether t is `x : T`.
func isTyped(t *term.Term, src string) bool {
	operator := infixOf(t)
	return operator != nil && textOf(operator, src) == ":"
}

// isHead reports whether t is the function of a call, or the object of a member.
func isHead(t *term.Term) bool { return t.Parent.Is("call", "member") && t.Parent.Children[0] == t }

// infixOf returns the operator of an expression that has both operands, or nil.
func infixOf(t *term.Term) *term.Term {
	if !t.Is("expression") || t.Child("left") == nil || t.Child("right") == nil {
		return nil
	}
	return t.Child("operator")
}
