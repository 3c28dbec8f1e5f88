package bqn

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the rules for what can be assigned to, and for the patterns in a header.

const aTarget = "a name or a list of names"

// A targetUse is what is done with a target.
type targetUse uint8

const (
	defining  targetUse = iota // by ← or ⇐
	changing                   // by ↩
	modifying                  // by a function and ↩, which read it first
	matching                   // in a header, where it may hold constants
)

// checkTarget checks n up to its first fault, and keeps the rules for expressions from it.
func (c *checker) checkTarget(n tree.Node, use targetUse) bool {
	c.Skip(n)
	found := len(c.Diagnostics)
	for c.targets = append(c.targets[:0], n); len(c.targets) > 0 && len(c.Diagnostics) == found; {
		last := len(c.targets) - 1
		part := c.targets[last]
		c.targets = c.targets[:last]
		c.checkTargetPart(part, use)
	}
	return len(c.Diagnostics) == found
}

// checkTargetPart checks one node of a target, and puts the targets inside it on the stack.
func (c *checker) checkTargetPart(n tree.Node, use targetUse) {
	switch kind := n.Kind(); {
	case kind == "identifier":
		c.checkTargetName(n, use)
	case kind == "nothing" && use == modifying:
		c.Errorf(n, fault.InvalidTarget, "· has no value to modify")
	case kind == "nothing" || kind == "invalid":
	case kind == "group":
		c.checkGroup(n)
		c.pushTargets(n)
	case kind == "vector":
		if c.rejectBlockMarks(n) && use == modifying {
			c.rejectEmptyArray(n)
		}
		c.pushTargets(n)
	case kind == "binding" && n.Field("operator").Text() == "⇐" && use != modifying:
		c.checkAlias(n)
	case use != matching:
		c.expectedInstead(n, fault.InvalidTarget, aTarget)
	case !n.Is("float", "complex", "character", "string"):
		c.expectedInstead(n, fault.InvalidHead, "a name, a constant or a list of them in the header")
	}
}

// pushTargets puts the items of n on the stack, with the first on top.
func (c *checker) pushTargets(n tree.Node) {
	for child := n.LastChild(); child.Exists(); child = child.Previous() {
		if child.IsNamed() {
			c.targets = append(c.targets, child)
		}
	}
}

func (c *checker) checkTargetName(n tree.Node, use targetUse) {
	switch isSpecial := specialRole(n.Text()) != noRole; {
	case isSpecial && use == matching:
		c.Errorf(n, fault.InvalidHead, "the special name %s cannot stand at this place in a header", n.Text())
	case isSpecial && use == defining:
		c.Errorf(n, fault.InvalidTarget, "the special name %s cannot be defined; change it with ↩", n.Text())
	case isSpecial || isPlainName(n):
		c.checkName(n)
	case use != matching:
		c.Errorf(n, fault.InvalidTarget, "the system name %s cannot be assigned to", check.Quote(n))
	}
}

// checkAlias checks the `target⇐field` that takes a field of a namespace under another name.
func (c *checker) checkAlias(n tree.Node) {
	switch field := n.Field("value"); {
	case n.Parent().FirstChild().Kind() != "⟨":
		c.Errorf(n.Field("operator"), fault.InvalidTarget, "in a target, ⇐ can only stand directly between ⟨ and ⟩")
	case !field.Exists():
		c.ExpectedAfter(n, fault.MissingName, "the name of a field")
	case !isPlainName(field):
		c.expectedInstead(field, fault.MissingName, "the name of a field")
	default:
		c.checkSpelling(field)
		c.checkSameRole(n.FirstChild(), field)
		c.targets = append(c.targets, n.FirstChild())
	}
}
