package check

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the ways in which every language says that it expected something else.

// MissingAfter returns the error that what is missing after a piece of source.
func MissingAfter(source, code, what string) *fault.Fault {
	return fault.Errorf(code, "expected %s after %s", what, QuoteText(source))
}

// MissingBefore returns the error that what is missing before a piece of source.
func MissingBefore(source, code, what string) *fault.Fault {
	return fault.Errorf(code, "expected %s before %s", what, QuoteText(source))
}

// Unexpected returns the error that a piece of source stands where what has to.
func Unexpected(source, code, what string) *fault.Fault {
	return fault.Errorf(code, "expected %s, not %s", what, QuoteText(source))
}

// ExpectedAfter reports, at the last token of n, that what is missing after it.
func (c *Checker) ExpectedAfter(n tree.Node, code, what string) {
	last := whole(n.LastToken())
	c.Report(last.Range(), MissingAfter(last.Text(), code, what))
}

// ExpectedBefore reports, at the first token of n, that what is missing before it.
func (c *Checker) ExpectedBefore(n tree.Node, code, what string) {
	first := whole(n.FirstToken())
	c.Report(first.Range(), MissingBefore(first.Text(), code, what))
}

// ExpectedInstead reports that n stands where what has to.
func (c *Checker) ExpectedInstead(n tree.Node, code, what string) {
	c.Report(n.Range(), Unexpected(n.Text(), code, what))
}

// EmptyParentheses reports that the parentheses n hold no expression.
func (c *Checker) EmptyParentheses(n tree.Node) {
	c.Errorf(n, fault.EmptyGroup, "expected an expression between ( and )")
}
