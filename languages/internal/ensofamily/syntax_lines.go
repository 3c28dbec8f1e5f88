package ensofamily

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the rules that depend on a line's place, and on the lines above it.

// A lineState is what is known about a line from its block.
type lineState struct {
	where  place
	isLast bool

	annotation tree.Node // the name of an @annotation that awaits its definition
	signature  string    // the name in a signature that has come since
}

// afterFault keeps a faulty line from causing faults in those after it.
func (s *lineState) afterFault(line phrase) {
	s.annotation = tree.Node{}
	if s.where == inExpression && line.index(equals) < len(line) {
		s.where = inUnknown // a body whose head has lost its =, or lines that are indented too far
	}
}

func (c *checker) checkLineOfToday(line phrase, lines *lineState) bool {
	where := lines.where
	if where == inFile && line[0].isSpaced {
		where = inUnknown // an excerpt from a body or a type
	}
	found, isGood := c.checkLineIn(where, line)
	if !isGood {
		return false
	}
	if where == inBody && lines.isLast && found.kind == function {
		found.kind = otherStatement // the last line of a body takes no annotation
	}
	return where == inUnknown || c.checkAnnotated(line, found, lines)
}

func (c *checker) checkLineIn(where place, line phrase) (found statement, isGood bool) {
	if where != inType && where != inArms && where != inParameter && startsImport(line) {
		return found, c.checkImport(line) && c.checkNoBlockFollows(line)
	}
	if startsImport(line) {
		return found, c.refuse(&line[0], fault.MisplacedStatement, "a line that starts with %s is an import or an export")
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

// checkNoBlockFollows checks that the line after an import is no deeper. The tree makes no block of it.
func (c *checker) checkNoBlockFollows(line phrase) bool {
	next := line.last().TokenAfter()
	if !next.Exists() || indentOf(next) <= indentOf(line[0].Node) {
		return true
	}
	c.JoinNext(line.last().Node)
	c.ExpectedBefore(next, fault.InvalidImport, "no indent under an import,")
	return false
}

// checkAnnotated checks that an annotation is followed by its definition,
// with only other annotations and that definition's signature between them.
func (c *checker) checkAnnotated(line phrase, found statement, lines *lineState) bool {
	if waiting := lines.annotation; waiting.Exists() && !lines.allows(found) {
		c.refuseAnnotation(waiting)
		lines.annotation = tree.Node{}
	}
	switch {
	case found.kind == annotation:
		lines.annotation, lines.signature = line[1].Node, ""
	case found.kind == signature && lines.annotation.Exists():
		lines.signature = found.name
	default:
		lines.annotation = tree.Node{}
		return true
	}
	if lines.where == inFile {
		c.JoinNext(line.last().Node)
	}
	if lines.isLast || !isOneLineEnd(line.last().TokenAfter().GapBefore()) {
		c.refuseAnnotation(lines.annotation)
		lines.annotation = tree.Node{}
	}
	return true
}

// allows reports whether a statement may follow the annotation that is waiting.
func (s *lineState) allows(next statement) bool {
	if s.signature != "" {
		return next.kind == function && next.name == s.signature
	}
	return next.kind != otherStatement
}

func (c *checker) refuseAnnotation(name tree.Node) {
	c.refuse(&item{Node: name}, fault.MisplacedStatement,
		"expected a function or a constructor straight under the annotation @%s, or under its signature")
}

// isOneLineEnd reports whether a gap holds no comment and no empty line.
func isOneLineEnd(gap string) bool {
	lineEnds := strings.Count(gap, "\n") + strings.Count(gap, "\r") - strings.Count(gap, "\r\n")
	return lineEnds == 1 && !strings.Contains(gap, "#")
}
