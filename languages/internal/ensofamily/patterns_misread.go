package ensofamily

import (
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// This file finds the terms of our tree that are no nodes of Enso's.

func isMisread(t *term.Term, src string) bool {
	return losesAnOperand(t, src) || runsPastDotLine(t, src) || continuesAnIf(t, src) || isPartOfDottedName(t)
}

// runsPastDotLine reports whether t goes on after the call of a line that starts with a dot.
// Enso takes all that follows that dot for one call.
func runsPastDotLine(t *term.Term, src string) bool {
	if !strings.Contains(textOf(t, src), "\n") {
		return false
	}
	for inner := t; isChain(inner); inner = inner.Children[0] {
		if isOnDotLine(inner, src) {
			return inner != t
		}
	}
	return false
}

// continuesAnIf reports whether t has operator lines under the last operand of an if. They apply to the whole if.
func continuesAnIf(t *term.Term, src string) bool {
	hasOperatorLines := t.IsFlat() && t.Children[len(t.Children)-1].Kind == "block"
	if !hasOperatorLines && !isOnDotLine(t, src) {
		return false
	}
	for t != nil && !t.Is("conditional", "block") {
		t = t.Parent
	}
	return t.Is("conditional")
}

// isPartOfDottedName reports whether t is `a . b.c`, or its `a . b` or `.c`. Enso reads `a . (b.c)`.
func isPartOfDottedName(t *term.Term) bool {
	isSplit := func(call *term.Term) bool {
		return call.Is("call") && call.Children[0].Kind == "member" && call.Children[0].End == call.Children[1].Start
	}
	return isSplit(t) || isSplit(t.Parent) && slices.Contains(t.Parent.Children[:2], t)
}

// losesAnOperand reports whether an operator next to t takes a part of it, as * takes the b of `a+b * c`. Between
// two operators on values Enso goes by precedence alone, while our tree always binds the one with no blanks tighter.
func losesAnOperand(t *term.Term, src string) bool {
	first := func(t *term.Term) *term.Term { return t.Children[0] }
	last := func(t *term.Term) *term.Term { return t.Children[len(t.Children)-1] }
	return hasOperatorUpTo(levelOf(operatorBefore(src[:t.Start])), t, first, src) ||
		hasOperatorUpTo(levelOf(operatorAfter(src[t.End:]))-1, t, last, src)
}

// hasOperatorUpTo reports whether t has an operator of that level or a looser one. Of a call it takes one end.
func hasOperatorUpTo(level int, t *term.Term, end func(*term.Term) *term.Term, src string) bool {
	if level < 0 {
		return false
	}
	if t.Is("call", "member") {
		return hasOperatorUpTo(level, end(t), end, src)
	}
	operator := infixOf(t)
	if operator == nil {
		return false
	}
	own := levelOf(textOf(operator, src))
	return own >= 0 && (own <= level ||
		hasOperatorUpTo(level, t.Child("left"), end, src) || hasOperatorUpTo(level, t.Child("right"), end, src))
}

const operatorCharacters = `!$%&*+-./:;<=>?@\^|~`

// operatorBefore returns the operator that ends text, if it has blanks around it and does not start its line.
func operatorBefore(text string) string {
	code := strings.TrimRight(text, " ")
	rest := strings.TrimRight(code, operatorCharacters)
	operand := strings.TrimRight(rest, " ")
	if code == text || operand == rest || strings.HasSuffix(operand, "\n") {
		return ""
	}
	return code[len(rest):]
}

// operatorAfter returns the operator that starts text, if it has blanks around it.
func operatorAfter(text string) string {
	code := strings.TrimLeft(text, " ")
	rest := strings.TrimLeft(code, operatorCharacters)
	if code == text || rest != "" && !strings.ContainsAny(rest[:1], " \r\n") {
		return ""
	}
	return code[:len(code)-len(rest)]
}

// valueOperators lists the usual operators on values, the loosest first.
var valueOperators = [][]string{
	{"!"}, {"&&", "||"}, {"==", "!="}, {"|"}, {"&"}, {"<", ">", "<=", ">="}, {"+", "-", "++"}, {"*", "/", "%"}, {"^"},
}

// levelOf returns the place of an operator in valueOperators, or -1.
func levelOf(operator string) int {
	return slices.IndexFunc(valueOperators, func(level []string) bool { return slices.Contains(level, operator) })
}
