package ensofamily

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the walk that finds Enso's names, and their scopes.
// What a file defines can be used anywhere in it. Any other name can be used from its definition on.

// NameRules are the same for both dialects.
var NameRules = &names.Rules{
	Resolve: resolveNames,
	Key:     names.AsWritten,
	Keywords: []string{
		"False", "Self", "True", "case", "else", "export", "foreign", "from", "if", "import", "of", "polyglot",
		"private", "self", "then", "type",
	},
}

// An action is what is to be done with a node.
type action uint8

const (
	readValue  action = iota
	readResult        // a value that other files can get from a function, and then call
	readType
	readArguments // of a call whose function has just been read
	readArgument
	readFileLine
	readTypeLine
	readBodyLine
	readArm
	readResultArm
	bindPattern
	bindParameter
	bindPublicParameter
	bindForeignParameter
	bindField
	leaveBody
)

type task struct {
	node   tree.Node
	action action
	// about is a definition for a parameter: its function. It is a use for an argument: that of the function called.
	// It is the index of a node for a line: the line that it describes, or else itself.
	about int
}

// A body is what Enso counts as one scope. Each of its definitions starts a scope of the resolver.
type body struct {
	id     int
	end    int
	scopes int // how many of the resolver's scopes are open for it
}

// A nameReader goes through a tree and tells a resolver of its names.
type nameReader struct {
	resolver *names.Resolver
	tasks    []task // a stack, so that a deep tree takes no recursion
	bodies   []body // those that are open
	links

	bodyCount, useCount int
	lastUse             tree.Node
	reached             int    // the end of what has been read
	selfType            string // the name of the type whose method is being read, or ""
	lastBlockEnd        struct{ token, withBlankLines int }
}

func resolveNames(t *tree.Tree) *names.File {
	r := &nameReader{resolver: names.NewResolver(names.AsWritten), links: newLinks()}
	const nodesPerName = 8 // about, in real code
	r.resolver.Expect(t.Size() / nodesPerName)
	for r.pushLines(t.Root(), readFileLine); len(r.tasks) > 0; {
		next := r.tasks[len(r.tasks)-1]
		r.tasks = r.tasks[:len(r.tasks)-1]
		r.do(next)
	}
	file := r.resolver.Resolve()
	r.link(file, t)
	return file
}

func (r *nameReader) do(t task) {
	switch t.action {
	case readValue, readResult:
		r.readValue(t.node, t.action)
	case readType:
		r.readType(t.node)
	case readArguments:
		r.readArguments(t.node)
	case readArgument:
		r.readArgument(t.node, t.about)
	case readFileLine, readTypeLine, readBodyLine:
		r.readLine(t)
	case readArm:
		r.readArm(t.node, readValue)
	case readResultArm:
		r.readArm(t.node, readResult)
	case bindPattern:
		r.bindPattern(t.node)
	case bindParameter, bindPublicParameter, bindForeignParameter, bindField:
		r.bindParameter(t)
	case leaveBody:
		r.leaveBody()
	}
}

// push adds a task, which is done before those that were pushed earlier.
func (r *nameReader) push(n tree.Node, a action) { r.pushAbout(n, a, names.None) }

func (r *nameReader) pushAbout(n tree.Node, a action, about int) {
	if n.IsNamed() {
		r.tasks = append(r.tasks, task{n, a, about})
	}
}

func (r *nameReader) pushChildren(n tree.Node, a action, about int) {
	for child := n.LastChild(); child.Exists(); child = child.Previous() {
		r.pushAbout(child, a, about)
	}
}

// enterBody starts a body, which lasts until the tasks that are pushed after this are done.
func (r *nameReader) enterBody(n tree.Node) {
	r.bodyCount++
	r.bodies = append(r.bodies, body{id: r.bodyCount, end: r.endOf(n)})
	r.tasks = append(r.tasks, task{action: leaveBody})
}

// enterOutermostBody starts a body from which all that the file defines can be seen, however late it comes.
func (r *nameReader) enterOutermostBody(n tree.Node) {
	r.enterBody(n)
	r.openScope(n.Start())
}

func (r *nameReader) openScope(start int) {
	open := &r.bodies[len(r.bodies)-1]
	open.scopes++
	r.resolver.OpenScope(position.Range{Start: min(start, open.end), End: open.end})
}

func (r *nameReader) leaveBody() {
	open := r.bodies[len(r.bodies)-1]
	r.bodies = r.bodies[:len(r.bodies)-1]
	for range open.scopes {
		r.resolver.CloseScope()
	}
}

// endOf returns where the names of n go out of use. The blank lines after it count, as code may be typed there.
func (r *nameReader) endOf(n tree.Node) int {
	last, known := n.LastToken(), &r.lastBlockEnd
	if known.token != last.End() {
		known.token, known.withBlankLines = last.End(), last.End()+blankLinesAfter(last)
	}
	return known.withBlankLines
}

// blankLinesAfter returns how many bytes lie between a token and the end of the last blank line after it.
func blankLinesAfter(token tree.Node) int {
	rest := token.TextFrom()[len(token.Text()):]
	gap := rest[:len(rest)-len(strings.TrimLeft(rest, " \t\r\n"))]
	if len(gap) == len(rest) {
		return len(gap)
	}
	if lineEnd := strings.LastIndexAny(gap, "\r\n"); lineEnd >= 0 {
		return lineEnd
	}
	return len(gap)
}

// use adds a use and returns its index.
func (r *nameReader) use(name tree.Node, access names.Access) int {
	r.resolver.Use(name.Text(), name.Range(), access)
	r.lastUse, r.reached = name, max(r.reached, name.End())
	r.useCount++
	return r.useCount - 1
}

// define adds a definition to the scope that is open, and returns its index.
func (r *nameReader) define(name tree.Node, facts names.Facts, bodyID int) int {
	r.resolver.Define(name.Text(), name.Range(), facts)
	r.bodyOf = append(r.bodyOf, bodyID)
	return len(r.bodyOf) - 1
}

// defineLocal adds a definition that the rest of the open body can use.
func (r *nameReader) defineLocal(name tree.Node, facts names.Facts) int {
	r.openScope(max(r.reached, name.End()))
	return r.define(name, facts, r.bodies[len(r.bodies)-1].id)
}

// defineMember adds a method or a constructor, which can be used only after a dot.
func (r *nameReader) defineMember(name tree.Node, facts names.Facts) int {
	r.resolver.OpenScope(name.Range())
	defer r.resolver.CloseScope()
	d := r.define(name, facts, noBody)
	r.addMember(r.selfType, name.Text(), d)
	return d
}

func isLowerName(n tree.Node) bool {
	return n.Kind() == "identifier" && kindOfWord(n.Text()) == lowerName
}

func isCapitalName(n tree.Node) bool {
	return n.Kind() == "identifier" && kindOfWord(n.Text()) == capitalName
}

func isAnyName(n tree.Node) bool { return n.Kind() == "identifier" && kindOfWord(n.Text()).isName() }

// operatorOf returns the operator of an expression, or "".
func operatorOf(n tree.Node) string {
	if n.Kind() != "expression" {
		return ""
	}
	return n.Field("operator").Text()
}
