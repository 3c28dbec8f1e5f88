package lsp

import (
	"slices"
	"sort"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// A cache has what requests have found out about the current text. An edit empties it, and fills nothing in.
type cache struct {
	lineStarts []int
	resolved   *resolved
	nameStarts map[string][]int            // by key
	tags       map[string][]position.Range // by key, once the query has run on all of the text
	tagged     *taggedFile
}

// A resolved text has its tree, and the links between its names.
type resolved struct {
	*names.File
	rules *names.Rules
	nodes *flat.Tree
}

// A mention is a definition or a use.
type mention struct {
	names.Occurrence
	// variable is the first definition of what it names, or names.None.
	variable     int
	isDefinition bool
	access       names.Access // of a use
}

// nameRules returns nil if the names of the text cannot be resolved.
func (doc *document) nameRules() *names.Rules {
	if doc.Document == nil {
		return nil
	}
	return grammars.Describe(doc.language).Names
}

// resolved returns nil if there are no rules for names, or the text is past a limit.
func (doc *document) resolved() *resolved {
	rules := doc.nameRules()
	if rules == nil || doc.cache.resolved != nil {
		return doc.cache.resolved
	}
	parsed, err := doc.Tree()
	if err != nil {
		return nil
	}
	dialect := grammars.Describe(doc.language).Dialect
	doc.cache.resolved = resolve(rules, &flat.Tree{
		Kinds:  *dialect.Kinds(),
		Nodes:  syntax.Flatten(nil, dialect.Grammar, parsed.RootNode()),
		Src:    doc.Source(),
		Window: string(doc.Source()),
	})
	return doc.cache.resolved
}

func resolve(rules *names.Rules, nodes *flat.Tree) *resolved {
	linked := tree.New(nodes)
	defer linked.Release()
	return &resolved{rules.Resolve(linked), rules, nodes}
}

// variableOf returns the definition that d repeats, or else d, which may be names.None.
func (x *resolved) variableOf(d int) int {
	if d != names.None && x.Definitions[d].Repeats != names.None {
		return x.Definitions[d].Repeats
	}
	return d
}

// mentions returns those that are wanted, in source order. A definition comes before a use at the same place.
func (x *resolved) mentions(wanted func(mention) bool) (found []mention) {
	for d := range x.Definitions {
		m := mention{Occurrence: x.Definitions[d].Occurrence, variable: x.variableOf(d), isDefinition: true}
		if wanted(m) {
			found = append(found, m)
		}
	}
	for _, use := range x.Uses {
		m := mention{Occurrence: use.Occurrence, variable: x.variableOf(use.Definition), access: use.Access}
		if wanted(m) {
			found = append(found, m)
		}
	}
	slices.SortStableFunc(found, func(a, b mention) int { return a.Start - b.Start })
	return found
}

// mentionAt returns the name that holds offset, or else that ends there.
func (x *resolved) mentionAt(offset int) (mention, bool) {
	near := x.mentions(func(m mention) bool { return m.Start <= offset && offset <= m.End })
	if len(near) == 0 {
		return mention{}, false
	}
	holder := slices.IndexFunc(near, func(m mention) bool { return offset < m.End })
	return near[max(holder, 0)], true
}

// mentionsLike returns each place that names what m does. With no definition to go by, those are the equal names
// that have none either.
func (x *resolved) mentionsLike(m mention) []mention {
	alike := x.mentions(func(other mention) bool {
		if m.variable != names.None || other.variable != names.None {
			return other.variable == m.variable
		}
		return other.Key == m.Key && (other.access == names.Member) == (m.access == names.Member)
	})
	return slices.CompactFunc(alike, func(a, b mention) bool { return a.Range == b.Range })
}

func (m mention) writes() bool { return m.isDefinition || m.access == names.Change }

// nodesAt returns the nodes that hold the byte at offset, from the root down.
func (x *resolved) nodesAt(offset int) (path []int) {
	nodes := x.nodes.Nodes
	end := sort.Search(len(nodes), func(i int) bool { return int(nodes[i].Start) > offset })
	for i := 0; i < end; {
		if offset < int(nodes[i].End) {
			path = append(path, i)
			i++
		} else {
			i = x.nodes.After(i)
		}
	}
	return path
}

// nodeAt returns the outermost node with one of some roles that holds the byte at offset.
func (x *resolved) nodeAt(offset int, roles ...flat.Role) (position.Range, bool) {
	for _, node := range x.nodesAt(offset) {
		if slices.Contains(roles, x.nodes.Role(node)) {
			return x.nodes.Span(node), true
		}
	}
	return position.Range{}, false
}

// isProse reports whether the byte at offset is in a comment, or in the text of a string.
func (x *resolved) isProse(offset int) bool {
	for _, node := range slices.Backward(x.nodesAt(offset)) {
		switch x.nodes.Role(node) {
		case flat.Comment, flat.UnclosedComment, flat.String:
			return true
		case flat.Interpolation:
			return false
		}
	}
	return false
}
