package ensofamily

import (
	"bytes"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// This file reads and writes the calls that go on over several lines.

// withArgumentLines makes each line of the block that ends a call an argument of its own.
func withArgumentLines(call, block *term.Term) *term.Term {
	for _, line := range block.Children {
		line.Field = "arguments"
	}
	return call.Adopt(slices.Concat(call.Children[:len(call.Children)-1], block.Children)...)
}

// withDotLines joins each line that starts with a dot to all that is above it. t is an operand and a block of lines.
func withDotLines(t *term.Term, src string) *term.Term {
	chain := t.Children[0]
	var others []*term.Term // the lines since the last that was joined
	for _, line := range t.Children[1].Children {
		if isDotLine(line, src) {
			chain, others = continued(withLines(chain, others), line), nil
		} else {
			others = append(others, line)
		}
	}
	if chain == t.Children[0] {
		return t
	}
	chain = withLines(chain, others)
	chain.Field = t.Field
	return chain
}

// withLines returns an operand with the lines of other operators that are under it, if there are any.
func withLines(operand *term.Term, lines []*term.Term) *term.Term {
	if len(lines) == 0 {
		return operand
	}
	block, whole := &term.Term{Kind: "block", IsNamed: true}, &term.Term{Kind: "expression", IsNamed: true}
	operand.Field = ""
	return whole.Adopt(operand, block.Adopt(lines...))
}

// isDotLine reports whether a line is a dot and then code that starts with a name.
func isDotLine(line *term.Term, src string) bool {
	if line.Kind != "expression" || len(line.Children) != 2 {
		return false
	}
	return textOf(line.Children[0], src) == "." && firstOperand(line.Children[1]).Kind == "identifier"
}

// firstOperand returns what a chain of calls, members and operators starts with.
func firstOperand(t *term.Term) *term.Term {
	for isChain(t) {
		t = t.Children[0]
	}
	return t
}

func isChain(t *term.Term) bool { return t.Is("call", "member") || infixOf(t) != nil }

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

// isOnDotLine reports whether t is a member whose dot starts a line, or the call of one.
func isOnDotLine(t *term.Term, src string) bool {
	if t.Kind == "call" {
		t = t.Children[0]
	}
	return t.Kind == "member" && strings.ContainsAny(src[t.Children[0].End:t.Children[1].Start], "\r\n")
}

// layoutGap gives a line of its own to an argument or a call that follows one with a line of its own.
func layoutGap(next *term.Term, before []*term.Term, text []byte) string {
	lineStart := before[0].Start + bytes.LastIndexByte(text[before[0].Start:], '\n') + 1
	if lineStart == before[0].Start {
		return ""
	}
	line := bytes.TrimLeft(text[lineStart:], " \t")
	codeStart := len(text) - len(line)
	switch {
	case next.Field == "property" && string(line) == ".":
		return " "
	case next.Kind == "." && bytes.HasPrefix(line, []byte(". ")),
		next.Field == "arguments" && len(before) > 1 && before[len(before)-1].Start == codeStart:
		return "\n" + string(text[lineStart:codeStart])
	}
	return ""
}
