// Package check reports what a language's own parser would refuse, by reading the tree of one of our grammars.
//
// Each language gives its [Rules]. This package runs them, and has what the languages share:
// the wording of common faults, and [Pending] for nested parts.
//
// An edited document checks only the top-level statements around the edit. So a rule may look at its own
// statement and at the first line of the next one. To look at the one before, it needs [Checker.JoinNext].
package check

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// A Checker collects the faults of one tree.
type Checker struct {
	*tree.Tree

	Known       []fault.Diagnostic // what was found before, in order; nil unless the whole file is checked at once
	Diagnostics []fault.Diagnostic // in no order
	Joined      []int              // where each statement starts that cannot be checked without the one before

	skipped []bool // by the index of a node; nil until one is
}

// Rules have a function for each kind of node that is to be judged.
type Rules map[string]func(n tree.Node)

// Run gives each node to the rule for its kind, outer before inner. It does not recurse, and nor should a rule.
func (c *Checker) Run(rules Rules) {
	byKind := make([]func(tree.Node), len(c.KindNames()))
	for id, name := range c.KindNames() {
		byKind[id] = rules[name]
	}
	c.Walk(func(n tree.Node) bool {
		if id := int(n.KindID()); id < len(byKind) && byKind[id] != nil && !c.isSkipped(n) {
			byKind[id](n)
		}
		return !c.isSkipped(n)
	})
}

// Skip keeps the rules from n and all inside it, unless they have been there already.
func (c *Checker) Skip(n tree.Node) {
	if !n.Exists() {
		return
	}
	if c.skipped == nil {
		c.skipped = make([]bool, c.Size())
	}
	c.skipped[n.Index()] = true
}

func (c *Checker) isSkipped(n tree.Node) bool { return c.skipped != nil && c.skipped[n.Index()] }

// JoinNext says that the verdict on what follows n may depend on n, which is or ends a top-level statement.
func (c *Checker) JoinNext(n tree.Node) {
	if next := n.TokenAfter(); next.Exists() {
		c.Joined = append(c.Joined, next.Start())
	}
}

// Errorf reports something that the language's parser refuses, at n.
func (c *Checker) Errorf(n tree.Node, code, format string, args ...any) {
	c.Report(n.Range(), fault.Errorf(code, format, args...))
}

// Warningf reports something that the language's parser lets through but is surely a slip, at n.
func (c *Checker) Warningf(n tree.Node, code, format string, args ...any) {
	c.Report(n.Range(), fault.Warningf(code, format, args...))
}

// Report reports f at a range, which is not empty.
func (c *Checker) Report(r position.Range, f *fault.Fault) {
	c.Diagnostics = append(c.Diagnostics, f.At(r))
}

// Quote returns the source of n for a message, cut short if it is long.
func Quote(n tree.Node) string { return QuoteText(n.Text()) }

// QuoteText is Quote for a piece of source that is no node.
func QuoteText(text string) string {
	const longest = 200 // more than display.Brief shows
	return display.Brief(strings.ToValidUTF8(text[:min(len(text), longest)], ""))
}
