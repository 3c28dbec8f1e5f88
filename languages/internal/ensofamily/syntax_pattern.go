package ensofamily

import "github.com/treesitterliterals/tree-sitter-literals/internal/fault"

// checkPattern judges the pattern of an arm or of an assignment: a name, a literal, or a constructor with patterns.
// Any of these may have a type. As in Enso's parser, sections and the inside of vectors are not looked into.
func (c *checker) checkPattern(p phrase) bool {
	if !c.checkExpression(p) {
		return false
	}
	p = p.withoutType()
	if len(p) == 0 || p.isSection() || p.index(equals) < len(p) {
		return true
	}
	if operator := p.spacedOperator(); operator != nil {
		return operator.kind == dot && p.isQualifiedName() || c.refuseInPattern(operator)
	}
	if p[0].kind == lowerName && len(p) > 1 && p.wordLength() == 1 {
		return c.refuse(&p[0], fault.InvalidTarget, "only a constructor takes arguments in a pattern, and %s is none")
	}
	for len(p) > 0 {
		length := p.wordLength()
		if !c.checkPatternWord(p[:length]) {
			return false
		}
		p = p[length:]
	}
	return true
}

// checkPatternWord judges a part of a pattern that has no blank in it.
func (c *checker) checkPatternWord(word phrase) bool {
	word = word[:word.index(colon)]
	switch {
	case len(word) == 1:
		word[0].holds = inPattern
		return true
	case word.kindAt(0) == twoDots:
		return c.refuseInPattern(&word[0])
	case len(word) == 0 || word[0].kind.isOperator() || word.last().kind.isOperator() || word.isQualifiedName():
		return true
	}
	for i := range word {
		if word[i].kind.isOperator() && word[i].kind != dot {
			return c.refuseInPattern(&word[i])
		}
	}
	return word[1].kind != dot || c.refuseInPattern(&word[1])
}

func (c *checker) refuseInPattern(operator *item) bool {
	if operator.kind == dot {
		return c.refuse(operator, fault.InvalidTarget, "in a pattern, %s only joins names")
	}
	return c.refuse(operator, fault.InvalidTarget, "a pattern cannot hold the operator %s")
}

// withoutType returns the part of p before a colon that has a blank after it.
func (p phrase) withoutType() phrase {
	for i := range p {
		if p[i].kind == colon && !p.isTightAt(i+1) {
			return p[:i]
		}
	}
	return p
}

// isSection reports whether p starts or ends with an operator that has a blank on its other side.
func (p phrase) isSection() bool {
	return p[0].kind.isOperator() && !p.isTightAt(1) || p.last().kind.isOperator() && p.last().isSpaced
}

// spacedOperator returns the first operator with a blank on each side, or nil.
func (p phrase) spacedOperator() *item {
	for i := range p {
		if p[i].kind.isOperator() && p[i].isSpaced && !p.isTightAt(i+1) {
			return &p[i]
		}
	}
	return nil
}

// qualifiedNameLength returns how many items at the start of p are names with dots between them.
func (p phrase) qualifiedNameLength() int {
	if !p.kindAt(0).isName() {
		return 0
	}
	length := 1
	for p.kindAt(length) == dot && p.kindAt(length+1).isName() && p[length].isSpaced == p[length+1].isSpaced {
		length += 2
	}
	return length
}

func (p phrase) isQualifiedName() bool { return len(p) > 0 && p.qualifiedNameLength() == len(p) }
