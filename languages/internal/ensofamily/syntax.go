package ensofamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file drives the syntax check. Enso decides what a line is from its tokens and the blanks between them,
// so the rules read tokens too, and take only the blocks and the brackets from the tree.
//
// A rule reports whether it found nothing wrong, and a line is judged up to its first fault.

// A place says what a block or a pair of brackets holds.
type place uint8

const (
	inExpression place = iota // and in the lines of arguments or of operators under an operand
	inFile
	inBody
	inType
	inArms
	inPattern
	inParameter
	inTypedName // the inner parentheses of the parameter ((x : T) = 1)
	inUnknown   // under a line with a fault, where any statement may be meant
)

type checker struct {
	*check.Checker
	isToday bool

	pending check.Pending[item] // the blocks and brackets that are yet to be judged
	items   phrase              // those of the current line
	forms   []openForm          // those of the current line that have not ended
}

func checkStatements(shared *check.Checker, isToday bool) {
	c := &checker{Checker: shared, isToday: isToday}
	c.checkLines(c.Root(), inFile)
	for outer := range c.pending.Drain() {
		if outer.kind == block {
			c.checkLines(outer.Node, outer.holds)
		} else {
			c.checkBrackets(outer)
		}
	}
}

// markBlock notes that a block is a body if it follows an operator. Other rules mark the other kinds.
func markBlock(p phrase) {
	if p.kindAt(len(p)-1) != block {
		return
	}
	switch p.kindAt(len(p) - 2) {
	case noItem, plainOperator, dot, equals, arrow:
		p.last().holds = inBody
	}
}

// checkBrackets judges the inside of a pair of brackets or of a splice.
func (c *checker) checkBrackets(outer item) {
	c.items = c.items[:0]
	for r := readBrackets(outer.Node); !r.atEnd(); {
		c.items = r.line(c.items)
	}
	if c.isToday {
		c.queueNested(c.items, c.checkOneLine(outer, c.items) && c.checkInside(outer, c.items))
	} else {
		c.queueNested(c.items, c.check2020(c.items))
	}
}

// checkOneLine checks that a vector ends on the line where it starts. The decoder sees to the other brackets.
func (c *checker) checkOneLine(outer item, inside phrase) bool {
	spansLines := outer.LastChild().StartsLine()
	for i := range inside {
		spansLines = spansLines || inside[i].kind == block || inside[i].isSpaced && inside[i].StartsLine()
	}
	if spansLines && outer.Role() == flat.Vector {
		c.Errorf(outer.FirstChild(), fault.MissingPart, "expected ] on the line of its [")
	}
	return !spansLines
}

func (c *checker) checkInside(outer item, inside phrase) bool {
	if inside.index(broken) < len(inside) {
		return false
	}
	head, isGood := c.checkForms(inside)
	switch {
	case !isGood:
		return false
	case outer.kind == list:
		return c.checkElements(head)
	case outer.holds == inParameter || outer.holds == inTypedName:
		return c.checkParameterInside(outer, head)
	case outer.isSpaced && head.kindAt(0) == lowerName && head.kindAt(1) == equals: // the argument (name = value)
		return c.requireAfter(head, 1, "a value") && c.checkExpression(head[2:])
	case outer.holds == inPattern:
		return c.checkPattern(head)
	}
	return c.checkExpression(head)
}

// queueNested has the blocks, brackets and splices in p judged later. After a fault, only a block is.
func (c *checker) queueNested(p phrase, isGood bool) {
	for i := range p {
		switch nested := &p[i]; {
		case nested.kind == block:
			if !isGood {
				nested.holds = inUnknown
			}
			c.pending.Add(*nested)
		case !isGood:
		case nested.kind == parentheses || nested.kind == list:
			c.pending.Add(*nested)
		case nested.kind == plainOperator:
			warnOfOperatorRun(c.Checker, nested.Node)
		case nested.kind == literal:
			c.queueSplices(nested.Node)
		}
	}
}

func (c *checker) queueSplices(text tree.Node) {
	for part := text.FirstChild(); part.Exists(); part = part.Next() {
		if part.Role() == flat.Interpolation && part.LastChild() != part.FirstChild() && part.LastChild().Says("`") {
			c.pending.Add(item{Node: part, kind: parentheses})
		}
	}
}

// requireAfter checks that something follows item i. what says what should.
func (c *checker) requireAfter(p phrase, i int, what string) bool {
	return i+1 < len(p) || c.expected(p, i+1, fault.MissingOperand, what)
}

// requireBefore checks that something comes before item i.
func (c *checker) requireBefore(p phrase, i int, code, what string) bool {
	if i == 0 {
		c.ExpectedBefore(p[0].Node, code, what)
	}
	return i > 0
}

// expected reports that item i of p, which is not empty, is missing or is not what it has to be. It returns false.
func (c *checker) expected(p phrase, i int, code, what string) bool {
	switch {
	case i >= len(p):
		c.ExpectedAfter(p.last().Node, code, what)
	case p[i].kind == block:
		c.Errorf(p[i].token(), code, "expected %s, not an indented line", what)
	default:
		c.ExpectedInstead(p[i].token(), code, what)
	}
	return false
}

// refuse reports a fault at an item, and returns false. The format has a %s for the text of the item.
func (c *checker) refuse(at *item, code, format string) bool {
	c.Errorf(at.token(), code, format, check.Quote(at.token()))
	return false
}

// warn is refuse for a slip that Enso's parser lets through. It returns true.
func (c *checker) warn(at *item, code, format string) bool {
	c.Warningf(at.token(), code, format, check.Quote(at.token()))
	return true
}

// token returns the node at which to report a fault of an item: all of it, unless it takes several lines.
func (it *item) token() tree.Node {
	if (it.kind == block || it.Is("block_string")) && it.FirstChild().Exists() {
		return it.FirstToken()
	}
	return it.Node
}
