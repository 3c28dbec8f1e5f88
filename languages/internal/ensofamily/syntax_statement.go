package ensofamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
)

// This file tells the kinds of statement apart, and judges each.

// A statement is what a line has turned out to be, as far as the lines around it care.
type statement struct {
	kind statementKind
	name string // of a function or a signature
}

type statementKind uint8

const (
	otherStatement statementKind = iota
	annotation
	signature
	function
	constructor
)

func (c *checker) checkStatement(line phrase, where place) (found statement, isGood bool) {
	if line[0].kind != private {
		return c.checkPublicStatement(line, where)
	}
	if len(line) > 1 {
		if found, isGood = c.checkPublicStatement(line[1:], where); !isGood {
			return found, false
		}
	} else if next, isDeeper := c.deeperLineAfter(line); isDeeper {
		return found, c.refuse(&next, fault.MisplacedStatement, "private takes no indented lines, but %s starts one")
	}
	isDefinition := found.kind == function || found.kind == constructor
	if where == inUnknown || where != inBody && isDefinition || where == inFile && len(line) == 1 {
		return found, true
	}
	return found, c.refuse(&line[0], fault.MisplacedToken,
		"%s marks a file, a constructor, or a function that is in no body")
}

func (c *checker) checkPublicStatement(line phrase, where place) (found statement, isGood bool) {
	switch {
	case line[0].kind == atSign && line.kindAt(1) == lowerName:
		return statement{kind: annotation}, c.checkExpression(line[2:])
	case line.saysAt(0, "type"):
		return found, c.checkType(line)
	case where == inType && line[0].kind == capitalName && !line.isTightAt(1):
		return statement{kind: constructor}, c.checkFieldsAndBlock(line[1:], inParameter)
	case where == inType && line[0].kind == plainOperator:
		line[0].kind = lowerName // an operator that the type defines
	}
	at, isGood := c.findDivider(line)
	switch {
	case !isGood:
		return found, false
	case line.kindAt(at) == equals:
		return c.checkDefinition(line, at, where)
	case line.kindAt(at) == colon:
		isGood = c.checkTypeAnnotation(line, at)
		if line[:at].isQualifiedName() {
			return statement{signature, line[:at].text()}, isGood
		}
		return found, isGood && c.checkIsNoMember(line, where)
	}
	return found, c.checkIsNoMember(line, where) && c.checkExpression(line)
}

// checkIsNoMember checks that an expression does not stand among the members of a type.
func (c *checker) checkIsNoMember(line phrase, where place) bool {
	return where != inType || line[0].kind == atSign || c.refuse(&line[0], fault.MisplacedStatement,
		"a type holds constructors, definitions and signatures, but %s starts an expression")
}

// findDivider returns where the = or the : is that divides a statement or a parameter, or len(p).
// That is the first spaced =; or else the first spaced :; or else a tight one in the first word.
func (c *checker) findDivider(p phrase) (at int, isGood bool) {
	at = len(p)
	isInFirstWord := true
	for i := range p {
		it := &p[i]
		isInFirstWord = isInFirstWord && (i == 0 || p.isTightAt(i))
		if !it.kind.isOperator() || !it.isSpaced && !isInFirstWord {
			continue
		}
		isFoundTight := at < len(p) && !p[at].isSpaced
		switch {
		case (it.kind == equals || it.kind == colon) && it.isSpaced && p.isTightAt(i+1):
			return i, c.refuseLopsided(it)
		case it.kind == equals && it.isSpaced:
			return i, true
		case it.kind == equals && p.kindAt(at) != equals,
			it.kind == colon && (at == len(p) || it.isSpaced && isFoundTight):
			at = i
		case it.isSpaced && isFoundTight && (it.kind == plainOperator || it.kind == dot || it.kind.needsBothSides()):
			at = len(p)
		}
	}
	return at, true
}

func (c *checker) checkTypeAnnotation(line phrase, at int) bool {
	return c.requireBefore(line, at, fault.MissingOperand, "a name") &&
		c.checkExpression(line[:at]) &&
		c.requireAfter(line, at, "a type") &&
		c.checkExpression(line[at+1:])
}

func (c *checker) checkType(line phrase) bool {
	if line.kindAt(1) != capitalName {
		return c.expected(line, 1, fault.MissingName, "the capitalised name of a type")
	}
	return c.checkFieldsAndBlock(line[2:], inType)
}

// checkFieldsAndBlock judges what follows the name of a type or of a constructor.
func (c *checker) checkFieldsAndBlock(p phrase, blockHolds place) bool {
	if p.kindAt(len(p)-1) == block {
		p.last().holds = blockHolds
		p = p[:len(p)-1]
	}
	return c.checkFields(p)
}

// checkDefinition judges a function or an assignment, whose = is at item at.
func (c *checker) checkDefinition(line phrase, at int, where place) (found statement, isGood bool) {
	if !c.requireBefore(line, at, fault.MissingName, "a name") {
		return found, false
	}
	head, value := line[:at], line[at+1:]
	if head.saysAt(0, "foreign") {
		return found, c.checkForeign(line, at)
	}
	length := head.functionNameLength(where)
	switch {
	case length == 0 && where == inFile:
		return found, c.expected(line, 0, fault.InvalidHead, "the name of a function")
	case length == 0:
		return found, c.checkPattern(head) && c.requireAfter(line, at, "a value") && c.checkExpression(value)
	case !c.checkFunctionHead(head[length:]):
		return found, false
	case len(value) == 0:
		c.warn(&line[at], fault.MissingOperand, "expected a value or an indented body after %s")
	case where == inBody && len(head) == 1 && value[0].kind != block: // an assignment
		return found, (head[0].kind != plainOperator || c.refuseInPattern(&head[0])) && c.checkExpression(value)
	}
	return statement{function, head[:length].text()}, c.checkExpression(value)
}

// functionNameLength returns how many items at the start of a head name a function: f, +, or Type.f.
// Outside a body a capitalised name does too.
func (p phrase) functionNameLength(where place) int {
	word := p[:p.wordLength()]
	at := 0
	for word.kindAt(at) == capitalName && word.kindAt(at+1) == dot {
		at += 2
	}
	switch kind := word.kindAt(at); {
	case kind == lowerName || kind == plainOperator || kind == capitalName && where != inBody:
		return at + 1
	default:
		return 0
	}
}

// checkFunctionHead judges the parameters of a function, and the type of its result.
func (c *checker) checkFunctionHead(p phrase) bool {
	at := p.index(arrow)
	if !c.checkParameters(p[:at]) {
		return false
	}
	return at == len(p) || c.requireAfter(p, at, "the type of the result") && c.checkExpression(p[at+1:])
}

// checkForeign judges foreign language name parameters = text.
func (c *checker) checkForeign(line phrase, at int) bool {
	switch body := at + 1; {
	case line.kindAt(1) != lowerName:
		return c.expected(line, 1, fault.InvalidHead, "the name of a language")
	case line.kindAt(2) != lowerName:
		return c.expected(line, 2, fault.InvalidHead, "the name of a function")
	case !c.checkParameters(line[3:at]):
		return false
	case body == len(line) || line[body].Role() != flat.String:
		return c.expected(line, body, fault.MissingPart, "the text of a foreign function")
	default:
		return body == len(line)-1 || c.expected(line, body+1, fault.MisplacedToken, "the end of the line")
	}
}
