package blackboard

import (
	"maps"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has Blackboard's rule for names. A name refers to an earlier definition in the innermost namespace that
// has one. A namespace may be opened again, and `A.b` is the b of namespace A.

var nameRules = &names.Rules{
	Resolve:  resolveNames,
	Key:      names.AsWritten,
	Keywords: slices.Sorted(maps.Keys(wordClasses)),
}

// A nameAction is what is to be done with the names in a node.
type nameAction uint8

const (
	readName nameAction = iota
	changeName
	declareShared // the host and later sources see it
	declareTemporary
	declareOutput // after `get`
	leaveNamespace
)

type nameTask struct {
	node   tree.Node
	action nameAction
	// isDue holds once what has to come first is done: the value of a binding, or the object of a member.
	isDue bool
}

// A nameReader goes through a tree in the order in which Blackboard's parser does.
type nameReader struct {
	*nameTable
	tasks []nameTask // a stack, so that a deep tree takes no recursion
}

func resolveNames(t *tree.Tree) *names.File {
	r := nameReader{nameTable: newNameTable()}
	for r.push(t.Root(), readName); len(r.tasks) > 0; {
		next := r.tasks[len(r.tasks)-1]
		r.tasks = r.tasks[:len(r.tasks)-1]
		switch {
		case next.action == leaveNamespace:
			r.closeNamespace()
		case !next.isDue:
			r.visit(next.node, next.action)
		case next.node.Is("member"):
			r.useMember(next.node)
		default:
			r.bindTarget(next.node, next.action)
		}
	}
	return r.finish()
}

// push adds a task, which is done before those that were pushed earlier.
func (r *nameReader) push(n tree.Node, action nameAction) {
	if n.IsNamed() {
		r.tasks = append(r.tasks, nameTask{node: n, action: action})
	}
}

func (r *nameReader) pushChildren(n tree.Node, action nameAction) {
	for child := n.LastChild(); child.Exists(); child = child.Previous() {
		r.push(child, action)
	}
}

func (r *nameReader) visit(n tree.Node, action nameAction) {
	switch n.Kind() {
	case "identifier":
		r.addName(n, action)
	case "member":
		r.tasks = append(r.tasks, nameTask{node: n, isDue: true})
		r.push(n.FirstChild(), readName)
	case "binding":
		r.tasks = append(r.tasks, nameTask{node: n, action: action, isDue: true})
		r.push(n.Field("value"), readName)
	case "declaration":
		r.visitDeclaration(n, action)
	case "block": // a group, whose keyword holds for all its entries
		r.pushChildren(n, action)
	default:
		r.pushChildren(n, readName)
	}
}

func (r *nameReader) visitDeclaration(n tree.Node, action nameAction) {
	switch keyword := n.FirstChild(); {
	case keyword.Says("namespace"):
		r.visitNamespace(keyword.Next(), action)
	case keyword.Says("temp"):
		r.pushChildren(n, declareTemporary)
	case keyword.Says("get"):
		r.pushChildren(n, declareOutput)
	case classOfWord(keyword.Text()) == declaringWord || action < declareShared:
		r.pushChildren(n, declareShared)
	default: // a type after one of those keywords
		r.pushChildren(n, action)
	}
}

// visitNamespace reads the `A { }` after the keyword, of which half-typed code may lack either part.
func (r *nameReader) visitNamespace(n tree.Node, action nameAction) {
	switch title, body := n.FirstChild(), n.LastChild(); {
	case title.Is("identifier") && body.Is("block"):
		r.openNamespace(title, body)
		r.push(body, leaveNamespace)
		r.push(body, action)
	case n.Is("identifier"):
		r.define(n, namespaceFacts)
	default:
		r.push(n, action)
	}
}

func (r *nameReader) bindTarget(binding tree.Node, action nameAction) {
	switch target := binding.FirstChild(); {
	case action == declareOutput: // it only labels a result for the host
	case action >= declareShared:
		r.push(target, action)
	case binding.Field("operator").Says(":="):
		r.push(target, declareShared)
	default:
		r.push(target, changeName)
	}
}

func (r *nameReader) addName(n tree.Node, action nameAction) {
	switch action {
	case declareShared, declareTemporary:
		facts := names.Facts{Kind: names.Variable, IsExported: action == declareShared}
		if n.Parent().Is("binding") {
			facts.Value = n.Parent().Field("value").Range()
		}
		r.define(n, facts)
	case declareOutput:
		r.useAsOutput(n)
	case changeName:
		r.use(n, names.Change)
	default:
		r.use(n, names.Read)
	}
}
