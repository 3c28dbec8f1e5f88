package fol

import "github.com/treesitterliterals/tree-sitter-literals/internal/fault"

// routine reads the declaration of a function, a procedure or a logical.
func (r *reader) routine() {
	r.routineName()
	r.scoped((*reader).routineAfterName)
}

func (r *reader) routineAfterName() {
	if r.at(":") || r.at("(") && r.hasLateParameters() {
		r.takeBracket("(", (*reader).generics)
		r.result()
		r.lateParameters()
		return
	}
	r.signature()
	r.definition()
}

// memberRoutine reads a routine of a type or a standard, which needs no body.
func (r *reader) memberRoutine() {
	defer r.restoreScope(r.nameScope)
	r.routineName()
	r.scoped(func(r *reader) {
		r.signature()
		if !r.atEnd() && !r.at(";") {
			r.definition()
		}
	})
}

// routineName reads the keyword, the options, the receiver and the name.
func (r *reader) routineName() {
	r.advance()
	r.takeBracket("[", (*reader).routineOptions)
	receiver := r.token
	if !r.takeBracket("(", (*reader).receiver) {
		receiver = token{}
	}
	r.declareRoutine(r.name("the name of the routine"), receiver)
}

func (r *reader) receiver() {
	first := r.token
	if name := r.typeName(); name == "any" || name == "non" || name == "none" {
		r.refuse(first.Node, fault.InvalidType, "a receiver cannot have the type %s", name)
	}
}

// hasLateParameters reports whether the head goes on as that of `fun f(T): int = (a: T) { }` does.
func (r *reader) hasLateParameters() bool {
	next := r.following()
	if !next.at(":") {
		return false
	}
	for next = next.following(); next.isInResult(); {
		next = next.following()
	}
	return next.at("=") && next.following().at("(")
}

// isInResult reports whether t can be a part of the types after a routine's colon.
func (t token) isInResult() bool {
	switch t.text {
	case "[", "{", "::", "?", "!", "/":
		return true
	}
	return t.isName() && !t.startsRoutine()
}

// lateParameters reads the rest of a routine whose type comes before its parameters.
func (r *reader) lateParameters() {
	r.equalsOrArrow()
	r.takeBracket("(", (*reader).parameters)
	r.takeBracket("[", (*reader).captures)
	r.routineBody()
}

// signature reads the generics, the parameters, the captures and the result.
func (r *reader) signature() {
	if r.at("(") && r.following().at("(") {
		r.takeBracket("(", (*reader).generics)
	}
	r.head((*reader).parameters)
	r.capturesAndResult()
}

func (r *reader) capturesAndResult() {
	r.takeBracket("[", (*reader).captures)
	r.result()
}

func (r *reader) captures() {
	r.list(func(r *reader) { r.noteUse(r.name("a name to capture")) })
}

// result reads the type of the value and that of the error, if they are given.
func (r *reader) result() {
	r.noteResultType()
	if !r.optionalAnnotation() {
		return
	}
	if r.take("/") {
		r.anyType()
	} else if r.at(":") {
		r.expected(fault.InvalidHead, "/ before the type of the error")
	}
}

// definition reads what follows the signature of a routine.
func (r *reader) definition() {
	r.equalsOrArrow()
	r.routineBody()
}

// equalsOrArrow takes the = before a body. It leaves an arrow, which is a part of the body.
func (r *reader) equalsOrArrow() {
	switch {
	case r.take("=") || r.at("=>"):
	case r.isName() && r.last.Says(")") && !r.StartsLine():
		r.expectedAfterLast(fault.InvalidHead, ":")
	default:
		r.expected(fault.InvalidHead, "= or =>")
	}
}

func (r *reader) routineBody() {
	outer := r.scope
	r.inRoutine = true
	r.startBound()
	r.bodyOf((*reader).routineBlock)
	r.inquiries()
	r.scope = outer
}

// inquiries reads each clause such as `where(self) { }`.
func (r *reader) inquiries() {
	for r.take("where") {
		r.head((*reader).inquiryTargets)
		r.nested(func(r *reader) { r.bodyOf((*reader).inquiryBlock) })
	}
}

func (r *reader) inquiryTargets() {
	for r.path("self, this or a name"); r.takeSeparator(); {
		r.path("self, this or a name")
	}
}

func (r *reader) generics() {
	r.list(func(r *reader) {
		r.declareGeneric(r.name("the name of a generic parameter"))
		r.optionalAnnotation()
	})
}

func (r *reader) parameters() {
	r.list(func(r *reader) {
		if r.parameter() && r.take("=") {
			r.expression()
		}
	})
}

// parameter reads names and their type. It reports whether a default value may follow.
func (r *reader) parameter() bool {
	if r.takeBracket("{", (*reader).namedFunctionType) {
		return false
	}
	if !r.takeBracket("(", (*reader).mutexName) {
		r.names("the name of a parameter", (*reader).bindParameter)
	}
	if !r.take(":") {
		r.expectedAfterLast(fault.InvalidHead, ": and a type")
	}
	return r.parameterType()
}

// mutexName reads the inside of `((name))`.
func (r *reader) mutexName() {
	r.head(func(r *reader) { r.bindParameter(r.name("the name of a parameter")) })
}

// parameterType reads what follows the colon of a parameter. It reports whether a default value may follow.
func (r *reader) parameterType() bool {
	isVariadic := r.take("...")
	r.anyType()
	if isVariadic && r.at("=") {
		r.refuse(r.Node, fault.InvalidHead, "a variadic parameter cannot have a default value")
	}
	if isVariadic && r.isSeparator() {
		r.refuse(r.Node, fault.InvalidHead, "a variadic parameter has to be the last, with no %s after it", r.text)
	}
	return !isVariadic
}
