package cortexfamily

import (
	"math"
	"strconv"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// This file has `match`, its arms and their patterns.

func (r *reader) match() {
	r.advance()
	r.expression(noLevel)
	if !r.sees("{") {
		r.missingBrace("arms")
		return
	}
	var catchAll *token // the pattern of the arm before, if that matches everything
	r.items(context{isInBlock: r.isInBlock, isInLoop: r.isInLoop}, func() {
		before := catchAll
		catchAll = r.arm()
		if before != nil {
			r.refuse(before.span(), fault.InvalidArm, "this pattern matches everything, so its arm has to be the last")
		}
		r.separator()
	})
}

// arm reads an arm, and returns its pattern if that matches everything.
func (r *reader) arm() (catchAll *token) {
	r.isInGuard, r.isInArm = true, false
	if r.next().kind == separatorToken {
		r.expectedInstead(fault.MisplacedSeparator, "an arm")
	}
	if pattern := r.alternatives(); pattern.shape == nameShape {
		catchAll = &r.tokens[pattern.first]
	}
	if r.take("if") {
		catchAll = nil
		r.condition(noLevel)
	}
	if r.sees(oldArrow) || infixLevel(r.next().text) != lambdaLevel {
		r.expected(fault.InvalidArm, "=>")
	}
	r.advance()
	r.isInGuard, r.isInArm = false, true
	r.expression(noLevel)
	if r.failed {
		return nil
	}
	return catchAll
}

// alternatives reads patterns with bars between them.
func (r *reader) alternatives() outline {
	r.firstBinding = nil
	pattern := r.pattern()
	for r.seesMark("|") && infixLevel(r.next().text) == noLevel {
		r.takeStart(len("|"))
		r.pattern()
		pattern.shape = otherShape
		if r.firstBinding != nil {
			r.failAt(r.firstBinding.span(), fault.InvalidArm, "patterns with | between them cannot bind a name")
		}
	}
	return pattern
}

func (r *reader) pattern() outline {
	if first := r.at; r.take("==") {
		r.postfixed()
		return outline{otherShape, first}
	}
	return r.patternOperation(noLevel)
}

func (r *reader) patternOperation(loosest level) outline {
	if !r.enter() {
		return outline{}
	}
	left := r.patternOperand()
	for {
		own := r.seesInfix()
		if r.takePostfix() {
			left.shape = otherShape
			continue
		}
		if own == noLevel || own == lambdaLevel || own < loosest {
			break
		}
		left.shape = r.patternInfix(left, own)
	}
	r.leave()
	return left
}

func (r *reader) patternInfix(left outline, own level) shape {
	operator := r.next()
	if own == pairLevel && r.firstBinding == &r.tokens[left.first] {
		r.firstBinding = nil // it is a key
	}
	r.takeInfix()
	right := r.patternOperation(own.ofRightOperand())
	switch own {
	case pairLevel:
		r.checkKey(left, operator)
		return pairShape
	case rangeLevel:
		r.checkRange(left, right, operator)
	}
	return otherShape
}

func (r *reader) checkRange(low, high outline, dots *token) {
	if !r.isBound(low) || !r.isBound(high) {
		r.failAt(dots.span(), fault.InvalidArm, "a range in a pattern has a number on each side, and no step")
	} else if !r.failed && r.bound(low) > r.bound(high) {
		r.refuse(dots.span(), fault.InvalidArm, "this range is empty; put its lower bound first")
	}
}

func (r *reader) isBound(o outline) bool {
	return o.shape == numberShape && !r.tokens[o.first].is("NaN")
}

// bound returns the value of a number with its sign. It is NaN for one that Go spells otherwise.
func (r *reader) bound(number outline) float64 {
	text := r.tokens[number.first].text
	if isPrefix(&r.tokens[number.first]) {
		text += r.tokens[number.first+1].text
	}
	value, err := strconv.ParseFloat(strings.NewReplacer("_", "", "oo", "Inf").Replace(text), 64)
	if err != nil {
		return math.NaN()
	}
	return value
}

func (r *reader) patternOperand() outline {
	first, isSigned, isLiteral := r.at, false, true
	for isPrefix(r.next()) {
		isSigned, isLiteral = true, keepsNumber(r.prefix()) && isLiteral
	}
	operand := r.patternPrimary()
	switch {
	case !isSigned:
		return operand
	case operand.shape == numberShape && isLiteral:
		return outline{numberShape, first}
	}
	return outline{otherShape, first}
}

func (r *reader) patternPrimary() outline {
	operand := outline{first: r.at}
	switch t := r.next(); {
	case t.kind == numberToken || t.kind == stringToken:
		return r.primary()
	case t.isName():
		operand.shape = r.namePattern()
	case r.take("..."):
		if r.next().isName() && !r.next().startsLine {
			r.bind(r.advance())
		}
		operand.shape = restShape
	case t.is("(") || t.is("["):
		return r.sequencePattern()
	case t.is("{"):
		r.braces(r.pattern, true)
	default:
		r.expectedInstead(fault.InvalidArm, "a pattern")
	}
	return operand
}

// namePattern reads a literal word, a call, or a name and its type.
func (r *reader) namePattern() shape {
	name := r.advance()
	if r.seesTouching("(") {
		r.list(func() { r.pattern() })
		return otherShape
	}
	if isLiteralWord(name.text) || name.is("_") {
		return shapeOfWord(name.text)
	}
	r.bind(name)
	if !r.take(":") {
		return nameShape
	}
	r.annotation(typePlace{})
	return otherShape
}

func (r *reader) bind(name *token) {
	if r.firstBinding == nil && !name.is("_") {
		r.firstBinding = name
	}
}

// sequencePattern reads a list, a tuple, or one pattern in parentheses.
func (r *reader) sequencePattern() outline {
	whole, isList := outline{first: r.at}, r.sees("[")
	var inner outline
	hasRest := false
	count := r.list(func() {
		inner = r.pattern()
		if inner.shape == restShape && hasRest {
			r.refuse(r.tokens[inner.first].span(), fault.InvalidArm, "a list or a tuple has only one ...")
		}
		hasRest = hasRest || inner.shape == restShape
	})
	switch {
	case isList || count > 1:
		return whole
	case count == 0:
		r.failAt(r.last, fault.EmptyGroup, "expected a pattern before )")
	}
	return inner
}
