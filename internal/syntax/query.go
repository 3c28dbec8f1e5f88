package syntax

import sitter "github.com/tree-sitter/go-tree-sitter"

// A Query is a tree-sitter query that runs on a tree of any depth, in linear time.
//
// Tree-sitter's query cursor alone does not: at each node it looks at the matches begun by all
// the node's ancestors, and it counts depth in 16 bits. So a deep tree is cut into bands of a few
// levels, and a match belongs to the band that has its first capture. The cursor is run for each
// band with a margin above and below it, so that it sees all of each match that belongs there.
type Query struct {
	*sitter.Query
	margin     int // more levels than any pattern spans
	bandHeight int
}

const (
	// spareLevels widens the margin. A pattern's root needs its parent, for its field and its siblings,
	// and tree-sitter starts a pattern whose root is a wildcard from the level below.
	spareLevels = 2

	// marginsPerBand weighs the levels that are searched twice against the matches that are open at once.
	marginsPerBand = 6
)

// NewQuery compiles source. The caller closes the result.
func NewQuery(language *sitter.Language, source string) (*Query, *sitter.QueryError) {
	query, failed := sitter.NewQuery(language, source)
	if failed != nil {
		return nil, failed
	}
	margin := nesting(source) + spareLevels
	return &Query{query, margin, marginsPerBand * margin}, nil
}

// nesting returns how deep the parentheses of a query go.
func nesting(source string) int {
	depth, deepest := 0, 0
	for _, token := range QueryTokens(source) {
		switch token.Text {
		case "(":
			depth++
			deepest = max(deepest, depth)
		case ")":
			depth--
		}
	}
	return deepest
}

// EachMatch calls visit once for each match in tree that captures a node, in no
// particular order. The match is only valid during the call.
func (q *Query) EachMatch(tree *sitter.Tree, src []byte, visit func(*sitter.QueryMatch)) {
	cursor := sitter.NewQueryCursor()
	defer cursor.Close()
	run := func(root *sitter.Node, belongs func(*sitter.Node) bool) {
		matches := cursor.Matches(q.Query, root, src)
		for match := matches.Next(); match != nil; match = matches.Next() {
			if len(match.Captures) > 0 && belongs(&match.Captures[0].Node) {
				visit(match)
			}
		}
	}
	if !isDeeperThan(tree, q.bandHeight) {
		run(tree.RootNode(), func(*sitter.Node) bool { return true })
		return
	}

	maxStartDepth := uint(q.bandHeight + q.margin)
	cursor.SetMaxStartDepth(&maxStartDepth)
	for bands := []band{{root: tree.RootNode()}}; len(bands) > 0; {
		last := len(bands) - 1
		current := bands[last]
		members, below := q.survey(current)
		run(current.root, func(node *sitter.Node) bool { return members[node.Id()] })
		bands = append(bands[:last], below...)
	}
}

// A band is the nodes under root from the depth top to just above a Query's bandHeight. Root has depth 0.
type band struct {
	root *sitter.Node
	top  int // the margin, or 0 at the root of the tree
}

// survey returns the ids of the nodes in b, and the bands that lie right under it.
func (q *Query) survey(b band) (members map[uintptr]bool, below []band) {
	members = map[uintptr]bool{}
	cursor := b.root.Walk()
	defer cursor.Close()
	var nextRoot *sitter.Node // the ancestor from which a band under the cursor would be run, until it has one

	for depth := 0; ; {
		node := cursor.Node()
		if depth >= b.top {
			members[node.Id()] = true
		}
		if depth == q.bandHeight-q.margin {
			nextRoot = node
		}
		if depth < q.bandHeight-1 {
			if cursor.GotoFirstChild() {
				depth++
				continue
			}
		} else if nextRoot != nil && node.ChildCount() > 0 {
			below = append(below, band{nextRoot, q.margin})
			nextRoot = nil
		}
		for !cursor.GotoNextSibling() {
			if !cursor.GotoParent() {
				return members, below
			}
			depth--
		}
	}
}

// isDeeperThan reports whether tree has more than that many levels.
func isDeeperThan(tree *sitter.Tree, levels int) bool {
	var open []uint32 // where each ancestor ends
	for i, node := range Flatten(nil, tree.Language(), tree.RootNode()) {
		for len(open) > 0 && open[len(open)-1] <= uint32(i) {
			open = open[:len(open)-1]
		}
		open = append(open, node.Next)
		if len(open) > levels {
			return true
		}
	}
	return false
}
