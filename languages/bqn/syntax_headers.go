package bqn

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the rules for the header of a body.

// checkHeader checks the header of b up to its first fault, and notes the inputs that it takes.
func (c *checker) checkHeader(b *body, block tree.Node) {
	h := splitHeader(b.header)
	isSound := c.checkHeaderName(h) &&
		c.checkHeaderForm(h) &&
		c.checkArgument(h.left, "𝕨") &&
		c.checkOperand(h.leftOperand, "𝕗", "𝔽") &&
		c.checkOperand(h.rightOperand, "𝕘", "𝔾") &&
		c.checkArgument(h.right, "𝕩") &&
		c.checkHeaderFits(h, b.header, block)
	if !isSound {
		return
	}
	b.hasPatterns = !h.isLabel()
	switch {
	case h.swap.Exists() || h.left.Exists() && h.left.Text() != "𝕨":
		b.left = requiredLeft
	case h.right.Exists() && !h.left.Exists():
		b.left = noLeft
	}
}

func (c *checker) checkHeaderName(h header) bool {
	const what = "the name of the block in its header"
	switch {
	case !h.name.Exists() || h.name.Says("𝕊", "_𝕣", "_𝕣_"):
		return true
	case !isPlainName(h.name):
		c.expectedInstead(h.name, fault.InvalidHead, what)
		return false
	}
	c.checkSpelling(h.name)
	return true
}

// checkHeaderForm checks that each part of a header has the others that it needs.
func (c *checker) checkHeaderForm(h header) bool {
	switch role := c.roles.of(h.name); {
	case role == subject && h.undo.Exists():
		c.Errorf(h.name, fault.InvalidHead, "expected a function before ⁼, but %s is a subject", check.Quote(h.name))
	case role == modifier2 && h.leftOperand.Exists() && !h.rightOperand.Exists():
		c.ExpectedAfter(h.name, fault.InvalidHead, "a right operand")
	case role.isModifier() && h.undo.Exists() && !h.right.Exists():
		c.ExpectedAfter(h.undo, fault.InvalidHead, "a right argument")
	case h.left.Exists() && !h.right.Exists():
		c.ExpectedAfter(h.left.Parent(), fault.InvalidHead, "a right argument")
	case h.swap.Exists() && h.right.Exists() && !h.left.Exists():
		c.Errorf(h.swap, fault.InvalidHead, "a header with ˜⁼ needs a left argument")
	default:
		return true
	}
	return false
}

// checkArgument checks an argument in a header, which may be absent.
func (c *checker) checkArgument(n tree.Node, special string) bool {
	if c.roles.of(n) > subject {
		c.expectedInstead(n, fault.InvalidHead, "a header, such as 𝕊 x or w 𝕊 x")
		return false
	}
	return !n.Exists() || n.Text() == special || c.checkTarget(n, matching)
}

// checkOperand checks an operand in a header, which may be absent.
func (c *checker) checkOperand(n tree.Node, specials ...string) bool {
	if role := c.roles.of(n); role.isModifier() || role == function && n.Kind() != "identifier" {
		c.expectedInstead(n, fault.InvalidHead, "an operand's name or pattern in the header")
		return false
	}
	return !n.Exists() || n.Says(specials...) || c.checkTarget(n, matching)
}

// checkHeaderFits checks a header against the special names and the other headers of its block.
func (c *checker) checkHeaderFits(h header, whole, block tree.Node) bool {
	switch given, needed := c.roles.ofHeader(h), c.roles[block.Index()]; {
	case given < needed.calledFor:
		c.Errorf(shortPart(whole), fault.InvalidHead, "%s is the header of %s, but the rest of the block makes it %s",
			check.Quote(whole), given, needed.calledFor)
	case needed.takesArguments && !h.isLabel() && !h.right.Exists():
		c.Errorf(shortPart(whole), fault.InvalidHead,
			"expected a right argument after %s, since the rest of the block takes one", check.Quote(whole))
	default:
		return true
	}
	return false
}
