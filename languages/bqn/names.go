package bqn

import (
	"sync"

	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has BQN's rule for names. The file is a scope, and so is each body of a block.
// Statements and elements run from left to right, and all else from right to left.

var nameRules = &names.Rules{
	Resolve:  describeNames,
	Key:      term.WithoutCaseAndUnderscores,
	Respell:  inRoleOf,
	Help:     help,
	Builtins: systemNames,
	Glyphs:   keyboard,
}

// An action is what is to be done with the names in a node.
type action uint8

const (
	read action = iota
	change
	define
	defineAndExport
	export
	readField
	openScope // after a { or a ;
	closeScope
)

type task struct {
	node   tree.Node
	action action
}

// A nameReader goes through a tree in the order in which its code runs.
type nameReader struct {
	resolver    *names.Resolver
	tasks       []task // a stack, so that a deep tree takes no recursion
	wantsFields bool
}

// spareReaders hand their stack on from one tree to the next.
var spareReaders = sync.Pool{New: func() any { return new(nameReader) }}

// resolveNames finds the definitions and uses of a file. System names, special names and fields are neither.
func resolveNames(t *tree.Tree) *names.File { return readNames(t, false) }

func readNames(t *tree.Tree, wantsFields bool) *names.File {
	r := spareReaders.Get().(*nameReader)
	defer spareReaders.Put(r)
	r.wantsFields = wantsFields
	r.resolver = names.NewResolver(term.WithoutCaseAndUnderscores)
	const nodesPerName = 12 // about, in real code
	r.resolver.Expect(t.Size() / nodesPerName)
	for r.push(t.Root(), read); len(r.tasks) > 0; {
		next := r.tasks[len(r.tasks)-1]
		r.tasks = r.tasks[:len(r.tasks)-1]
		switch next.action {
		case openScope:
			r.resolver.OpenScope(bodyAfter(next.node))
		case closeScope:
			r.resolver.CloseScope()
		default:
			r.visit(next.node, next.action)
		}
	}
	return r.resolver.Resolve()
}

// push adds a task, which is done before those that were pushed earlier.
func (r *nameReader) push(n tree.Node, a action) {
	if n.Exists() && factsOf(n).kind >= identifierKind {
		r.tasks = append(r.tasks, task{n, a})
	}
}

func (r *nameReader) pushField(n tree.Node) {
	if r.wantsFields && n.Kind() == "identifier" {
		r.push(n, readField)
	}
}

func (r *nameReader) visit(n tree.Node, a action) {
	switch factsOf(n).kind {
	case identifierKind:
		r.addName(n, a)
	case memberKind:
		r.pushField(n.LastChild())
		r.push(n.Field("object"), read)
	case blockKind:
		r.pushBodies(n)
	case bindingKind:
		r.pushBinding(n, a)
	case fileKind, vectorKind, groupKind:
		for child := n.LastChild(); child.Exists(); child = child.Previous() {
			r.push(child, a)
		}
	case expressionKind, modifiedKind, trainKind:
		for child := n.FirstChild(); child.Exists(); child = child.Next() {
			r.push(child, a)
		}
	}
}

func (r *nameReader) addName(n tree.Node, a action) {
	switch name := n.Text(); {
	case !isPlain(name):
	case a == define || a == defineAndExport:
		r.resolver.Define(name, n.Range(), names.Facts{IsExported: a == defineAndExport})
	case a == export:
		r.resolver.Use(name, n.Range(), names.Export)
	case a == readField:
		r.resolver.Use(name, n.Range(), names.Member)
	case a == change:
		r.resolver.Use(name, n.Range(), names.Change)
	default:
		r.resolver.Use(name, n.Range(), names.Read)
	}
}

func (r *nameReader) pushBinding(n tree.Node, a action) {
	if a != read { // in a target, what follows ⇐ is a field
		r.pushField(n.Field("value"))
		r.push(n.FirstChild(), a)
		return
	}
	r.push(n.FirstChild(), targetAction(n))
	for child := n.FirstChild().Next(); child.Exists(); child = child.Next() {
		r.push(child, read)
	}
}

func targetAction(binding tree.Node) action {
	switch arrow := binding.Field("operator").Text(); {
	case arrow == "←":
		return define
	case isExport(binding):
		return export
	case arrow == "⇐":
		return defineAndExport
	}
	return change
}

func (r *nameReader) pushBodies(block tree.Node) {
	r.push(block, closeScope)
	for child := block.LastChild(); child.Exists(); child = child.Previous() {
		switch {
		case child.Kind() == ";":
			r.tasks = append(r.tasks, task{child, openScope})
			r.push(block, closeScope)
		case isHeader(child):
			r.pushHeader(child)
		default:
			r.push(child, read)
		}
	}
	r.tasks = append(r.tasks, task{block.FirstChild(), openScope})
}

// bodyAfter returns the text from a { or a ; up to the next ; or the end of the block.
func bodyAfter(mark tree.Node) position.Range {
	for n := mark.Next(); n.Exists(); n = n.Next() {
		if kind := n.Kind(); kind == ";" || kind == "}" {
			return position.Range{Start: mark.End(), End: n.Start()}
		}
	}
	return position.Range{Start: mark.End(), End: mark.Parent().End()}
}

// pushHeader defines the names of a header, from left to right. The label of a subject is only a comment.
func (r *nameReader) pushHeader(n tree.Node) {
	if isSubjectName(n) {
		return
	}
	h := splitHeader(n)
	for _, part := range [...]tree.Node{h.right, h.rightOperand, h.name, h.leftOperand, h.left} {
		r.push(part, define)
	}
}
