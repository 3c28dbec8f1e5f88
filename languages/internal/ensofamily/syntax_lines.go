package ensofamily

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the rules that depend on a line's place, and on the lines above it.

// A lineState is what is known about a line from its block.
type lineState struct {
	where    place
	indent   int // that of the block's first line
	isLast   bool
	hasFault bool // a line before this one has one, or the line above the block

	isArgument    bool // the line is one of the arguments that the tree has made no block of
	wasMisaligned bool // a line before this one is shallower than the block

	annotation tree.Node // the name of an @annotation that awaits its definition
	signature  string    // the name in a signature that has come since
}

// checkLines judges the lines of a file or a block.
func (c *checker) checkLines(outer tree.Node, where place) {
	lines := lineState{where: where, hasFault: where == inUnknown}
	if where != inFile {
		lines.indent = indentOf(outer.FirstToken())
	}
	for r := readLines(outer); !r.atEnd(); {
		c.items = r.line(c.items[:0])
		lines.isLast = r.atEnd()
		isGood := c.items.index(broken) == len(c.items) && c.checkLine(c.items, &lines)
		if !isGood {
			lines.afterFault(c.items)
		}
		c.queueNested(c.items, isGood)
	}
}

// afterFault keeps a faulty line from causing faults in those after it.
func (s *lineState) afterFault(line phrase) {
	s.hasFault, s.isArgument, s.annotation = true, false, tree.Node{}
	hasDefinition := slices.ContainsFunc(line, func(it item) bool { return it.kind == equals && it.isSpaced })
	if s.where == inExpression || s.where == inParameter || s.where == inArms && hasDefinition {
		s.where = inUnknown // a body whose head has lost its =, or lines that are indented too far
	}
}

func (c *checker) checkLine(line phrase, lines *lineState) bool {
	if !c.isToday {
		return c.check2020(line)
	}
	indent := indentOf(line[0].FirstToken())
	if indent < lines.indent && lines.hasFault {
		return false // the fault has probably upset the layout
	}
	markBlock(line)
	where := lines.placeOf(indent)
	if !c.checkLineEnd(line, where) {
		return false
	}
	found, isGood := c.checkLineIn(where, line)
	if !isGood {
		return false
	}
	if where == inBody && lines.isLast && found.kind == function {
		found.kind = otherStatement // the last line of a body takes no annotation
	}
	if where != inUnknown {
		c.checkAnnotated(line, found, lines)
	}
	c.checkLayout(line, indent, lines)
	return true
}

// placeOf returns the place of the next line, which has that indent.
func (s *lineState) placeOf(indent int) place {
	switch {
	case s.isArgument:
		return inExpression
	case indent > s.indent:
		return inUnknown // as in a file that is an excerpt from a body or a type
	}
	return s.where
}

func (c *checker) checkLineIn(where place, line phrase) (found statement, isGood bool) {
	if startsImport(line) {
		if where == inType || where == inArms || where == inParameter {
			return found, c.refuse(&line[0], fault.MisplacedStatement, "%s starts an import, which cannot stand here")
		}
		return found, c.checkImport(line)
	}
	head, isGood := c.checkForms(line)
	switch {
	case !isGood:
		return found, false
	case where == inArms:
		return found, c.checkArm(head)
	case where == inParameter:
		return found, c.checkParameter(head)
	case where == inExpression:
		return found, c.checkExpression(withoutLeadingOperator(head))
	}
	return c.checkStatement(head, where)
}

// withoutLeadingOperator returns the operand of a line such as . map f, or else all of the line.
func withoutLeadingOperator(line phrase) phrase {
	if kind := line[0].kind; (kind == plainOperator || kind == dot) && len(line) > 1 && line[1].isSpaced {
		return line[1:]
	}
	return line
}
