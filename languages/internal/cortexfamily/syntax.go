package cortexfamily

import (
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// The syntax check reads the tokens of the tree from left to right, as Epsil's parser does. The nodes are not enough,
// since that parser goes by blanks, takes a run of operator characters for one token, and has grammars of their own
// for types and patterns. The tree says which brackets pair up, and where to go on after a fault.
//
// This file has the lists of statements, and the way on after a fault.

// A Syntax says how the rules of Epsil apply to a dialect.
type Syntax struct {
	// IsPower reports whether a name that starts with c is a power of what it touches. It may be nil.
	IsPower func(c rune) bool
	// Codes are those of the faults that the dialect has. If it is nil, the dialect has them all.
	Codes []string
	// Unspecified are the words whose use the dialect leaves open. A statement that has one is not judged.
	Unspecified map[string]bool
}

// Check judges each top-level statement.
func (s *Syntax) Check(c *check.Checker) {
	tokens := readTokens(c.Tree)
	defer tokens.release()
	r := &reader{checker: c, syntax: s, source: tokens.source, tokens: tokens.list}
	for end := len(r.tokens) - 1; r.at < end; {
		first, found := r.at, len(c.Diagnostics)
		r.isTooDeep = false
		r.item(end, r.separatedStatement)
		r.joinStatements(first)
		if len(c.Diagnostics) > found {
			r.keepFaultsOfDialect(first, found)
		}
	}
}

// joinStatements ties together the top-level statements of the tree that have been read as one, from token first on.
func (r *reader) joinStatements(first int) {
	for i := r.after(first); i < r.at; i = r.after(i) {
		if r.tokens[i].startsItem {
			r.checker.Joined = append(r.checker.Joined, r.tokens[i].start)
		}
	}
}

// keepFaultsOfDialect sifts the diagnostics from number found on, which are those of the tokens from first on.
func (r *reader) keepFaultsOfDialect(first, found int) {
	if r.syntax.Codes == nil {
		return
	}
	isOpen := slices.ContainsFunc(r.tokens[first:r.at], func(t token) bool { return r.syntax.Unspecified[t.text] })
	kept := slices.DeleteFunc(r.checker.Diagnostics[found:], func(d fault.Diagnostic) bool {
		return isOpen || !slices.Contains(r.syntax.Codes, d.Code)
	})
	r.checker.Diagnostics = r.checker.Diagnostics[:found+len(kept)]
}

// items reads braces, or an interpolation, that hold statements, arms or members. Each may have a fault of its own.
func (r *reader) items(inside context, read func()) {
	if !r.enter() {
		return
	}
	closer, outside := r.after(r.at)-1, r.context
	if r.open() {
		r.context = inside
		for r.at < closer {
			r.item(closer, read)
		}
		r.context = outside
		r.advance()
	}
	r.leave()
}

// item reads one item of a list that ends at token end. After a fault it goes on to the next item.
func (r *reader) item(end int, read func()) {
	first := r.at
	r.itemStart = first
	read()
	if !r.failed {
		return
	}
	lacksBrace, margin := r.lacksBrace, 0
	if r.isInBlock {
		margin = r.indent(first)
	}
	r.failed, r.lacksBrace = false, false
	for r.at = r.after(first); r.at < end; r.passUnread() {
		if r.mayResume() && (!lacksBrace || r.indent(r.at) <= margin) {
			break
		}
	}
}

// missingBrace fails for want of the { before arms or members. The indented lines that follow are taken for those.
func (r *reader) missingBrace(what string) {
	r.lacksBrace = r.lacksBrace || !r.failed
	r.expected(fault.MissingPart, what+" in { }")
}

// indent counts the spaces and tabs before token i.
func (r *reader) indent(i int) int {
	before := r.source.slice(r.source.start, r.tokens[i].start)
	return len(before) - len(strings.TrimRight(before, " \t"))
}

// mayResume reports whether the next token is the start of an item that the last fault has nothing to do with.
func (r *reader) mayResume() bool {
	t := r.next()
	return r.at >= r.failedAt && t.startsItem && !t.is(";") && (t.startsLine || r.tokens[r.at-1].is(";"))
}

// passUnread goes past a token or a pair of brackets. The body of a faulty head has its statements judged.
func (r *reader) passUnread() {
	after, failedAt := r.after(r.at), r.failedAt
	if r.next().opensBody && r.at >= failedAt && !r.isTooDeep {
		r.block(true)
	}
	r.at, r.failedAt, r.failed = after, failedAt, false
}

// block reads statements in braces.
func (r *reader) block(isInLoop bool) {
	if !r.sees("{") {
		r.expected(fault.MissingPart, "a body in { }")
		return
	}
	r.items(context{isInBlock: true, isInLoop: isInLoop}, r.separatedStatement)
}

func (r *reader) separatedStatement() {
	r.statement()
	r.separator()
}

// separator reads what ends a statement or an arm.
func (r *reader) separator() {
	switch t := r.next(); {
	case r.take(";") || t.startsLine || t.kind == closerToken || t.kind == endToken:
	case t.is(","):
		r.expected(fault.MisplacedSeparator, "; or a line end")
	case r.seesInfix() != noLevel:
		r.expected(fault.MisplacedToken, "; or a line end")
	default:
		r.unjoined(fault.MissingOperator, "an operator, ; or a line end")
	}
}
