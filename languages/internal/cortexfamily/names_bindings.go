package cortexfamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has what defines a variable or a function: declarations, assignments, parameters and patterns.

// hoist defines the functions and types among the statements of a scope, before any of those runs.
func (r *nameReader) hoist(scope tree.Node) {
	for statement := range scope.Children() {
		switch keyword, declared := splitDeclaration(statement); {
		case isTypeKeyword(keyword):
			r.defineType(keyword, declared)
		case isFunction(declared):
			r.defineFunction(declared)
		}
	}
}

// splitDeclaration returns the last keyword of a statement, if it has any, and what follows it.
func splitDeclaration(n tree.Node) (keyword string, declared tree.Node) {
	for n.Is("declaration") {
		keyword, n = n.FirstChild().Text(), n.FirstChild().Next()
	}
	return keyword, n
}

func isFunction(n tree.Node) bool { return n.Is("binding") && n.FirstChild().Is("call") }

func functionName(binding tree.Node) tree.Node { return binding.FirstChild().FirstChild() }

func (r *nameReader) defineFunction(binding tree.Node) {
	r.define(functionName(binding), valueSpace, names.Facts{Kind: names.Function})
}

func (r *nameReader) readDeclaration(n tree.Node) {
	switch keyword, declared := splitDeclaration(n); {
	case isTypeKeyword(keyword):
		r.readTypeDeclaration(keyword, declared)
	case declared.Is("binding"):
		r.readBinding(declared, declare)
	default:
		r.then(declared, declare)
	}
}

// readBinding reads the value before the target, so that `let n = n + 1` reads an outer n.
func (r *nameReader) readBinding(n tree.Node, action nameAction) {
	if isFunction(n) {
		r.defineFunction(n)
		r.readFunction(n)
		return
	}
	target, value, isTyped := n.FirstChild(), n.Field("value"), n.Field("type").Exists()
	if isTyped {
		action = declare
	}
	if isName(target) && endsUnclosed(value) { // the statements after it have become a part of the value
		r.bindName(target, action)
	}
	if isTyped {
		r.readTypedValue(n)
	} else {
		r.then(value, readValue)
	}
	r.then(target, action)
}

// endsUnclosed reports whether a value ends in an open bracket. A binding inside it has a turn of its own.
func endsUnclosed(value tree.Node) bool {
	for value.Exists() && !value.Is("binding") && !value.IsUnclosed() {
		value = value.LastChild()
	}
	return value.IsUnclosed()
}

func (r *nameReader) readFunction(binding tree.Node) {
	head := binding.FirstChild()
	r.openScope(binding)
	r.defineTypeParameters(head.Field("parameters"))
	r.defineConstrained(binding)
	r.then(head.FirstChild(), readValue) // an implementation is a use of what its protocol defines
	r.then(head.Field("parameters"), readType)
	r.then(binding, enterFunction)
	r.then(head.Field("arguments"), bindParameter)
	for child := head.Next(); child.Exists(); child = child.Next() {
		if child.FieldName() == "value" {
			r.then(child, readValue)
		} else {
			r.then(child, readType)
		}
	}
	r.then(binding, leaveScope)
	r.then(binding, leaveScope)
}

// readTypedValue reads the type and the value of a binding. In `f: (x: real) -> real = 2x` the type binds x.
func (r *nameReader) readTypedValue(binding tree.Node) {
	annotation, value := binding.Field("type"), binding.Field("value")
	parameters, arrow, _ := operands(annotation)
	if infixLevel(arrow) == pairLevel && parameters.Is("group") {
		r.openFunction(binding)
		r.defineNamedParameters(parameters, value)
	} else {
		r.openScope(binding)
		r.defineConstrained(annotation)
	}
	r.then(annotation, readType)
	r.then(value, readValue)
	r.then(binding, leaveScope)
}

func (r *nameReader) defineNamedParameters(parameters, value tree.Node) {
	for parameter := range parameters.Children() {
		if name, operator, _ := operands(parameter); operator == ":" {
			r.define(name, valueSpace, names.Facts{Kind: names.Parameter})
			if value.Is("lambda") { // which has to repeat the name
				r.pinLabel(name)
			}
		}
	}
}

// bindTarget binds a name, with or without a type, or each one in a tuple. Any other target is only read.
func (r *nameReader) bindTarget(n tree.Node, action nameAction) {
	switch left, operator, right := operands(n); {
	case isName(n):
		r.bindName(n, action)
	case n.Is("group", "arguments"):
		r.thenChildren(n, action)
	case operator == ":":
		r.then(right, readType)
		r.then(left, action)
	case n.Is("declaration") && n.FirstChild().Says("bind"):
		r.then(n.FirstChild().Next(), action)
	case n.Is("expression") && !n.HasFields() && action == bindParameter: // a type that the grammar left in pieces
		r.then(n.FirstChild(), action)
		for piece := n.FirstChild().Next(); piece.Exists(); piece = piece.Next() {
			r.then(piece, readType)
		}
	default:
		r.readValue(n)
	}
}

func (r *nameReader) bindName(n tree.Node, action nameAction) {
	if action == assign && r.find(n, valueSpace) != names.None {
		r.use(n, valueSpace, names.Change)
		return
	}
	facts := names.Facts{Kind: names.Variable}
	if action == bindParameter {
		facts.Kind = names.Parameter
	} else if n.Parent().Is("binding") {
		facts.Value = n.Parent().Field("value").Range()
	}
	if action == assign {
		r.noteAssignment(n)
	}
	r.define(n, valueSpace, facts)
}

// readComparisons reads each `== value` of a pattern. Those do not see the names that the pattern binds.
func (r *nameReader) readComparisons(pattern tree.Node) {
	if isComparison(pattern) {
		r.thenChildren(pattern, readValue)
	} else {
		r.thenChildren(pattern, readComparisons)
	}
}

func isComparison(pattern tree.Node) bool {
	return pattern.Is("expression") && pattern.FirstChild().Says("==")
}

func (r *nameReader) bindPattern(n tree.Node) {
	switch left, operator, right := operands(n); {
	case isName(n):
		r.define(n, valueSpace, names.Facts{Kind: names.Variable})
	case isComparison(n):
	case operator == ":":
		r.then(left, bindPattern)
		r.then(right, readType)
	case isEntry(n):
		r.then(right, bindPattern)
	case n.Is("call"):
		r.then(n.FirstChild(), readValue)
		r.then(n.Field("arguments"), bindPattern)
	case n.Is("member", "interpolation"):
		r.readValue(n)
	default:
		r.thenChildren(n, bindPattern)
	}
}
