package cortexfamily

import (
	"maps"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/nfc"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the walk that finds names. A block, a function, a loop and an arm of a match are each a scope.
// A function or a type can be used in all of its scope, and a variable only after its definition.

// NameRules returns a dialect's rules for names. isPower tells the characters that are an exponent and no part of
// a name, and is nil if there are none.
func NameRules(reserved map[string]bool, isPower func(rune) bool) *names.Rules {
	words := slices.AppendSeq(strings.Fields("Infinity NaN false let oo true"), maps.Keys(reserved))
	slices.Sort(words)
	return &names.Rules{
		Resolve:  func(t *tree.Tree) *names.File { return resolveNames(t, isPower) },
		Key:      nameKey,
		Keywords: words,
	}
}

// nameKey makes a name equal to the verbatim symbol that spells it.
func nameKey(name string) string {
	name = strings.Trim(name, "`")
	if nfc.IsNormal(name) {
		return name
	}
	return nfc.String(name)
}

// A nameAction is what is to be done with the names in a node.
type nameAction uint8

const (
	readValue nameAction = iota
	readType
	readComparisons // only those of a pattern, as in `== limit`
	assign
	declare
	bindParameter
	bindPattern
	enterScope
	enterFunction
	leaveScope
)

type nameTask struct {
	node   tree.Node
	action nameAction
}

// A nameReader goes through a tree in the order in which its code runs.
type nameReader struct {
	*nameTable
	tasks []nameTask // a stack, so that a deep tree takes no recursion
}

func resolveNames(t *tree.Tree, isPower func(rune) bool) *names.File {
	r := nameReader{nameTable: newNameTable(t, isPower)}
	r.hoist(t.Root())
	r.thenChildren(t.Root(), readValue)
	for planned := 0; len(r.tasks) > 0; {
		slices.Reverse(r.tasks[planned:])
		planned = len(r.tasks) - 1
		next := r.tasks[planned]
		r.tasks = r.tasks[:planned]
		r.do(next.node, next.action)
	}
	return r.finish()
}

// then adds a task. Those that one task adds are done straight after it, in the order in which it added them.
func (r *nameReader) then(n tree.Node, action nameAction) {
	if n.IsNamed() {
		r.tasks = append(r.tasks, nameTask{n, action})
	}
}

func (r *nameReader) thenChildren(n tree.Node, action nameAction) {
	for child := n.FirstChild(); child.Exists(); child = child.Next() {
		r.then(child, action)
	}
}

func (r *nameReader) do(n tree.Node, action nameAction) {
	switch action {
	case readValue:
		r.readValue(n)
	case readType:
		r.readType(n)
	case readComparisons:
		r.readComparisons(n)
	case assign, declare, bindParameter:
		r.bindTarget(n, action)
	case bindPattern:
		r.bindPattern(n)
	case enterScope:
		r.openScope(n)
	case enterFunction:
		r.openFunction(n)
	case leaveScope:
		r.closeScope()
	}
}

func (r *nameReader) readValue(n tree.Node) {
	switch n.Kind() {
	case "identifier", "verbatim_symbol":
		r.use(n, valueSpace, names.Read)
	case "latex_content":
		r.pinLatex(n.Text())
	case "expression":
		r.readExpression(n)
	case "member":
		r.readMember(n)
	case "block":
		r.openScope(n)
		r.hoist(n)
		r.thenChildren(n, readValue)
		r.then(n, leaveScope)
	case "declaration":
		r.readDeclaration(n)
	case "binding":
		r.readBinding(n, assign)
	case "lambda", "branch":
		r.readLambda(n)
	case "loop":
		r.readLoop(n)
	case "generic_type":
		r.readType(n)
	default:
		r.thenChildren(n, readValue)
	}
}

func (r *nameReader) readExpression(n tree.Node) {
	left, operator, right := operands(n)
	switch {
	case operator == "is":
		r.then(left, readValue)
		r.then(right, readType)
	case operator == ":" && n.Parent().Is("source_file", "block"):
		r.then(n, declare)
	case operator == ":" && isName(left): // a named argument
		r.pinLabel(left)
		r.then(right, readValue)
	case isEntry(n) && isName(left): // the key stands for its own spelling
		r.then(right, readValue)
	default:
		r.thenChildren(n, readValue)
	}
}

func (r *nameReader) readMember(n tree.Node) {
	r.then(n.FirstChild(), readValue)
	if property := n.Field("property"); isName(property) {
		r.useMember(property, n.FirstChild())
	} else {
		r.then(property, readValue)
	}
}

// readLambda reads a lambda, or an arm of a match, which may have the same tree.
func (r *nameReader) readLambda(n tree.Node) {
	head := n.FirstChild()
	if n.Is("branch") || n.Parent().Parent().Is("match") && n.Parent().FieldName() == "body" {
		r.then(head, readComparisons)
		r.then(n, enterScope)
		if !head.Says("otherwise") {
			r.then(head, bindPattern)
		}
	} else {
		r.then(n, enterFunction)
		r.then(head, bindParameter)
	}
	r.then(n.Field("guard"), readValue)
	r.then(n.Field("body"), readValue)
	r.then(n, leaveScope)
}

func (r *nameReader) readLoop(n tree.Node) {
	r.then(n.Field("condition"), readValue)
	r.then(n.Field("subject"), readValue)
	r.then(n, enterScope)
	r.then(n.Field("variable"), declare)
	r.then(n.Field("body"), readValue)
	r.then(n, leaveScope)
}

func isName(n tree.Node) bool { return n.Is("identifier", "verbatim_symbol") }

// operands returns the parts of an expression. Any other node, and terms side by side, have none.
func operands(n tree.Node) (left tree.Node, operator string, right tree.Node) {
	if n.Kind() != "expression" {
		return left, "", right
	}
	for child := n.FirstChild(); child.Exists(); child = child.Next() {
		switch child.FieldName() {
		case "left":
			left = child
		case "operator":
			operator = child.Text()
		case "right":
			right = child
		}
	}
	return left, operator, right
}

// isEntry reports whether n is a key and its value in a dictionary.
func isEntry(n tree.Node) bool {
	return n.Parent().Is("block") && n.FirstChild().Next().Says("->", "→")
}
