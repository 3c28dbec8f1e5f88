package fol

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// Names are resolved in three steps. The reader of the syntax check notes what each name is, and in which region
// each definition is in force. This file gives those notes to a resolver, in the order of the source.
// A linker then applies the rules that scopes alone do not cover.

var nameRules = &names.Rules{
	Resolve: resolveNames,
	Key:     term.WithoutCaseAndUnderscores,
	Keywords: strings.Fields(`
		ali and as assert async at await break case cast check con def do each else false for fun has if imp in is
		lab let log loop nand nil nor not of on or panic pro report return seg select self std this true typ use
		var when where while xor yield`),
}

// A nameWalk gives the regions and the uses of a file to a resolver.
type nameWalk struct {
	*notes
	resolver *names.Resolver
	ends     []int // of the scopes that are open

	definitions []*definition // in the resolver's order
	uses        []use         // in the resolver's order
}

// A use is a name that the resolver looks up.
type use struct {
	tree.Node
	role role
}

func resolveNames(t *tree.Tree) *names.File {
	w := nameWalk{notes: takeNotes(t), resolver: names.NewResolver(term.WithoutCaseAndUnderscores)}
	const nodesPerName = 12 // about, in real code
	w.resolver.Expect(t.Size() / nodesPerName)
	w.uses = make([]use, 0, t.Size()/nodesPerName)
	w.define(w.file)
	w.sortRegions()
	for leaf := t.Root().FirstToken(); leaf.Exists(); leaf = leaf.TokenAfter() {
		w.visit(leaf)
	}
	w.openRegions(math.MaxInt)
	return link(w.resolver.Resolve(), &w)
}

func takeNotes(t *tree.Tree) *notes {
	file := &region{}
	file.block = file
	r := &reader{Checker: &check.Checker{Tree: t}}
	r.notes = &notes{roles: make([]role, t.Size()), file: file, returned: map[tree.Node]tree.Node{}}
	r.enclosing = file
	r.readFile()
	return r.notes
}

// sortRegions drops those that define nothing, and puts the others in the order in which they open.
func (w *nameWalk) sortRegions() {
	w.regions = slices.DeleteFunc(w.regions, func(g *region) bool { return len(g.definitions) == 0 })
	for _, g := range w.regions {
		g.End = max(g.Start, g.block.End)
	}
	slices.SortStableFunc(w.regions, func(a, b *region) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(b.End, a.End))
	})
}

func (w *nameWalk) visit(leaf tree.Node) {
	if leaf.Role() == flat.Quote && !leaf.Previous().Exists() {
		leaf = leaf.Parent()
	}
	role := w.roles[leaf.Index()]
	if role == unread {
		role = guessRole(leaf)
	}
	if role == noName || role == definedName {
		return
	}
	w.openRegions(leaf.Start())
	w.closeScopes(leaf.Start())
	w.use(leaf, role)
}

// guessRole gives a role to a token that the reader has skipped after a fault.
func guessRole(leaf tree.Node) role {
	switch {
	case leaf.Role() != flat.Identifier || classOfWord(leaf.Text()) != word:
		return noName
	case leaf.TokenBefore().Says(".", "::"):
		return memberName
	}
	return readName
}

func (w *nameWalk) use(n tree.Node, role role) {
	access := names.Read
	switch role {
	case changedName:
		access = names.Change
	case memberName, labelName:
		access = names.Member
	}
	text, at := spellingOf(n)
	w.resolver.Use(text, at, access)
	w.uses = append(w.uses, use{n, role})
}

// openRegions opens a scope for each region that has started by offset.
func (w *nameWalk) openRegions(offset int) {
	for ; len(w.regions) > 0 && w.regions[0].Start <= offset; w.regions = w.regions[1:] {
		g := w.regions[0]
		w.closeScopes(g.Start)
		if len(w.ends) > 0 {
			g.End = min(g.End, w.ends[len(w.ends)-1])
		}
		for _, d := range g.definitions {
			if d.generators.End > 0 {
				w.use(d.name, hiddenName)
			}
		}
		w.resolver.OpenScope(g.Range)
		w.ends = append(w.ends, g.End)
		w.define(g)
	}
}

// closeScopes closes those that have ended by offset.
func (w *nameWalk) closeScopes(offset int) {
	for len(w.ends) > 0 && w.ends[len(w.ends)-1] <= offset {
		w.ends = w.ends[:len(w.ends)-1]
		w.resolver.CloseScope()
	}
}

func (w *nameWalk) define(g *region) {
	for _, d := range g.definitions {
		text, at := spellingOf(d.name)
		w.resolver.Define(text, at, d.Facts)
		w.definitions = append(w.definitions, d)
	}
}

// spellingOf returns the text and the range of a name, without the quotes that it may have.
func spellingOf(name tree.Node) (string, position.Range) {
	text, at := name.Text(), name.Range()
	if isQuoted(name) && len(text) > 2 {
		return text[1 : len(text)-1], position.Range{Start: at.Start + 1, End: at.End - 1}
	}
	return text, at
}

func isQuoted(name tree.Node) bool { return name.FirstChild().Role() == flat.Quote }
