package bqn

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the rules for · and for 𝕨, which is · in a call with one argument.

// checkAbsence checks that no value is needed where · or 𝕨 stands.
func (c *checker) checkAbsence(token tree.Node) {
	n, b := widestAbsence(token), c.bodyAround(token)
	switch parent := n.Parent().Kind(); {
	case n.FieldName() == "left" && parent != "modified":
	case parent == "source_file" || parent == "expression": // the latter is terms side by side
	case parent != "block" || isPredicate(n):
		c.requireValue(b, token)
	case n == b.result:
		b.absentResult = token
	}
}

// widestAbsence returns the largest expression that has no value if token has none. A function that is given no
// right argument gives no result. Only the last term of an expression climbs through it, so this stays linear.
func widestAbsence(token tree.Node) tree.Node {
	n := token
	for parent := n.Parent(); ; n, parent = parent, parent.Parent() {
		isArgument := parent.Kind() == "expression" && n.FieldName() == "right"
		if !isArgument && (parent.Kind() != "group" || soleContent(parent) != n) {
			return n
		}
	}
}

// requireValue judges a · or 𝕨 in b that has to have a value.
func (c *checker) requireValue(b *body, token tree.Node) {
	if token.Kind() == "nothing" {
		rejectNothing(c.Checker, token)
	} else {
		c.requireLeftArgument(b, token)
	}
}

func rejectNothing(c *check.Checker, token tree.Node) {
	c.Errorf(token, fault.MissingOperand, "expected a value, but · is nothing")
}

// requireLeftArgument judges a 𝕨 or 𝕎 that makes b fail in a call with one argument.
func (c *checker) requireLeftArgument(b *body, name tree.Node) {
	switch {
	case b.left == noLeft:
		c.Errorf(name, fault.MisplacedToken, "%s has no value in a body that takes no left argument", name.Text())
	case b.left == optionalLeft && b.laterMonadic.Exists():
		c.Errorf(name, fault.MisplacedToken,
			"%s needs a left argument here, so a later body that takes none is never reached", name.Text())
	}
	b.left = requiredLeft // one report is enough
}

// noteExport notes that the body around n gives a namespace, and not the value of its last statement.
func (c *checker) noteExport(n tree.Node) {
	if b := c.bodyAround(n); b != nil {
		b.hasExport = true
	}
}

// checkResults checks that each body has something to return. It needs all the exports to have been noted.
func (c *checker) checkResults() {
	for i := range c.bodies {
		if b := &c.bodies[i]; b.absentResult.Exists() && !b.hasExport {
			c.requireValue(b, b.absentResult)
		}
	}
}

// checkFileResult does the same for a file that exports nothing.
func checkFileResult(c *check.Checker) {
	token := c.Root().LastToken()
	for isSeparator(token) || token.Kind() == ")" {
		token = token.TokenBefore()
	}
	if token.Kind() == "nothing" && widestAbsence(token).Parent() == c.Root() {
		rejectNothing(c, token)
	}
}
