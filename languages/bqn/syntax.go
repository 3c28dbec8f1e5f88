package bqn

import (
	"strings"
	"sync"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file starts the syntax check, and has the rules for brackets and names.
//
// A term with no role has a fault of its own, or cannot be judged. So the rules say nothing of where it stands.

type checker struct {
	*check.Checker
	roles   roles
	bodies  []body      // of all the blocks that were met
	waiting []int       // a stack of the bodies that have not ended; the one that ends first is on top
	targets []tree.Node // a stack of the parts of a target that are yet to be checked

	// strayBrace is the offset of the last } that closes nothing. The code before it may have lost its block.
	strayBrace int
}

// spareCheckers hand their memory on from one tree to the next.
var spareCheckers = sync.Pool{New: func() any { return new(checker) }}

func checkStatements(base *check.Checker) {
	c := spareCheckers.Get().(*checker)
	defer spareCheckers.Put(c)
	*c = checker{
		Checker:    base,
		roles:      inferRoles(base.Tree, c.roles),
		bodies:     c.bodies[:0],
		waiting:    c.waiting[:0],
		targets:    c.targets[:0],
		strayBrace: lastStrayBrace(base),
	}
	c.Run(check.Rules{
		"source_file": func(n tree.Node) { c.rejectBlockMarks(n) },
		"block":       c.checkBlock,
		"group":       c.checkGroup,
		"vector":      c.checkVector,
		"identifier":  c.checkName,
		"member":      c.checkMember,
		"nothing":     c.checkAbsence,
		"operator":    c.checkLoneArrow,
		"expression":  c.checkExpression,
		"modified":    c.checkModified,
		"train":       c.checkTrain,
		"binding":     c.checkBinding,
	})
	c.checkResults()
}

// lastStrayBrace returns 0 if there is none, or if only a part of the file is in sight.
func lastStrayBrace(c *check.Checker) int {
	if len(c.Known) == 0 {
		return 0
	}
	for n := c.Root().LastChild(); n.Exists(); n = n.Previous() {
		if n.Text() == "}" {
			return n.Start()
		}
	}
	return 0
}

// rejectOutsideBlock reports a token that needs a block, unless the fault may be that a { is missing.
func (c *checker) rejectOutsideBlock(token tree.Node, code, where string) {
	if token.Start() >= c.strayBrace {
		c.Errorf(token, code, "%s can only stand %s", token.Text(), where)
	}
}

// shortPart returns n, or its first token if all of it is too much to underline.
func shortPart(n tree.Node) tree.Node {
	const longest = 60 // bytes
	if text := n.Text(); len(text) > longest || strings.ContainsAny(text, "\n\r") {
		return n.FirstToken()
	}
	return n
}

// expectedInstead reports that n, which may be large, stands where what has to.
func (c *checker) expectedInstead(n tree.Node, code, what string) {
	c.Report(shortPart(n).Range(), check.Unexpected(n.Text(), code, what))
}

// rejectBlockMarks checks that no child of n is a mark that only a block can hold.
func (c *checker) rejectBlockMarks(n tree.Node) bool {
	found := len(c.Diagnostics)
	for child := range n.Children() {
		if kind := child.Kind(); kind == ":" || kind == ";" || kind == "?" {
			c.rejectOutsideBlock(child, fault.MisplacedSeparator, "directly in a block")
		}
	}
	return len(c.Diagnostics) == found
}

// checkGroup checks that parentheses hold one expression, on one line.
func (c *checker) checkGroup(n tree.Node) {
	if !c.rejectBlockMarks(n) {
		return
	}
	const message = "parentheses hold one expression, so %s cannot stand in them"
	for child := n.FirstChild().Next(); child.Exists(); child = child.Next() {
		switch {
		case child.StartsLine():
			c.Errorf(n.FirstChild(), fault.MisplacedSeparator, message, "a line break")
			return
		case isSeparator(child):
			c.Errorf(child, fault.MisplacedSeparator, message, child.Text())
			return
		}
	}
	if n.FirstChild().Next().Kind() == ")" {
		c.EmptyParentheses(n)
	}
}

func (c *checker) checkVector(n tree.Node) {
	if isStrand := n.FirstChild().IsNamed(); !isStrand && c.rejectBlockMarks(n) {
		c.rejectEmptyArray(n)
	}
}

func (c *checker) rejectEmptyArray(n tree.Node) {
	if opener := n.FirstChild(); opener.Kind() == "[" && markAfter(opener).Kind() == "]" {
		c.Errorf(shortPart(n), fault.EmptyGroup, "expected an element between [ and ]; the empty list is ⟨⟩")
	}
}

// checkName checks the use of special names.
func (c *checker) checkName(n tree.Node) {
	switch name := n.Text(); {
	case specialRole(name) == noRole:
		c.checkSpelling(n)
	case c.bodyAround(n) == nil:
		c.rejectOutsideBlock(n, fault.MisplacedToken, "in a block")
	case name == "𝕨":
		c.checkAbsence(n)
	case name == "𝕎":
		c.requireLeftArgument(c.bodyAround(n), n)
	}
}

// checkSpelling checks a name that is not special.
func (c *checker) checkSpelling(n tree.Node) {
	if strings.Contains(n.Text(), "𝕣") {
		c.Errorf(n, fault.MisplacedToken, "𝕣 cannot be part of a name; it stands as 𝕣, _𝕣 or _𝕣_")
	}
}

func (c *checker) checkMember(n tree.Node) {
	object, property := n.Field("object"), n.Field("property")
	switch role := c.roles.of(object); {
	case role > subject:
		c.Errorf(shortPart(object), fault.RoleMismatch,
			"expected a subject before the dot, but %s is %s", check.Quote(object), role)
	case !property.Exists():
		c.ExpectedAfter(n, fault.MissingName, "the name of a field")
	case !isPlainName(property):
		c.ExpectedInstead(property, fault.MissingName, "the name of a field")
	}
}
