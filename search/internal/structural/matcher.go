package structural

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// A matcher tries a pattern at one term after another.
//
// Its methods take what is left of the pattern as the function rest, and report whether all has matched.
// So a run can be tried at another length when something after it fails.
type matcher struct {
	pattern   *Pattern
	source    *Source
	taken     [][]*term.Term // by token of the pattern
	runsTried []int          // how often each run has been reached, by token
	stepsLeft int
}

func done() bool { return true }

func (m *matcher) step() bool {
	m.stepsLeft--
	return m.stepsLeft >= 0
}

// one matches n against the only term of terms.
func (m *matcher) one(n *node, terms []*term.Term, rest func() bool) bool {
	switch t := terms[0]; {
	case !m.step():
		return false
	case n.placeholder != nil:
		return isOneNode(t) && m.take(n, terms, rest)
	case len(n.children) == 0:
		return sameToken(m.pattern.source, n.Term, m.source, t) && m.take(n, terms, rest)
	default:
		return n.Kind == t.Kind && m.list(n.children, t.Children, rest)
	}
}

// isOneNode leaves out punctuation, and the clauses of a declaration, which only share a node.
func isOneNode(t *term.Term) bool {
	return t.IsNamed && t.Role != flat.Interpolation && (!t.Parent.Is("declaration") || !t.IsFlat())
}

// take gives terms to token n. If its name has taken some before, they have to be the same code.
func (m *matcher) take(n *node, terms []*term.Term, rest func() bool) bool {
	if first := m.pattern.firstOfName[n.index]; first != n.index && !m.sameCode(m.taken[first], terms) {
		return false
	}
	m.taken[n.index] = terms
	return rest()
}

// list matches nodes against all of terms.
func (m *matcher) list(nodes []*node, terms []*term.Term, rest func() bool) bool {
	switch {
	case len(nodes) == 0:
		return len(terms) == 0 && rest()
	case nodes[0].isRun():
		return m.run(nodes[0], nodes[1:], terms, rest)
	case len(terms) == 0 || nodes[0].Field != terms[0].Field:
		return false
	}
	return m.one(nodes[0], terms[:1], func() bool { return m.list(nodes[1:], terms[1:], rest) })
}

// run gives n as few of terms as lets the nodes after it match the others.
func (m *matcher) run(n *node, after []*node, terms []*term.Term, rest func() bool) bool {
	m.runsTried[n.index]++
	takeFirst := func(count int) bool {
		fitsField := count == 0 || n.Field == "" || n.Field == terms[0].Field
		others := func() bool { return m.list(after, terms[count:], rest) }
		return m.step() && fitsField && m.take(n, terms[:count], others)
	}
	next := slices.IndexFunc(after, (*node).isRun)
	if next < 0 {
		return len(terms) >= len(after) && takeFirst(len(terms)-len(after))
	}
	nextTried := &m.runsTried[after[next].index]
	for count := 0; count <= len(terms) && m.stepsLeft >= 0; count++ {
		before := *nextTried
		if takeFirst(count) {
			return true
		}
		// The next run could have taken all that a longer try would give to this one.
		if *nextTried > before && !m.pattern.hasRepeats {
			return false
		}
	}
	return false
}
