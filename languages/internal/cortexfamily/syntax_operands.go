package cortexfamily

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// This file has the operands of expressions, with their calls, indexes and members.

const interpolationOpener = `\(`

// startsPrimary reports whether t is of a kind that an operand starts with, if it has no prefix.
func startsPrimary(t *token) bool {
	return wordToken <= t.kind && t.kind <= pragmaToken || t.kind == openerToken
}

func (r *reader) seesOperand() bool {
	switch t := r.next(); t.text {
	case "break", "continue", "do", "if", "match":
		return true
	default:
		return isPrefix(t) || startsPrimary(t) && !isKeyword(t.text)
	}
}

// missingLeftOperand fails at the first token of a statement or an element, which starts no operand.
func (r *reader) missingLeftOperand(what string) {
	if t := r.next(); infixLevel(t.text) != noLevel {
		r.failAt(t.span(), fault.MissingOperand, "expected an operand before %s", t.text)
	} else {
		r.expectedInstead(fault.MisplacedToken, what)
	}
}

func (r *reader) postfixed() outline {
	operand := r.primary()
	for t := r.next(); !t.isSpaced; t = r.next() {
		isPath := operand.shape == nameShape || operand.shape == booleanShape || operand.shape == pathShape
		switch {
		case t.is("["):
			r.list(func() { r.element("an index") })
		case operand.shape == numberShape:
			return operand
		case t.is("("):
			r.list(r.argument)
			isPath = false
		case r.take("."):
			r.member()
		default:
			return operand
		}
		operand.shape = otherShape
		if isPath {
			operand.shape = pathShape
		}
	}
	return operand
}

// member reads the `name` or the `(Protocol.name)` after a dot.
func (r *reader) member() {
	isQualified := r.sees("(") && r.open()
	r.name()
	if isQualified {
		r.expect(".", fault.MissingName)
		r.name()
		r.expect(")", fault.MissingPart)
	}
}

func (r *reader) primary() outline {
	operand := outline{first: r.at}
	switch t := r.next(); {
	case !r.seesOperand() || r.seesNextStatement():
		r.expected(fault.MissingOperand, "an operand")
	case t.isName():
		operand.shape = r.word()
	case t.kind == numberToken:
		r.advance()
		operand.shape = numberShape
	case t.kind == stringToken:
		r.text()
	case t.kind == pragmaToken:
		r.pragma()
	case t.is("("):
		return r.group()
	case t.is("["):
		r.list(func() { r.spreadOrElement("an element") })
	case t.is("{"):
		r.braces(func() outline { return r.spreadOrElement("an element") }, false)
	default:
		r.advance()
	}
	return operand
}

// word reads an operand that starts with a word.
func (r *reader) word() shape {
	switch word := r.next().text; {
	case word == "if":
		r.ifStatement()
	case word == "match":
		r.match()
	case r.take("do"):
		r.block(r.isInLoop)
	case word == "break" || word == "continue":
		r.jump()
	default:
		return shapeOfWord(r.advance().text)
	}
	return otherShape
}

func shapeOfWord(word string) shape {
	switch {
	case isNumberWord(word):
		return numberShape
	case isBoolean(word):
		return booleanShape
	}
	return nameShape
}

// text reads a string. Each of its interpolations is a program of its own.
func (r *reader) text() {
	whole := r.advance().span()
	for r.sees(interpolationOpener) {
		r.items(context{}, r.separatedStatement)
	}
	r.last = whole
}

func (r *reader) pragma() {
	switch r.advance().text {
	case "#line", "#column", "#filename", "#url", "#date", "#time":
	default:
		if r.seesOnLine("(") {
			r.list(func() { r.element("an argument") })
		}
	}
}

// element reads an expression in a list. what names it, with its article.
func (r *reader) element(what string) outline {
	if r.next().kind == separatorToken {
		r.expectedInstead(fault.MisplacedSeparator, what)
	} else if !r.seesOperand() {
		r.missingLeftOperand(what)
	}
	return r.expression(noLevel)
}

func (r *reader) spreadOrElement(what string) outline {
	if first := r.at; r.take("...") {
		r.expression(noLevel)
		return outline{restShape, first}
	}
	return r.element(what)
}

func (r *reader) argument() {
	if !strings.HasPrefix(r.peek(1).text, ":=") && r.label() {
		r.expression(noLevel)
	} else {
		r.spreadOrElement("an argument")
	}
}

// group reads parentheses: a group, a tuple, or the parameters of a lambda.
func (r *reader) group() outline {
	whole := outline{namesShape, r.at}
	arrow := infixLevel(r.tokens[r.after(r.at)].text)
	if arrow == lambdaLevel && !r.isInGuard {
		r.lambdaParameters(map[string]bool{}, true)
		return outline{parametersShape, whole.first}
	}
	var inner outline
	count := r.list(func() {
		inner = r.element("an expression")
		if arrow == pairLevel && inner.shape == nameShape && r.take(":") {
			r.annotation(typePlace{})
		}
		if inner.shape != nameShape && inner.shape != namesShape {
			whole.shape = otherShape
		}
	})
	switch {
	case count == 0 && arrow != pairLevel:
		r.failAt(r.last, fault.EmptyGroup, "expected an expression before )")
	case count == 1 && inner.shape == equationShape:
		return outline{otherShape, inner.first}
	case count == 1:
		return inner
	}
	return whole
}

// lambdaParameters reads names and tuples of them. Only those in the outer parentheses have types.
func (r *reader) lambdaParameters(names map[string]bool, takesTypes bool) {
	r.list(func() {
		switch t := r.next(); {
		case t.is("(") && r.peek(1).is(")"):
			r.failAt(r.peek(1).span(), fault.EmptyGroup, "expected a name before )")
		case t.is("("):
			r.lambdaParameters(names, false)
		case t.kind == separatorToken:
			r.expectedInstead(fault.MisplacedSeparator, "a parameter")
		case isKeyword(t.text) || isNumberWord(t.text):
			r.expected(fault.MissingName, "a name")
		default:
			r.addName(names, r.name())
			if takesTypes && r.take(":") {
				r.annotation(typePlace{})
			}
		}
	})
}

// braces reads a set or a dictionary. One pair, or a lone -> at the start, makes it a dictionary.
func (r *reader) braces(element func() outline, isPattern bool) {
	var firstOther *token
	var keys map[string]bool
	start, isDictionary := r.at+1, false
	r.list(func() {
		if r.at == start && r.sees("->") && (r.peek(1).is(",") || r.peek(1).is("}")) {
			isDictionary = r.take("->")
			return
		}
		switch entry := element(); {
		case entry.shape == restShape:
			keys = nil // what is spread may be overridden
		case entry.shape == pairShape:
			isDictionary, keys = true, r.addKey(keys, entry)
		case firstOther == nil:
			firstOther = &r.tokens[entry.first]
		}
	})
	const message = "expected key -> value, as in the other entries"
	switch {
	case !isDictionary || firstOther == nil:
	case isPattern && firstOther == &r.tokens[start]: // Epsil takes such a pattern for a set
		r.warn(firstOther.span(), fault.MissingPart, message)
	default:
		r.refuse(firstOther.span(), fault.MissingPart, message)
	}
}

// addKey adds the key of a pair to keys, if it is one name or one plain string.
func (r *reader) addKey(keys map[string]bool, pair outline) map[string]bool {
	key := &r.tokens[pair.first]
	if r.failed || !key.isName() && key.kind != stringToken || infixLevel(r.tokens[pair.first+1].text) != pairLevel {
		return keys
	}
	name := strings.Trim(key.text, "\"`")
	if keys[name] {
		r.refuse(key.span(), fault.RedefinedName, "the key %s is here twice", check.QuoteText(key.text))
	}
	if keys == nil {
		keys = map[string]bool{}
	}
	keys[name] = true
	return keys
}
