package cortexfamily

import (
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// This file has the operators of expressions.

// An outline is what the rules have to know of an expression or a pattern that has been read.
type outline struct {
	shape shape
	first int // the index of its first token, inside any parentheses around it
}

type shape uint8

const (
	otherShape shape = iota
	nameShape
	booleanShape
	numberShape
	pathShape       // members and indexes of a name
	namesShape      // a tuple of names
	parametersShape // what a lambda has in parentheses
	pairShape       // key -> value
	equationShape   // a comparison by =, with no parentheses around it
	assignmentShape
	restShape // ...name in a pattern
)

func (r *reader) expression(loosest level) outline { return r.expressionFrom(loosest, false) }

// expressionFrom reads operands and the operators between them, down to a level. Only a statement assigns by =.
func (r *reader) expressionFrom(loosest level, isStatement bool) outline {
	if r.expressionDepth == deepestExpression {
		r.tooDeep(deepestExpression)
		return outline{}
	}
	r.expressionDepth++
	left := r.prefixed()
	for more := true; more; {
		left.shape, more = r.operation(left, loosest, isStatement)
	}
	r.expressionDepth--
	return left
}

// operation reads one operator that applies to left, and its other operands. It returns the shape of the whole.
func (r *reader) operation(left outline, loosest level, isStatement bool) (whole shape, found bool) {
	switch t := r.next(); {
	case t.kind == separatorToken || t.kind == closerToken || t.startsLine && r.isInArm:
		return left.shape, false
	case r.takePostfix():
	case loosest <= conditionalLevel && r.seesOnLine("if"):
		r.conditional()
	case loosest <= comparisonLevel && r.seesOnLine("is"):
		r.typeTest()
	case isStatement && r.sees("=") && r.seesInfix() != noLevel && r.isTarget(left):
		r.assignment()
		return assignmentShape, true
	case r.seesInfix() != noLevel:
		return r.infixOperation(left, loosest)
	case loosest <= productLevel && left.shape == numberShape && !t.isSpaced && startsFactor(t):
		r.expression(productLevel.ofRightOperand())
	default:
		return left.shape, false
	}
	return otherShape, true
}

func startsFactor(t *token) bool { return startsPrimary(t) && t.kind != latexToken }

// takePostfix takes a factorial, or a power in superscript.
func (r *reader) takePostfix() bool {
	t := r.next()
	if t.isSpaced {
		return false
	}
	first, _ := utf8.DecodeRuneInString(t.text)
	isPower := t.kind == wordToken && r.syntax.IsPower != nil && r.syntax.IsPower(first)
	if isPower || t.is("!") && !r.seesNotIn() {
		r.advance()
		return true
	}
	return false
}

func (r *reader) seesNotIn() bool { return r.sees("!") && r.peek(1).is("in") && !r.peek(1).isSpaced }

// infix returns the level of the next operator, and the token after that operator.
func (r *reader) infix() (level, *token) {
	if r.seesNotIn() {
		return comparisonLevel, r.peek(2)
	}
	return infixLevel(r.next().text), r.peek(1)
}

// seesLooseInfix reports whether an infix operator comes next with a blank before it only. It then ends an expression.
func (r *reader) seesLooseInfix() bool {
	found, after := r.infix()
	return found != noLevel && r.next().isSpaced && !after.isSpaced
}

// seesInfix returns the level of the next operator, if that joins what is before it to what is after.
func (r *reader) seesInfix() level {
	found, after := r.infix()
	if r.next().isSpaced && !after.isSpaced {
		return noLevel
	}
	return found
}

func (r *reader) failAtLooseInfix() {
	t := r.next()
	if _, after := r.infix(); !startsPrimary(after) && !isPrefix(after) {
		r.failAt(t.span(), fault.MissingOperand, "expected an operand after %s", t.text)
	}
	r.failAt(t.span(), fault.OperatorSpacing, "%s needs a blank on both sides or on neither", t.text)
}

func (r *reader) takeInfix() {
	t := r.next()
	_, after := r.infix()
	if r.seesNotIn() {
		r.advance()
	}
	r.advance()
	switch {
	case t.is(oldArrow):
		r.refuse(t.span(), fault.MisplacedToken, "expected =>, not %s", oldArrow)
	case !t.isSpaced && after.isSpaced && r.seesOperand():
		r.warn(t.span(), fault.OperatorSpacing, "%s should have a blank on both sides or on neither", t.text)
	}
}

func (r *reader) infixOperation(left outline, loosest level) (whole shape, found bool) {
	operator, own := r.next(), r.seesInfix()
	if own < loosest || own == lambdaLevel && r.isInGuard {
		return left.shape, false
	}
	if own == lambdaLevel {
		r.lambda(left, lambdaLevel)
		return otherShape, true
	}
	r.takeInfix()
	right := r.expression(own.ofRightOperand())
	switch {
	case own == assignLevel:
		r.checkAssigned(left)
		return assignmentShape, true
	case own == pipeLevel:
		r.stageLambdas(right)
	case own == pairLevel:
		r.checkKey(left, operator)
		return pairShape, true
	case operator.is("="):
		return equationShape, true
	}
	return otherShape, true
}

// isTarget reports whether the = after left, which starts a statement, assigns to it.
func (r *reader) isTarget(left outline) bool {
	if left.shape == namesShape {
		r.refuse(r.next().span(), fault.InvalidTarget, "expected := to assign to a tuple, or == to compare it")
	}
	return left.shape == nameShape || left.shape == pathShape && !isBoolean(r.tokens[left.first].text)
}

func (r *reader) assignment() {
	r.takeInfix()
	if value := r.expression(assignLevel); value.shape == equationShape {
		const message = "only the first = of a statement assigns; write := to assign again, or == to compare"
		r.refuse(r.tokens[value.first].span(), fault.InvalidTarget, message)
	}
}

func (r *reader) checkAssigned(target outline) {
	if word := &r.tokens[target.first]; target.shape != otherShape && isLiteralWord(word.text) {
		r.refuseReserved(word)
	}
}

// checkKey refuses the arrow of a pair after what looks like the parameters of a lambda.
func (r *reader) checkKey(key outline, arrow *token) {
	isParameter := false
	if key.shape == nameShape && key.first > 0 {
		before := &r.tokens[key.first-1]
		isParameter = before.is("(") || before.kind == operatorToken && before.text[len(before.text)-1] == '='
	}
	if isParameter || key.shape == namesShape || key.shape == parametersShape {
		r.refuse(arrow.span(), fault.MisplacedToken, "expected => after the parameters of a lambda, not %s", arrow.text)
	}
}

// lambda reads the arrow and the body that follow parameters.
func (r *reader) lambda(parameters outline, loosest level) (body outline) {
	if s := parameters.shape; s != nameShape && s != booleanShape && s != parametersShape {
		r.failAt(r.next().span(), fault.MissingName, "expected a name, or names in ( ), before %s", r.next().text)
	}
	r.takeInfix()
	return r.functionValue(loosest)
}

// stageLambdas reads the lambdas straight after a pipe, which end at the next pipe.
func (r *reader) stageLambdas(parameters outline) {
	for r.seesInfix() == lambdaLevel && !r.isInGuard {
		parameters = r.lambda(parameters, pipeLevel.ofRightOperand())
	}
}

// conditional reads the `if c else b` after a value.
func (r *reader) conditional() {
	r.advance()
	r.condition(conditionalLevel.ofRightOperand())
	r.expect("else", fault.MissingPart)
	r.expression(conditionalLevel)
}

// typeTest reads the `is T` after a value.
func (r *reader) typeTest() {
	r.advance()
	switch after := r.peek(1); {
	case r.next().startsLine:
		r.expected(fault.InvalidType, "a type")
	case r.next().kind == wordToken && !after.is("|") && !after.is("&") && !after.is("<") && !after.is("->"):
		r.typeName("a type")
	default:
		r.annotation(typePlace{})
	}
}

func (r *reader) prefixed() outline {
	if !isPrefix(r.next()) {
		return r.postfixed()
	}
	whole := outline{first: r.at}
	prefix := r.prefix()
	if r.expression(prefixLevel).shape == numberShape && keepsNumber(prefix) {
		whole.shape = numberShape
	}
	return whole
}

// prefix reads a run of prefix operators.
func (r *reader) prefix() string {
	t := r.advance()
	if r.next().isSpaced && !r.next().startsLine && r.seesOperand() {
		r.failAt(t.span(), fault.OperatorSpacing, "the prefix %s has to touch its operand", check.QuoteText(t.text))
	} else if r.next().isSpaced {
		r.expected(fault.MissingOperand, "an operand")
	}
	return t.text
}
