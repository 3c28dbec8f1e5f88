package search

import (
	"cmp"
	"slices"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
)

// A Capture is a node that a query captured.
type Capture struct {
	// Literal is the node's value. For a node that has none, its kind is decode.Expression.
	decode.Literal
	Name string // of the capture, without its @
	Node string // the node's kind
}

// Compare orders captures as [Query.Find] does. It returns 0 for one node under one name.
func (c Capture) Compare(other Capture) int {
	return cmp.Or(
		c.Start-other.Start,
		other.End-c.End,
		strings.Compare(c.Name, other.Name),
		strings.Compare(c.Node, other.Node),
	)
}

// A QueryMatch is the captures that belong together, because one pattern of a query took them at once.
type QueryMatch struct {
	Captures []Capture // in source order, outer before inner
}

func (m QueryMatch) compare(other QueryMatch) int {
	return slices.CompareFunc(m.Captures, other.Captures, Capture.Compare)
}

// Find runs the query on src. It returns the captures in source order, outer
// before inner, less those whose names start with an underscore. The file and
// the error are as from [decode.Source], unless the query does not fit.
//
// Where a grammar that is not ours cannot parse all of a file, matches may be missed. The file then
// has one more diagnostic, a warning with the code [decode.CodeSyntax].
func (q *Query) Find(language decode.Language, src []byte, opts ...decode.Option) ([]Capture, *decode.File, error) {
	var all []Capture
	file, err := q.run(language, src, opts, func(captures []Capture) { all = append(all, captures...) })
	return sortedOnce(all, Capture.Compare), file, err
}

// Matches is [Query.Find] with the captures grouped by match, so a node may occur several times.
// The matches are in the order of their captures. Those that show the same captures count as one,
// and those that show none are left out.
func (q *Query) Matches(
	language decode.Language, src []byte, opts ...decode.Option,
) ([]QueryMatch, *decode.File, error) {
	var all []QueryMatch
	file, err := q.run(language, src, opts, func(captures []Capture) {
		all = append(all, QueryMatch{sortedOnce(captures, Capture.Compare)})
	})
	return sortedOnce(all, QueryMatch.compare), file, err
}

// run calls visit with the shown captures of each match that has some, in no particular order.
func (q *Query) run(
	language decode.Language, src []byte, opts []decode.Option, visit func([]Capture),
) (*decode.File, error) {
	c, err := q.compiledFor(language)
	if err != nil {
		return nil, err
	}
	document, err := decode.NewDocument(language, src, opts...)
	if document == nil {
		return nil, err
	}
	defer document.Close()
	file := document.File()
	tree, noTree := document.Tree()
	if noTree != nil {
		return file, noTree
	}
	warnOfErrors(file, tree)
	values := valueFinder{language: language, src: src, text: string(src), opts: opts, tree: tree, file: file}
	values.scansForValues = register.Find(string(language)).IsScanned
	c.EachMatch(tree, src, func(match *sitter.QueryMatch) {
		if captures := c.capturesOf(match, &values); captures != nil {
			visit(captures)
		}
	})
	return file, err
}

// capturesOf returns the shown captures of a match, or nil if it fails a predicate.
func (c *compiled) capturesOf(match *sitter.QueryMatch, values *valueFinder) (captures []Capture) {
	for _, p := range c.predicates[match.PatternIndex] {
		if !p.holds(match, values) {
			return nil
		}
	}
	for _, captured := range match.Captures {
		if name := c.CaptureNames()[captured.Index]; isShown(name) {
			captures = append(captures, Capture{values.of(&captured.Node), name, captured.Node.Kind()})
		}
	}
	return captures
}

func isShown(capture string) bool { return !strings.HasPrefix(capture, "_") }

// sortedOnce sorts items in place, and drops the repeats.
func sortedOnce[T any](items []T, compare func(a, b T) int) []T {
	slices.SortFunc(items, compare)
	return slices.CompactFunc(items, func(a, b T) bool { return compare(a, b) == 0 })
}
