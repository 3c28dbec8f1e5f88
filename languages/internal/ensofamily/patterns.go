package ensofamily

import (
	"slices"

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
	Narrow:     narrow,
	HasLayout:  true,
}

// reshape joins the lines that start with a dot to the operand above them, as if all were on one line.
func reshape(t *term.Term, src string) *term.Term {
	if len(t.Children) != 2 || t.Children[1].Kind != "block" || !t.IsFlat() {
		return t
	}
	chain, block := t.Children[0], t.Children[1]
	lines := block.Children
	for len(lines) > 0 && isDotLine(lines[0], src) {
		chain, lines = continued(chain, lines[0]), lines[1:]
	}
	if len(lines) > 0 {
		return t.Adopt(chain, block.Adopt(lines...))
	}
	chain.Field = t.Field
	return chain
}

// isDotLine reports whether a line is a dot and then a name, with any arguments and further members.
func isDotLine(line *term.Term, src string) bool {
	if line.Kind != "expression" || len(line.Children) != 2 {
		return false
	}
	dot := line.Children[0]
	return src[dot.Start:dot.End] == "." && firstOperand(line.Children[1]).Kind == "identifier"
}

// firstOperand returns what a chain of calls and members starts with.
func firstOperand(t *term.Term) *term.Term {
	for t.Is("call", "member") {
		t = t.Children[0]
	}
	return t
}

// continued returns the code of a dot line, with its first name made a member of object.
func continued(object, line *term.Term) *term.Term {
	dot, code := line.Children[0], line.Children[1]
	name := firstOperand(code)
	member, above := &term.Term{Kind: "member", Field: name.Field, IsNamed: true}, name.Parent
	object.Field, name.Field = "object", "property"
	member.Adopt(object, &term.Term{Range: dot.Range, Kind: "."}, name)
	if name == code {
		return member
	}
	above.Children[0] = member
	for ; above != line; above = above.Parent {
		above.Adopt(above.Children...)
	}
	return code
}

// placeOf adds that a line of a type that looks like a call is a constructor,
// and that the name after a dot is no function, where reshape has found no object for it.
func placeOf(t *term.Term, src string) term.Place {
	owner := t.Parent
	if owner.Kind == "block" {
		owner = owner.Parent
	}
	if t.Kind == "call" && owner.IsFlat() && owner.Parent.IsDeclaredBy("type", src) {
		return term.InHead
	}
	startsChain := t.Parent.Is("call", "member") && t.Parent.Children[0] == t && t.Parent.Place == term.InLabel
	if startsChain || t.Field == "right" && isDotLine(t.Parent, src) {
		return term.InLabel
	}
	return term.UsualPlace(t)
}

// isMisread reports whether t is the a+b of `a+b * c`. Between two operators on values Enso
// goes by precedence alone, while our tree always binds the one with no blanks tighter.
func isMisread(t *term.Term, src string) bool {
	inner, outer := infixOf(t), infixOf(t.Parent)
	if inner == nil || outer == nil || !isTight(t, inner) || isTight(t.Parent, outer) {
		return false
	}
	innerLevel, outerLevel := levelOf(src[inner.Start:inner.End]), levelOf(src[outer.Start:outer.End])
	if innerLevel < 0 || outerLevel < 0 {
		return false
	}
	return innerLevel < outerLevel || innerLevel == outerLevel && t.Field == "right"
}

// infixOf returns the operator of an expression that has both operands, or nil.
func infixOf(t *term.Term) *term.Term {
	if !t.Is("expression") || t.Child("left") == nil || t.Child("right") == nil {
		return nil
	}
	return t.Child("operator")
}

func isTight(t, operator *term.Term) bool { return t.Children[0].End == operator.Start }

// valueOperators lists the usual operators on values, the loosest first.
var valueOperators = [][]string{
	{"!"}, {"&&", "||"}, {"==", "!="}, {"|"}, {"&"}, {"<", ">", "<=", ">="}, {"+", "-", "++"}, {"*", "/", "%"}, {"^"},
}

func levelOf(operator string) int {
	return slices.IndexFunc(valueOperators, func(level []string) bool { return slices.Contains(level, operator) })
}
