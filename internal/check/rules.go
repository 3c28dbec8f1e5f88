package check

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the rules that several languages share. Each tells whether it found nothing wrong.

// ExpectedAfter reports, at the last token of n, that what is missing after it.
func (c *Checker) ExpectedAfter(n tree.Node, code, what string) {
	last := whole(n.LastToken())
	c.Errorf(last, code, "expected %s after %s", what, Quote(last))
}

// ExpectedBefore reports, at the first token of n, that what is missing before it.
func (c *Checker) ExpectedBefore(n tree.Node, code, what string) {
	first := whole(n.FirstToken())
	c.Errorf(first, code, "expected %s before %s", what, Quote(first))
}

// ExpectedInstead reports that n stands where what has to.
func (c *Checker) ExpectedInstead(n tree.Node, code, what string) {
	c.Errorf(n, code, "expected %s, not %s", what, Quote(n))
}

// RequireLast checks that n has a field that comes last in it, such as a value or a body.
func (c *Checker) RequireLast(n tree.Node, field, code, what string) bool {
	if n.Field(field).Exists() {
		return true
	}
	c.ExpectedAfter(n, code, what)
	return false
}

// RequireFirst checks that n has a field that comes first in it, such as a left operand.
func (c *Checker) RequireFirst(n tree.Node, field, code, what string) bool {
	if n.Field(field).Exists() {
		return true
	}
	c.ExpectedBefore(n, code, what)
	return false
}

// RequireOperands checks that an infix operator has both its sides.
func (c *Checker) RequireOperands(n tree.Node) bool {
	return c.RequireFirst(n, "left", fault.MissingOperand, "an operand") &&
		c.RequireLast(n, "right", fault.MissingOperand, "an operand")
}

// SideBySide reports that second follows a term with nothing to join them. joiner says what could.
func (c *Checker) SideBySide(second tree.Node, joiner string) {
	c.ExpectedBefore(second, fault.MissingOperator, joiner)
}

// A List says how the items of one kind of list are parted.
type List struct {
	Item       string   // what it holds, with its article: "an argument"
	Separators []string // what may part them, the usual one first
	MayTrail   bool     // a separator may follow the last item
	ByLines    bool     // a line end parts them too
}

// Separated checks that the items among the children of n, between its brackets if it has any,
// are parted by single separators.
func (c *Checker) Separated(n tree.Node, list *List) bool {
	var item, separator tree.Node // the one that came last is not absent
	found := len(c.Diagnostics)
	for child := range n.Children() {
		switch role := child.Role(); {
		case role == flat.Opener || role == flat.Closer || role == flat.Invalid:
		case role != flat.Separator:
			if item.Exists() && (!list.ByLines || !child.StartsLine()) {
				c.ExpectedAfter(item, fault.MissingSeparator, strings.Join(list.Separators, " or "))
			}
			item, separator = child, tree.Node{}
		default:
			if !child.Says(list.Separators...) {
				c.ExpectedInstead(child, fault.MisplacedSeparator, strings.Join(list.Separators, " or "))
			} else if !item.Exists() {
				c.ExpectedBefore(child, fault.MisplacedSeparator, list.Item)
			}
			item, separator = tree.Node{}, child
		}
	}
	if separator.Exists() && !list.MayTrail && len(c.Diagnostics) == found {
		c.ExpectedAfter(separator, fault.MisplacedSeparator, list.Item)
	}
	return len(c.Diagnostics) == found
}
