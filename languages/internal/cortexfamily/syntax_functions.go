package cortexfamily

import (
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// This file has the definitions of functions.

// A head has what one part of a function's head has to know of the others. Each token is nil if there is none.
type head struct {
	isHeld         bool
	isMember       bool
	typeParameters *token
	literal        *token // a parameter that is one
}

// seesDefinition reports whether `function` comes next, or a head and its =. Either may follow `hold`.
func (r *reader) seesDefinition() bool {
	name := r.at
	if r.sees("hold") && r.peek(1).kind == wordToken && !r.peek(1).startsLine {
		name++
	}
	if r.tokens[name].kind != wordToken {
		return false
	}
	opener := &r.tokens[name+1]
	return r.tokens[name].is("function") || opener.is("(") && !opener.isSpaced && r.endsHead(r.after(name+1))
}

// endsHead reports whether the tokens from i on are what a definition has between its parameters and its value.
func (r *reader) endsHead(i int) bool {
	if r.tokens[i].is("=") {
		return true
	}
	for first := i; isEffect(r.tokens[i].text) || isLaw(r.tokens[i].text); i++ {
		if i > first && r.tokens[i].startsLine {
			return false
		}
	}
	return r.tokens[i].is("->") && r.wordAfterType(i+1, "=") != ""
}

// wordAfterType returns the first of words that stands outside all brackets, on the line that goes on at token i.
func (r *reader) wordAfterType(i int, words ...string) string {
	const farthest = 1000 // in tokens; it keeps the search short when a < is never closed
	angles := 0
	for range farthest {
		t := &r.tokens[i]
		switch {
		case t.kind == endToken || t.kind == closerToken || t.is(";"):
			return ""
		case t.startsLine && (angles == 0 || t.startsItem):
			return ""
		case angles == 0 && slices.Contains(words, t.text):
			return t.text
		case t.kind == operatorToken:
			angles = max(0, angles+anglesOpenedBy(t))
		}
		i = r.after(i)
	}
	return ""
}

func anglesOpenedBy(t *token) int {
	closed := strings.Count(t.text, ">") - strings.Count(t.text, "->") - strings.Count(t.text, "=>")
	if t.isSpaced {
		return -closed
	}
	return strings.Count(t.text, "<") - closed
}

func (r *reader) definition() {
	var h head
	if r.sees("hold") && r.peek(1).kind == wordToken {
		h.isHeld = r.take("hold")
	}
	hasBlock := r.take("function")
	r.boundName()
	if hasBlock && r.seesMark("<") {
		h.typeParameters = r.next()
		r.typeParameters(false)
	}
	r.signature(&h, hasBlock)
	if r.sees("where") {
		r.constraintsOfHead(&h)
	}
	if h.literal != nil && (h.isHeld || h.typeParameters != nil) {
		r.refuse(h.literal.span(), fault.InvalidHead, "a function with hold or with type variables takes no literal")
	}
	if hasBlock {
		r.block(false)
		return
	}
	r.expect("=", fault.InvalidHead)
	r.functionValue(noLevel)
}

// functionValue reads the expression that is the body of a function.
func (r *reader) functionValue(loosest level) outline {
	wasInLoop := r.isInLoop
	r.isInLoop = false
	value := r.expression(loosest)
	r.isInLoop = wasInLoop
	return value
}

func (r *reader) constraintsOfHead(h *head) {
	if h.typeParameters != nil {
		r.refuse(r.next().span(), fault.InvalidHead, "a function has type variables in < > or after where, not both")
	}
	h.typeParameters = r.next()
	r.constraints()
	r.endType()
}

// signature reads the parameters, the effects and the type of the result.
func (r *reader) signature(h *head, hasBlock bool) {
	if !r.sees("(") {
		r.expected(fault.MissingPart, "parameters in ( )")
		return
	}
	r.list(func() { r.parameter(h) })
	r.effectsAndLaws(h)
	if !r.take("->") {
		return
	}
	if r.sees("{") || r.sees("=") || r.sees("where") {
		r.warn(r.last, fault.InvalidType, "expected a type after ->")
		return
	}
	r.annotation(typePlace{isBeforeBlock: hasBlock})
}

func (r *reader) parameter(h *head) {
	if r.seesLiteralParameter() {
		h.literal = r.next()
		r.literalParameter()
		return
	}
	if r.sees("bind") && r.peek(1).isName() && !r.peek(1).startsLine {
		if bind := r.advance(); !h.isHeld {
			r.refuse(bind.span(), fault.InvalidHead, "only a function with hold can bind a parameter")
		}
	}
	if r.next().kind == separatorToken {
		r.expectedInstead(fault.MisplacedSeparator, "a parameter")
	}
	r.name()
	if r.take(":") {
		r.annotation(typePlace{})
	}
}

func (r *reader) seesLiteralParameter() bool {
	t := r.next()
	if t.is("-") || t.is("+") {
		t = r.peek(1)
		return t.kind == numberToken || t.is("Infinity") || t.is("oo")
	}
	return t.kind == numberToken || t.kind == stringToken || isLiteralWord(t.text)
}

func (r *reader) literalParameter() {
	if r.next().kind == operatorToken {
		r.advance()
	}
	r.advance()
	if r.sees(interpolationOpener) {
		r.failAt(r.next().span(), fault.InvalidHead, "a string that is a parameter takes no interpolation")
	}
}

func (r *reader) effectsAndLaws(h *head) {
	var effects, laws []string
	for {
		switch word := r.next(); {
		case isEffect(word.text):
			effects = r.effect(effects)
		case !isLaw(word.text):
			return
		case h.isHeld || h.isMember:
			r.failAt(word.span(), fault.InvalidHead, "a member, or a function with hold, cannot be %s", word.text)
		case slices.Contains(laws, word.text):
			r.failAt(word.span(), fault.InvalidHead, "%s is here twice", word.text)
		default:
			laws = append(laws, r.advance().text)
		}
	}
}

// effect reads an effect, and adds it to those before it.
func (r *reader) effect(before []string) []string {
	standsAlone := func(word string) bool { return word == "pure" || word == "any" }
	switch word := r.advance(); {
	case slices.Contains(before, word.text):
		r.failAt(word.span(), fault.InvalidType, "%s is here twice", word.text)
	case len(before) > 0 && (standsAlone(word.text) || standsAlone(before[0])):
		r.failAt(word.span(), fault.InvalidType, "the effects %s and %s exclude each other", before[0], word.text)
	default:
		return append(before, word.text)
	}
	return before
}
