package fol

import "github.com/treesitterliterals/tree-sitter-literals/internal/fault"

// This file has the rules for operators. How tightly one binds matters only where it decides what is valid.

func (r *reader) expression() { r.nested((*reader).pipeline) }

func (r *reader) pipeline() {
	for r.operation(); r.takePipe(); {
		r.stage()
	}
}

// takePipe takes `|` or `||`, which may have a blank inside.
func (r *reader) takePipe() bool {
	if r.take("|") {
		r.take("|")
		return true
	}
	return r.take("||")
}

// stage reads the right side of a pipe, which may be a statement.
func (r *reader) stage() {
	switch {
	case r.take("async") || r.take("await"):
	case r.stageIsStatement():
		r.checkStageHead()
		r.statement()
	default:
		r.operation()
	}
}

func (r *reader) stageIsStatement() bool {
	switch {
	case r.at("if"):
		return r.following().at("(") && r.following().following().startsBody()
	case r.startsBuiltIn():
		return !r.following().at("(")
	}
	return r.at("{") || r.startsKeywordStatement() || shapeAt(r.token) == assignmentShape
}

// operation reads an expression that has no pipe.
func (r *reader) operation() {
	for r.rangeOrSum(); r.takeComparisonOrLogic(); {
		r.rangeOrSum()
	}
}

// takeComparisonOrLogic takes an operator that binds more loosely than a range.
// One that ends with = may have a blank inside.
func (r *reader) takeComparisonOrLogic() bool {
	switch r.text {
	case "or", "nor", "xor", "and", "nand", "==", "!=", "<=", ">=", "is", "has", "in", "as", "cast":
		r.advance()
		return true
	case "<", ">":
		r.advance()
		r.take("=")
		return true
	case "=", "!":
		return r.following().at("=") && r.take(r.text) && r.take("=")
	}
	return false
}

// rangeOrSum reads a sum, or a range of which one end may be left out.
func (r *reader) rangeOrSum() {
	hasStart := !r.isRange()
	if hasStart {
		r.sum()
	}
	if !r.isRange() {
		return
	}
	r.advance()
	isLastItem := r.at(",") || r.atEnd() && r.bracket.Exists()
	if !hasStart || !isLastItem {
		r.sum()
	}
	if r.isRange() {
		r.refuse(r.Node, fault.MisplacedToken, "a range cannot be an end of another range")
	}
}

func (r *reader) sum() {
	for r.operand(); r.takeArithmetic(); {
		r.operand()
	}
}

func (r *reader) takeArithmetic() bool {
	switch r.text {
	case "+", "-", "/", "%", "^":
		return r.take(r.text)
	case "*":
		return !r.startsDefaultArm() && r.take("*")
	}
	// The tree may have joined the operator to a number, as its sign.
	return r.class == constant && (r.text[0] == '+' || r.text[0] == '-')
}

// startsDefaultArm tells the star of an arm from a product.
func (r *reader) startsDefaultArm() bool {
	return r.place == inArms && r.following().startsBody()
}

func (t token) isPrefix() bool {
	switch t.text {
	case "-", "+", "not", "&", "*", "[>]":
		return true
	case "[":
		return t.inside().at(">") && t.inside().following().at("]")
	}
	return false
}

func (t token) startsExpression() bool {
	switch t.text {
	case "(", "{":
		return true
	case "|", "||":
		return !t.following().startsKeywordStatement()
	}
	return t.isName() || t.class == constant || t.isPrefix() || t.isRange()
}

// operand reads a term with its prefixes and suffixes.
func (r *reader) operand() {
	for r.isPrefix() {
		r.advance()
	}
	if r.takeBracket("{", (*reader).container) {
		return
	}
	for r.term(); r.suffix(); {
	}
}

func (r *reader) term() {
	switch {
	case r.class == constant:
		r.advance()
	case r.at("when") || r.at("if") && r.following().at("(") && r.following().following().at("{"):
		r.advance()
		r.head((*reader).expression)
		r.expectBracket("{", (*reader).valueArms, fault.MissingPart)
	case r.take("."):
		r.name("the name of a built-in routine")
		r.expectBracket("(", (*reader).arguments, fault.MissingPart)
	case r.startsNamedDeclarationLine():
		r.expected(fault.MissingOperand, "an expression")
	case r.startsLambda():
		r.scoped((*reader).lambda)
	case r.takeBracket("(", (*reader).expression):
	case r.isName():
		r.path("a name")
	default:
		r.expected(fault.MissingOperand, "an expression")
	}
}

// path reads a name such as `a` or `a::b`.
func (r *reader) path(what string) {
	for r.noteUse(r.name(what)); r.take("::"); {
		r.note(r.name("a name"), memberName)
	}
}

// suffix reads a call, a member, an index or a postfix operator, and reports whether there is one.
func (r *reader) suffix() bool {
	switch r.text {
	case "(":
		return r.takeBracket("(", (*reader).arguments)
	case "[":
		r.takeBracket("[", (*reader).index)
		if r.at(":") && !r.following().at("[") { // `a[1]:` asks whether the element is there
			r.advance()
		}
		return true
	case ".":
		r.advance()
		r.note(r.name("the name of a field or a method"), memberName)
		return true
	case ":":
		return r.following().at("[") && r.take(":") && r.takeBracket("[", (*reader).patterns)
	case "!":
		return !r.following().at("=") && r.take("!")
	}
	return r.take("$")
}
