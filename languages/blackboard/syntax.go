package blackboard

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// The syntax check reads tokens by the rules of Blackboard's own grammar, and takes from the tree how brackets pair up.
// It steps over a pair of brackets and reads the inside later, so it never recurses.

// A reader checks the syntax of one tree.
type reader struct {
	checker *check.Checker
	tokens  check.Tokens // of the statement or the parentheses that are being read
	pending check.Pending[brackets]
}

// Brackets are a pair whose inside is still to be read.
type brackets struct {
	node tree.Node
	form *declarationForm // for braces that hold a group of declarations
}

func checkStatements(c *check.Checker) {
	r := &reader{checker: c}
	r.statements(c.Root().FirstChild(), c.Root().LastChild(), nil)
	for next := range r.pending.Drain() {
		r.inside(next)
	}
}

// start makes the tokens from first to last the ones to read.
func (r *reader) start(first, last tree.Node) {
	r.tokens = r.checker.Tokens(first, last, fault.MissingPart)
}

// peek returns the class of the next token.
func (r *reader) peek() tokenClass { return classOf(r.tokens.Peek()) }

// take takes the next token if it is of a class.
func (r *reader) take(class tokenClass) bool { return r.peek() == class && r.tokens.Advance().Exists() }

// postpone steps over the brackets that the next token opens. Those left open are an error already.
func (r *reader) postpone(form *declarationForm) {
	node := r.tokens.Peek().Parent()
	r.tokens.Pass(node)
	if !node.IsUnclosed() {
		r.pending.Add(brackets{node, form})
	}
}

// inside reads what a pair of brackets holds.
func (r *reader) inside(b brackets) {
	first, last := b.node.FirstChild().Next(), b.node.LastChild().Previous()
	isEmpty := first == b.node.LastChild()
	switch {
	case isEmpty && b.node.Is("group"):
		r.checker.EmptyParentheses(b.node)
	case isEmpty:
	case b.node.Is("block"):
		r.statements(first, last, b.form)
	default:
		r.start(first, last)
		r.inParentheses(b.node.Is("arguments"))
	}
}

// statements reads the siblings from first to last. If form is not nil, they are a group of such declarations.
func (r *reader) statements(first, last tree.Node, form *declarationForm) {
	for first.Exists() && first.Start() < last.End() {
		r.start(first, last)
		isGood := r.statement(form)
		first = r.nextStatement(first, isGood)
	}
}

// nextStatement returns the sibling of first at which to go on, now that the statement at first has been read.
func (r *reader) nextStatement(first tree.Node, isGood bool) tree.Node {
	isTopLevel := first.Parent() == r.checker.Root()
	readUpTo := r.tokens.Last().End()
	next := first.Next()
	for next.Exists() && (next.Start() < readUpTo || !isGood && !seemsToStartStatement(next)) {
		if isTopLevel && next.IsNamed() {
			r.checker.JoinNext(next.Previous())
		}
		next = next.Next()
	}
	return next
}

// seemsToStartStatement guesses whether a faulty statement has ended before n.
func seemsToStartStatement(n tree.Node) bool {
	before := n.TokenBefore()
	if before.Is(";") {
		return true
	}
	startsAnew := before.Is("}") || n.StartsLine() && !before.Is(",")
	return startsAnew && classOf(n.FirstToken()).startsStatement()
}

// refuse takes the next token and reports that it stands where what has to. It returns false.
func (r *reader) refuse(code, what string) bool {
	r.checker.ExpectedInstead(r.tokens.Advance(), code, what)
	return false
}

// failAfterTerm reports that what was expected after a whole term. It returns false.
func (r *reader) failAfterTerm(what string) bool {
	switch class := r.peek(); {
	case class == noToken || r.tokens.Peek().StartsLine() && class.startsStatement():
		return r.tokens.FailWith(fault.MissingSeparator, what)
	case class == comma || class == semicolon:
		return r.refuse(fault.MisplacedSeparator, what)
	case class.startsOperand():
		return r.refuse(fault.MissingOperator, what)
	default:
		return r.refuse(fault.MisplacedToken, what)
	}
}
