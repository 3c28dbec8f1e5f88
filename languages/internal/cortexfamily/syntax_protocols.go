package cortexfamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// This file has the statements that start with `type` or `protocol`.

// seesTypeStatement reports whether `type` comes next as a keyword. Elsewhere it is a name.
func (r *reader) seesTypeStatement() bool {
	name := r.peek(1)
	if !r.sees("type") || !name.isName() || !startsTerm(name) {
		return false
	}
	return !name.startsLine || r.peek(2).is("=") && !r.peek(2).startsLine
}

func (r *reader) typeStatement() {
	r.topLevelKeyword()
	if r.wordAfterType(r.at, "=", "is") == "is" {
		r.annotation(typePlace{})
		r.conformance()
		return
	}
	isAlias := r.sees("alias") && r.peek(1).kind == wordToken && r.take("alias")
	r.unreservedName()
	isGeneric := r.seesMark("<")
	if isGeneric {
		r.typeParameters(!isAlias)
	}
	if t := r.next(); isGeneric && t.kind == operatorToken && !t.is("=") { // Epsil takes any for =
		r.warn(r.advance().span(), fault.MisplacedToken, "expected =, not %s", check.QuoteText(t.text))
	} else {
		r.expect("=", fault.MissingPart)
	}
	if !isAlias && r.seesVariants() {
		r.variants()
		return
	}
	r.annotation(typePlace{takesWhere: true, takesObject: !isAlias})
	if r.seesOnLine("is") {
		r.conformance()
	}
}

func (r *reader) topLevelKeyword() {
	if keyword := r.advance(); r.isInBlock {
		r.refuse(keyword.span(), fault.MisplacedStatement, "a %s is declared at the top level only", keyword.text)
	}
}

func (r *reader) unreservedName() {
	if name := r.boundName(); isKeyword(name.text) {
		r.refuseReserved(name)
	}
}

// seesVariants reports whether names come next, with bars between them, and one of them has parentheses.
func (r *reader) seesVariants() bool {
	for i := r.at; r.tokens[i].kind == wordToken; i += 2 {
		if after := &r.tokens[i+1]; !after.is("|") {
			return after.is("(") && !after.isSpaced
		}
	}
	return false
}

func (r *reader) variants() {
	for more := true; more; more = r.take("|") {
		r.typeName("the name of a variant")
		if r.seesTouching("(") {
			r.list(func() {
				r.label()
				r.annotation(typePlace{})
			})
		}
	}
}

// conformance reads `is P & Q`, and the constraints and the members that may follow.
func (r *reader) conformance() {
	r.expect("is", fault.InvalidType)
	for more := true; more; more = r.take("&") {
		if t := r.next(); !t.isName() || t.startsLine || t.is("let") || t.is("type") || t.is("alias") {
			r.expected(fault.MissingName, "the name of a protocol")
		}
		r.unreservedName()
	}
	if r.seesOnLine("where") {
		r.constraints()
		r.endType()
	}
	if r.seesOnLine("{") {
		r.members(r.implementation)
	}
}

func (r *reader) protocol() {
	r.topLevelKeyword()
	r.unreservedName()
	if !r.sees("{") {
		r.missingBrace("members")
		return
	}
	r.members(r.requirement)
}

// members reads braces whose members need no separator, and may have any number of semicolons.
func (r *reader) members(member func()) {
	r.items(context{}, func() {
		if !r.take(";") {
			member()
		}
	})
}

// requirement reads a member of a protocol.
func (r *reader) requirement() {
	switch {
	case r.take("function"):
		r.name()
		r.requiredSignature()
	case r.take("readonly") || r.take("readwrite"):
		r.name()
		r.expect(":", fault.InvalidHead)
		r.annotation(typePlace{})
	default:
		r.expectedInstead(fault.InvalidHead, "function, readonly or readwrite")
	}
}

func (r *reader) requiredSignature() {
	if !r.sees("(") {
		r.expected(fault.MissingPart, "parameters in ( )")
		return
	}
	hasResult := r.seesFunctionType()
	r.annotation(typePlace{})
	if !hasResult && (r.next().startsLine || r.sees("}") || r.sees(";")) {
		r.warn(r.last, fault.InvalidType, "expected -> and a type after )")
	}
}

// implementation reads a member of a conformance.
func (r *reader) implementation() {
	if !r.take("function") && !r.take("get") && !r.take("set") {
		r.expectedInstead(fault.InvalidHead, "function, get or set")
		return
	}
	r.name()
	r.signature(&head{isMember: true}, true)
	r.block(false)
}
