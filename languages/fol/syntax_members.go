package fol

import "github.com/treesitterliterals/tree-sitter-literals/internal/fault"

// This file has the rules for the declarations that have members: types and standards.

func (r *reader) typeDeclaration() {
	r.advance()
	r.takeBracket("[", (*reader).typeOptions)
	if !r.takeBracket("(", func(r *reader) { r.list((*reader).namedTypes) }) {
		r.namedTypes()
	}
}

// namedTypes reads the names of types, and their definitions.
func (r *reader) namedTypes() {
	count := r.names("the name of the type", (*reader).declareType)
	r.scoped(func(r *reader) { r.typeDefinitions(count) })
}

// typeDefinitions reads what follows the names of count types.
func (r *reader) typeDefinitions(count int) {
	if count == 1 {
		r.typeGenerics()
		r.takeBracket("(", func(r *reader) { r.list((*reader).anyType) })
	}
	colon := r.token
	r.expect(":", fault.InvalidHead)
	definitions := 1
	for r.typeDefinition(); definitions < count && r.take(","); definitions++ {
		r.typeDefinition()
	}
	r.checkCount(colon, count, definitions, "definition")
}

func (r *reader) typeGenerics() {
	if r.at("(") || r.at("[") {
		r.takeBracket(r.text, (*reader).generics)
	}
}

func (r *reader) typeDefinition() {
	switch {
	case r.at("ent"):
		r.typeMarker()
		r.memberBlock((*reader).entry)
	case r.at("rec"):
		r.typeMarker()
		r.memberBlock((*reader).record)
	case r.at("obj"):
		r.typeMarker()
		if r.at("=") {
			r.memberBlock((*reader).record)
		}
	case r.at("{") && !r.inside().at("fun"):
		r.memberBraces((*reader).record)
	case r.isName() && r.afterOptions().at("="):
		r.expected(fault.InvalidType, "rec, ent or obj")
	default:
		r.anyType()
	}
}

// typeMarker reads `rec`, `ent` or `obj`, whose square brackets have to be empty.
func (r *reader) typeMarker() {
	r.advance()
	r.takeBracket("[", func(r *reader) {
		if !r.atEnd() {
			r.expected(fault.InvalidOption, "]")
		}
	})
}

func (r *reader) memberBlock(read rule) {
	r.expect("=", fault.MissingPart)
	r.memberBraces(read)
}

func (r *reader) memberBraces(read rule) {
	r.scoped(func(r *reader) {
		r.noteMembers()
		r.expectBracket("{", read, fault.MissingPart)
	})
}

func (r *reader) record() { r.members((*reader).field) }

func (r *reader) entry() { r.members((*reader).variant) }

// members reads the members of a type. readData reads one that is no routine, alias or type.
func (r *reader) members(readData rule) {
	for !r.atEnd() {
		first := r.token
		r.member(readData)
		if !r.takeSeparator() && !r.atEnd() {
			r.missingSeparator(", or ;")
		}
		if r.failed {
			r.recover(first, func(r *reader) bool { return r.last.Says(",") && r.StartsLine() })
		}
	}
}

func (r *reader) member(readData rule) {
	switch {
	case r.at("+") && r.following().startsRoutine():
		r.advance()
		r.memberRoutine()
	case r.startsRoutine() && !r.following().at(":"):
		r.memberRoutine()
	case r.at("ali") || r.at("typ"):
		r.declaration()
	default:
		readData(r)
	}
}

// startsDataMember reports whether t is the sign or the keyword of a field or a variant.
func (t token) startsDataMember() bool {
	return t.at("var") || t.at("con") || t.at("lab") || t.isBindingSign() && !t.following().at("let")
}

func (r *reader) field() {
	if r.startsDataMember() {
		r.bindingKeyword()
	}
	r.names("the name of a field", (*reader).declareField)
	r.annotation(fault.MissingPart)
	if r.take("=") {
		r.expression()
	}
}

func (r *reader) variant() {
	if !r.startsDataMember() {
		r.expected(fault.MissingPart, "var, con or lab")
	}
	r.bindingKeyword()
	r.names("the name of a variant", (*reader).declareVariant)
	r.optionalAnnotation()
	if r.take("=") {
		r.expression()
	}
}

func (r *reader) standard() {
	r.keywordAndVisibility()
	r.declareType(r.name("the name of the standard"))
	r.expect(":", fault.InvalidHead)
	kind := r.text
	if kind != "pro" && kind != "blu" && kind != "ext" {
		r.expected(fault.InvalidType, "pro, blu or ext")
	}
	r.keywordAndVisibility()
	if kind == "pro" {
		r.memberBlock(func(r *reader) { r.statements((*reader).protocolMember) })
	} else {
		r.memberBlock(func(r *reader) { r.statements((*reader).standardMember) })
	}
}

func (r *reader) protocolMember() {
	if r.startsDataMember() && !r.at("con") {
		r.refuse(r.Node, fault.MisplacedStatement, "a protocol has no fields, only routines, con, ali and typ")
	}
	r.standardMember()
}

func (r *reader) standardMember() {
	switch {
	case r.startsRoutine():
		r.memberRoutine()
	case r.at("ali") || r.at("typ") || r.startsDataMember() || r.isBindingSign():
		r.declaration()
	default:
		r.refuse(r.Node, fault.MisplacedStatement, "expected a member of the standard, which starts with a keyword")
	}
	r.semicolon()
}
