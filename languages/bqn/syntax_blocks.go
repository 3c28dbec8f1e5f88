package bqn

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the rules for the bodies of a block: what each holds, and their order.

// A body is the part of a block between two semicolons or braces.
type body struct {
	start        tree.Node // the { or ; before it
	end          int       // the offset at which it ends
	header       tree.Node
	result       tree.Node // its last statement
	hasPredicate bool
	hasPatterns  bool // its header names inputs, and so may not match
	left         leftArgument

	laterMonadic tree.Node // the start of the next body of its block that takes no left argument
	hasExport    bool
	absentResult tree.Node // a · or 𝕨 that leaves its last statement with no value
}

// A leftArgument says whether a body is run with one.
type leftArgument uint8

const (
	optionalLeft leftArgument = iota
	noLeft
	requiredLeft
)

// isGeneral reports whether the body has neither a header nor a predicate.
func (b *body) isGeneral() bool { return !b.header.Exists() && !b.hasPredicate }

func (c *checker) checkBlock(n tree.Node) {
	first, found := len(c.bodies), len(c.Diagnostics)
	for mark := n.FirstChild(); mark.Exists() && mark.Kind() != "}"; {
		c.bodies = append(c.bodies, body{start: mark})
		mark = c.readBody(&c.bodies[len(c.bodies)-1], n)
	}
	for i := len(c.bodies) - 1; i >= first; i-- {
		c.waiting = append(c.waiting, i)
	}
	if bodies := c.bodies[first:]; len(c.Diagnostics) == found && c.checkOrder(bodies, n) {
		shareLeftArguments(bodies)
	}
}

// bodyAround returns the innermost body that n is in, or nil. Nodes have to be asked about in the order of the source.
func (c *checker) bodyAround(n tree.Node) *body {
	for ; len(c.waiting) > 0; c.waiting = c.waiting[:len(c.waiting)-1] {
		if b := &c.bodies[c.waiting[len(c.waiting)-1]]; n.Start() < b.end {
			return b
		}
	}
	return nil
}

func endsBody(n tree.Node) bool {
	kind := n.Kind()
	return kind == ";" || kind == "}" || !n.Exists()
}

func isPredicate(statement tree.Node) bool { return markAfter(statement).Kind() == "?" }

// readBody checks the statements and marks of a body. It returns the mark that ends it, if there is one.
func (c *checker) readBody(b *body, block tree.Node) (end tree.Node) {
	first, last := markAfter(b.start), b.start
	for end = first; !endsBody(end); last, end = end, markAfter(end) {
		switch end.Kind() {
		case ":":
			if c.checkColon(end, last, b.header.Exists(), last == first) {
				b.header = last
				c.checkHeader(b, block)
			}
		case "?":
			b.hasPredicate = true
			if !last.IsNamed() {
				c.ExpectedBefore(end, fault.MissingOperand, "a condition")
			}
		}
	}
	b.end = block.End()
	if end.Exists() {
		b.end = end.End()
	}
	if last.IsNamed() {
		b.result = last
	} else {
		c.ExpectedAfter(last, fault.EmptyGroup, "a statement")
	}
	return end
}

// checkColon checks that what stands before a colon can be the header of its body.
func (c *checker) checkColon(colon, before tree.Node, hasHeader, isFirst bool) bool {
	c.Skip(before)
	switch {
	case hasHeader:
		c.Errorf(colon, fault.InvalidHead, "a body has only one header; start the next body with ;")
	case !before.IsNamed():
		c.ExpectedBefore(colon, fault.InvalidHead, "a header")
	case !isFirst:
		c.Errorf(colon, fault.InvalidHead, "a header has to come first in its body; start the next body with ;")
	default:
		return true
	}
	return false
}

// checkOrder checks that each body of a block can be reached.
func (c *checker) checkOrder(bodies []body, block tree.Node) bool {
	for i := 1; i < len(bodies); i++ {
		var message string
		switch before := &bodies[i-1]; {
		case before.isGeneral() && !bodies[i].isGeneral():
			message = "a body with no header or predicate has to come after those that have one"
		case !c.roles[block.Index()].takesArguments && !before.hasPredicate && !before.hasPatterns:
			message = "the body after this ; is never reached, since the block takes no arguments"
		case i >= 2 && bodies[i-2].isGeneral():
			message = "a block has at most two bodies with no header or predicate"
		default:
			continue
		}
		c.Errorf(bodies[i].start, fault.MisplacedStatement, "%s", message)
		return false
	}
	return true
}

// shareLeftArguments notes what the bodies of a block mean for each other. Of two general ones, the first is monadic.
func shareLeftArguments(bodies []body) {
	if last := len(bodies) - 1; last > 0 && bodies[last-1].isGeneral() {
		bodies[last-1].left, bodies[last].left = noLeft, requiredLeft
	}
	var monadic tree.Node
	for i := len(bodies) - 1; i >= 0; i-- {
		bodies[i].laterMonadic = monadic
		if bodies[i].left == noLeft {
			monadic = bodies[i].start
		}
	}
}
