package search

import (
	"slices"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A nodeKind is a kind of node, with a test that the node has to pass too.
type nodeKind struct{ name, test string }

const expression, wildcard = "expression", "_"

// expressionKinds is all that `expression` matches in a query. A grammar has only some of them.
var expressionKinds = []nodeKind{
	{name: expression},
	{name: "conditional"},
	{name: "match"},
	{name: "branch"},
	{name: "loop"},
	{name: "lambda"},
	{name: "modified"},
	{name: "train"},
	{name: "generic_type"},
	{name: "binding", test: "!operator"}, // such as Epsil's `function f(x) { }` and BQN's `n +↩ 1`
	{name: "call", test: "!arguments"},   // FOL's `panic "x"`
}

// impossibleKind stands in where no kind can have a pattern's children. Tree-sitter
// lets it have any, and it matches nothing, because every text parses.
var impossibleKind = nodeKind{name: "ERROR"}

// Limits on the growth of a query, in tokens.
const (
	// maxCopied is the most that is copied for each kind. Copies of copies grow exponentially, and
	// this allows for three levels of `expression`. Further out, `expression` matches only itself.
	maxCopied = 1000

	// maxWidened is for a whole query. A token is two steps at most, which tree-sitter counts in 16 bits.
	maxWidened = 30_000
)

// maxTrials is how many alternatives of one child are tried, as each trial compiles a query.
const maxTrials = 32

// widen rewrites each `(expression children)` in a query to `[(expression children) (conditional children) ...]`,
// with the kinds that can have those children. A wildcard and a later test of its kind would need no copies,
// but under a quantifier or in an alternation its false matches would displace true ones.
func widen(grammar *sitter.Language, source string) queryText {
	w := widener{grammar: grammar, possible: map[string]bool{}}
	for _, kind := range expressionKinds {
		if grammar.IdForNodeKind(kind.name, true) != 0 {
			w.kinds = append(w.kinds, kind)
		}
	}
	patterns := readPatterns(source)
	for w.maxCopied = maxCopied; ; w.maxCopied /= 2 {
		var rewritten []tokens
		size := 0
		for _, p := range patterns {
			whole := w.rewrite(p).whole(0)
			rewritten = append(rewritten, whole)
			size += len(whole)
		}
		if size <= maxWidened || w.maxCopied == 0 {
			return writePatterns(rewritten)
		}
	}
}

// namesExpression reports whether a query has anything to widen.
func namesExpression(source string) bool {
	return slices.ContainsFunc(syntax.QueryTokens(source), func(token syntax.QueryToken) bool {
		return token.Text == expression
	})
}

type widener struct {
	grammar   *sitter.Language
	kinds     []nodeKind      // those of expressionKinds that the grammar has
	possible  map[string]bool // the answers of isPossible, by the pattern's text
	maxCopied int
}

// A rewrite is a widened pattern.
type rewrite struct {
	// branches is the pattern as a list of alternatives, to be spliced into an alternation.
	// Tree-sitter loses alternatives where a branch of one alternation starts with another.
	branches []tokens

	// whole returns it as one pattern, in which the first of its opening choices is the one given.
	whole   func(first int) tokens
	choices int

	// changed says that the pattern's outermost nodes are not just as the user wrote them.
	changed bool
}

func (w *widener) rewrite(p pattern) rewrite {
	children := make([]rewrite, len(p.children))
	for i, child := range p.children {
		children[i] = w.rewrite(child)
	}
	switch p.shape {
	case namedNode:
		return w.rewriteNode(p, children)
	case sequence:
		return w.rewriteSequence(p, children)
	default:
		return rewriteAlternation(p, children)
	}
}

// rewriteAlternation also serves a pattern with no children, which it leaves as it is.
func rewriteAlternation(p pattern, children []rewrite) rewrite {
	var branches []tokens
	for _, child := range children {
		branches = append(branches, child.branches...)
	}
	whole := func(first int) tokens { return p.around(joinFrom(branches, first)) }
	return rewrite{[]tokens{whole(0)}, whole, max(1, len(branches)), anyChanged(children)}
}

func (w *widener) rewriteSequence(p pattern, children []rewrite) rewrite {
	head, rest := children[0], joinWholes(children[1:])
	starts := head.branches
	if len(rest) > w.maxCopied {
		starts = starts[:1]
	}
	var branches []tokens
	for _, start := range starts {
		branches = append(branches, p.around(slices.Concat(start, rest)))
	}
	whole := func(first int) tokens { return p.around(slices.Concat(head.whole(first), rest)) }
	return rewrite{branches, whole, head.choices, anyChanged(children)}
}

func (w *widener) rewriteNode(p pattern, children []rewrite) rewrite {
	name, inside := p.opener[len(p.opener)-1].Text, joinWholes(children)
	kinds := []nodeKind{{name: name}}
	if name == expression && len(p.field)+len(inside)+len(p.suffix) < w.maxCopied {
		kinds = w.kinds
	}
	// Any other pattern that is impossible stays so, for the user to be told.
	// Tree-sitter lets a wildcard have any children, though it is slow to say so.
	needsTrial := len(children) > 0 && name != wildcard && (name == expression || anyChanged(children))

	var nodes []tokens
	for _, kind := range kinds {
		if !needsTrial {
			nodes = append(nodes, p.as(kind, inside))
		} else if node, possible := w.arrange(p, kind, children); possible {
			nodes = append(nodes, node)
		}
	}
	changed := name == expression || len(nodes) == 0
	if len(nodes) == 0 {
		nodes = append(nodes, p.as(impossibleKind, inside))
	}

	var branches []tokens
	for _, node := range nodes {
		branches = append(branches, slices.Concat(p.field, node, p.suffix))
	}
	whole := func(first int) tokens {
		if len(nodes) == 1 {
			return branches[0]
		}
		return slices.Concat(p.field, p.added("["), joinFrom(nodes, first), p.added("]"), p.suffix)
	}
	return rewrite{branches, whole, len(nodes), changed}
}

// arrange returns the node p as kind, if that is possible. Tree-sitter judges a node's
// first child by its first alternative alone, so each is tried in that place.
func (w *widener) arrange(p pattern, kind nodeKind, children []rewrite) (node tokens, possible bool) {
	at := max(0, slices.IndexFunc(p.children, pattern.matchesNodes))
	before, child, after := joinWholes(children[:at]), children[at], joinWholes(children[at+1:])
	for first := range min(child.choices, maxTrials) {
		if node := p.as(kind, slices.Concat(before, child.whole(first), after)); w.isPossible(node) {
			return node, true
		}
	}
	return nil, false
}

// isPossible asks tree-sitter whether node can have its children. What those hold makes no difference.
func (w *widener) isPossible(node tokens) bool {
	const nodeAndChildren = 2
	text := readPatterns(node.String())[0].outline(nodeAndChildren).String()
	possible, known := w.possible[text]
	if !known {
		query, failed := sitter.NewQuery(w.grammar, text)
		if failed == nil {
			query.Close()
		}
		possible = failed == nil || failed.Kind != sitter.QueryErrorStructure
		w.possible[text] = possible
	}
	return possible
}

func joinWholes(rewrites []rewrite) tokens {
	var joined tokens
	for _, r := range rewrites {
		joined = append(joined, r.whole(0)...)
	}
	return joined
}

// joinFrom joins alternatives, starting from the one at first and going round.
func joinFrom(alternatives []tokens, first int) tokens {
	return slices.Concat(slices.Concat(alternatives[first:], alternatives[:first])...)
}

func anyChanged(rewrites []rewrite) bool {
	return slices.ContainsFunc(rewrites, func(r rewrite) bool { return r.changed })
}
