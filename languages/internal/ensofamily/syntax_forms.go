package ensofamily

import "github.com/treesitterliterals/tree-sitter-literals/internal/fault"

// This file has the forms that keywords divide into parts: if, case and the \ lambda.
// The last part of one runs to the end of its line or bracket, or to the next keyword of a form around it.

// A keyword is one that starts a part of a form.
type keyword uint8

const (
	noKeyword keyword = iota
	ifKeyword
	thenKeyword
	elseKeyword
	caseKeyword
	ofKeyword
	lambdaStart
	lambdaArrow
	keywordCount
)

// successors has the keyword that may end each part.
var successors = [keywordCount]keyword{
	ifKeyword:   thenKeyword,
	thenKeyword: elseKeyword,
	caseKeyword: ofKeyword,
	lambdaStart: lambdaArrow,
}

func keywordOf(it *item) keyword {
	switch it.kind {
	case backslash:
		return lambdaStart
	case arrow:
		return lambdaArrow
	case lowerName:
		return keywordNamed(it.Text())
	}
	return noKeyword
}

func keywordNamed(word string) keyword {
	switch word {
	case "if":
		return ifKeyword
	case "then":
		return thenKeyword
	case "else":
		return elseKeyword
	case "case":
		return caseKeyword
	case "of":
		return ofKeyword
	}
	return noKeyword
}

// An openForm is the part of a form that is being read.
type openForm struct {
	keyword keyword
	start   int // where its keyword is
	end     int // after the item that starts a form inside it, or 0
}

// checkForms judges the forms in p. It returns the items before the first form, and one that stands for that form.
func (c *checker) checkForms(p phrase) (head phrase, isGood bool) {
	var awaited [keywordCount]int // by how many open forms
	head, c.forms = p, c.forms[:0]
	for i := range p {
		word := keywordOf(&p[i])
		switch {
		case word == noKeyword:
			continue
		case word == ifKeyword || word == caseKeyword || word == lambdaStart:
			if len(c.forms) == 0 {
				head = p[:i+1]
			} else {
				c.forms[len(c.forms)-1].end = i + 1
			}
		case awaited[word] == 0:
			c.warnOfStray(word, p, i)
			continue
		case !c.endParts(p[:i], word, &awaited):
			return nil, false
		}
		p[i].kind = form
		c.forms = append(c.forms, openForm{keyword: word, start: i})
		awaited[successors[word]]++
	}
	return head, c.endParts(p, keywordCount, &awaited)
}

// warnOfStray warns of a then or an else that belongs to no if, and so is a plain name.
func (c *checker) warnOfStray(word keyword, p phrase, i int) {
	if (word == thenKeyword || word == elseKeyword) && p.kindAt(i-1) != dot {
		c.warn(&p[i], fault.MisplacedToken, "this %s belongs to no if on its line, and is read as a name")
	}
}

// endParts judges the parts that end with p, from the innermost to the one that awaits next.
func (c *checker) endParts(p phrase, next keyword, awaited *[keywordCount]int) bool {
	for len(c.forms) > 0 {
		open := c.forms[len(c.forms)-1]
		c.forms = c.forms[:len(c.forms)-1]
		awaited[successors[open.keyword]]--
		part := p[open.start:]
		if open.end > 0 {
			part = p[open.start:open.end]
		}
		if successors[open.keyword] == next {
			return c.checkPart(open.keyword, part)
		}
		if !c.checkMayEnd(open.keyword, &part[0]) || !c.checkPart(open.keyword, part) {
			return false
		}
	}
	return true
}

// checkMayEnd checks that a form is whole if it ends with the part that start leads.
func (c *checker) checkMayEnd(word keyword, start *item) bool {
	switch word {
	case ifKeyword:
		return c.refuse(start, fault.MissingPart, "expected then on the line of this %s")
	case caseKeyword:
		return c.refuse(start, fault.MissingPart, "expected of on the line of this %s")
	case lambdaStart:
		return c.refuse(start, fault.MissingPart, "expected -> after the parameters of this %s")
	}
	return true
}

// checkPart judges one part of a form, which starts with its keyword.
func (c *checker) checkPart(word keyword, part phrase) bool {
	content := part[1:]
	switch {
	case word == lambdaStart:
		return c.checkParameters(content)
	case word == lambdaArrow:
		return c.requireAfter(part, 0, "a body") && c.checkExpression(content)
	case len(content) == 0 && word == ofKeyword:
		return c.warn(&part[0], fault.MissingPart, "expected an arm after %s")
	case len(content) == 0:
		return c.warn(&part[0], fault.MissingOperand, "expected an expression after %s")
	case word == ofKeyword:
		return c.checkArms(content)
	case word == elseKeyword && len(content) > 1 && content.last().kind == block:
		content.last().holds = inExpression // it is an argument of the whole conditional
		return c.checkExpression(content[:len(content)-1])
	}
	markBlock(content)
	return c.checkExpression(content)
}

// checkArms judges what follows of: an arm, a block of arms, or both.
func (c *checker) checkArms(p phrase) bool {
	if p.last().kind == block {
		p.last().holds = inArms
		p = p[:len(p)-1]
	}
	return len(p) == 0 || c.checkArm(p)
}

func (c *checker) checkArm(p phrase) bool {
	at := armArrow(p)
	if at == len(p) {
		return c.refuse(&p[0], fault.InvalidArm, "expected an arm, pattern -> body, but no spaced -> follows %s")
	}
	return c.requireBefore(p, at, fault.InvalidArm, "a pattern") &&
		c.checkPattern(p[:at]) &&
		(at+1 < len(p) || c.expected(p, at+1, fault.InvalidArm, "the body of the arm")) &&
		c.checkExpression(p[at+1:])
}

// armArrow returns where the arrow of an arm is, or len(p). It may be tight only in a line with no other spaced token.
func armArrow(p phrase) int {
	hasSpacedToken := false
	for i := range p {
		switch kind := p[i].kind; {
		case !p[i].isSpaced || kind == parentheses || kind == list || kind == block || kind == form:
		case kind == arrow:
			return i
		case i > 0:
			hasSpacedToken = true
		}
	}
	if hasSpacedToken {
		return len(p)
	}
	return p.index(arrow)
}
