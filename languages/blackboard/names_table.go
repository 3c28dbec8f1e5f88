package blackboard

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file records the names that the walk meets, and the members of each namespace.

var namespaceFacts = names.Facts{Kind: names.Namespace, IsExported: true}

// members has the first definition of each name in a namespace.
type members map[string]int

// A nameTable has the names that were met so far.
type nameTable struct {
	resolver   *names.Resolver
	inForce    names.SoFar[string]
	open       []members       // the global namespace, and those that are open inside it
	namespaces map[int]members // by their first definition

	repeats  []int // by definition: the first of that name in its namespace, or names.None
	links    []int // by use: its definition, or names.None
	outputs  []int // the definitions that a `get` hands to the host under their own names
	lastUsed tree.Node
}

func newNameTable() *nameTable {
	return &nameTable{resolver: names.NewResolver(names.AsWritten), open: []members{{}}, namespaces: map[int]members{}}
}

// define returns the first definition of the name in the namespace that is open. An `extern` may have made one before.
func (t *nameTable) define(n tree.Node, facts names.Facts) int {
	t.resolver.Define(n.Text(), n.Range(), facts)
	namespace := t.open[len(t.open)-1]
	if first, isRepeated := namespace[n.Text()]; isRepeated {
		t.repeats = append(t.repeats, first)
		return first
	}
	definition := len(t.repeats)
	t.repeats = append(t.repeats, names.None)
	namespace[n.Text()] = definition
	t.inForce.Add(n.Text(), definition)
	return definition
}

func (t *nameTable) openNamespace(title, body tree.Node) {
	definition := t.define(title, namespaceFacts)
	if t.namespaces[definition] == nil {
		t.namespaces[definition] = members{}
	}
	t.open = append(t.open, t.namespaces[definition])
	t.resolver.OpenScope(body.Range())
	t.inForce.OpenScope()
	t.bringBack(t.namespaces[definition], body)
}

// bringBack puts in force the members that a namespace had before this body. It goes through those or through the
// body, whichever is shorter, so that it costs little to open a large namespace again and again.
func (t *nameTable) bringBack(namespace members, body tree.Node) {
	if len(namespace) < len(body.Text()) {
		for member, definition := range namespace {
			t.inForce.Add(member, definition)
		}
		return
	}
	for token := body.FirstToken(); token.Exists() && token.End() <= body.End(); token = token.TokenAfter() {
		if definition, isMember := namespace[token.Text()]; isMember {
			t.inForce.Add(token.Text(), definition)
		}
	}
}

func (t *nameTable) closeNamespace() {
	t.open = t.open[:len(t.open)-1]
	t.resolver.CloseScope()
	t.inForce.CloseScope()
}

func (t *nameTable) use(n tree.Node, access names.Access) {
	t.addUse(n, access, t.inForce.Find(n.Text()))
}

func (t *nameTable) useAsOutput(n tree.Node) {
	t.use(n, names.Read)
	if definition := t.inForce.Find(n.Text()); definition != names.None {
		t.outputs = append(t.outputs, definition)
	}
}

// useMember records the name after a dot. The object has just been read.
func (t *nameTable) useMember(member tree.Node) {
	property := member.Field("property")
	if !property.Exists() {
		return
	}
	object := member.FirstChild()
	for object.Is("group") {
		object = object.FirstChild().Next()
	}
	definition := names.None
	if object.Is("identifier", "member") && object.LastToken() == t.lastUsed {
		if found, isMember := t.namespaces[t.links[len(t.links)-1]][property.Text()]; isMember {
			definition = found
		}
	}
	t.addUse(property, names.Member, definition)
}

func (t *nameTable) addUse(n tree.Node, access names.Access, definition int) {
	t.resolver.Use(n.Text(), n.Range(), access)
	t.links, t.lastUsed = append(t.links, definition), n
}

func (t *nameTable) finish() *names.File {
	file := t.resolver.Resolve()
	for use, definition := range t.links {
		file.Uses[use].Definition = definition
	}
	for definition, first := range t.repeats {
		file.Definitions[definition].Repeats = first
	}
	for _, definition := range t.outputs {
		file.Definitions[definition].Pinned = "a get hands its value to the host under this name"
	}
	return file
}
