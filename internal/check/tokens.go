package check

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// Tokens read a stretch of code one token at a time, for the forms whose parts the tree does not tell apart.
// A string is one token. After its first fault it reports no more, and has no token left.
type Tokens struct {
	checker    *Checker
	code       string
	last, next tree.Node
	end        int // the offset at which the stretch ends
	failed     bool
}

// Tokens returns the tokens from the start of first to the end of last. Their faults get code.
func (c *Checker) Tokens(first, last tree.Node, code string) Tokens {
	return Tokens{checker: c, code: code, last: first.TokenBefore(), next: whole(first.FirstToken()), end: last.End()}
}

// whole returns the string that token opens or closes, or else token.
func whole(token tree.Node) tree.Node {
	if parent := token.Parent(); parent.Role() == flat.String {
		return parent
	}
	return token
}

// Peek returns the next token, which is absent at the end.
func (t *Tokens) Peek() tree.Node {
	if t.failed || t.next.Start() >= t.end {
		return tree.Node{}
	}
	return t.next
}

// Last returns the token that was taken last.
func (t *Tokens) Last() tree.Node { return t.last }

// AtEnd reports whether no token is left.
func (t *Tokens) AtEnd() bool { return !t.Peek().Exists() }

// Advance takes the next token and returns it.
func (t *Tokens) Advance() tree.Node {
	token := t.Peek()
	t.Pass(token)
	return token
}

// Pass takes all of n, which starts with the next token.
func (t *Tokens) Pass(n tree.Node) {
	if n.Exists() {
		t.last, t.next = whole(n.LastToken()), whole(n.TokenAfter())
	}
}

// Take takes the next token if it says text.
func (t *Tokens) Take(text string) bool { return t.Peek().Says(text) && t.Advance().Exists() }

// Expect takes the next token, which has to say text.
func (t *Tokens) Expect(text string) bool { return t.Take(text) || t.Fail(text) }

// Fail reports that what was expected next, and returns false.
func (t *Tokens) Fail(what string) bool { return t.FailWith(t.code, what) }

// FailWith is Fail with another code.
func (t *Tokens) FailWith(code, what string) bool {
	switch next := t.Peek(); {
	case t.failed:
	case next.Exists() && (!next.StartsLine() || !t.last.Exists()):
		t.checker.ExpectedInstead(next, code, what)
	default:
		t.checker.ExpectedAfter(t.last, code, what)
	}
	t.failed = true
	return false
}
