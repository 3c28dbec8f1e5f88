package fol

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// In a body, the compiler skips each token that starts no statement, without a word. This file warns of such code.

// The keywords that a misspelt word may stand for. Where two are as likely, the first is taken.
var (
	declaringWords = []string{
		"var", "fun", "pro", "typ", "use", "con", "let", "ali", "log", "def", "imp", "seg", "std", "lab",
	}
	controlWords   = []string{"if", "when", "loop", "while", "for", "each", "select", "where"}
	armWords       = []string{"case", "has", "is", "in", "of", "on"}
	statementWords = slices.Concat(
		[]string{"return", "else", "break", "yield", "panic", "report", "check", "assert"},
		declaringWords,
		controlWords,
	)
)

// didYouMean returns the end of a message that names the keyword that t is one slip away from, or "".
func didYouMean(t token, keywords []string) string {
	if t.class != word || len(t.text) < 2 || slices.Contains(keywords, t.text) {
		return ""
	}
	for _, keyword := range keywords {
		if isOneSlipApart(t.text, keyword) {
			return "; did you mean " + keyword + "?"
		}
	}
	return ""
}

// isOneSlipApart reports whether a and b differ by one letter added, dropped or changed, or by two swapped.
func isOneSlipApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	isSwap := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return isSwap || len(a) <= 1 && len(b) <= 1
}

func (r *reader) spareSemicolon() {
	if r.last.Says(";") {
		r.Warningf(r.Node, fault.IgnoredCode, "FOL ignores this ;, which ends no statement")
	}
	r.advance()
}

// ignoredExpression reads code that starts no statement. It is still checked as an expression, with warnings.
func (r *reader) ignoredExpression() {
	first := r.token
	if r.startsExpression() {
		r.asIgnored((*reader).expression)
	}
	hint := didYouMean(first, statementWords)
	switch hasEnded := r.atEnd() || r.at(";"); {
	case hasEnded && r.last != first.Node && len(first.text) <= shortName:
		hint = "" // more likely an operand
	case !hasEnded && hint == "" && r.Node != first.Node:
		r.asIgnored(func(r *reader) { r.expectedAfterLast(fault.MissingOperator, "an operator or ;") })
	}
	r.warnIgnored(first, "no statement", hint)
	r.skipIgnored(first)
}

// shortName is the length up to which many a good name is one slip away from a keyword, as `val` is.
const shortName = 4

// ignoredAfterBody reads an assignment or a call that follows a body or a block with no semicolon between them.
func (r *reader) ignoredAfterBody() {
	first := r.token
	const message = "FOL ignores an assignment or a call straight after a body; put ; before it"
	r.Warningf(r.Node, fault.IgnoredCode, message)
	r.asIgnored((*reader).statement)
	r.skipIgnored(first)
}

func (r *reader) asIgnored(read rule) {
	outer := r.scope
	r.isIgnored = true
	read(r)
	r.scope = outer
}

func (r *reader) warnIgnored(first token, what, hint string) {
	if first.class != stray {
		const message = "%s starts %s, so FOL ignores this code%s"
		r.Warningf(first.Node, fault.IgnoredCode, message, check.Quote(first.Node), what, hint)
	}
}

// skipIgnored skips the rest of the code from first on, up to where the compiler finds a statement again.
func (r *reader) skipIgnored(first token) {
	r.resume()
	if r.Node == first.Node {
		r.skipFaulty()
	}
	for !r.atEnd() && !r.at(";") && !r.at("{") && !r.startsKeywordStatement() && !r.startsDotCall() {
		r.skipFaulty()
	}
}

// ignoredArm skips what starts no arm of a `when` statement.
func (r *reader) ignoredArm() {
	r.warnIgnored(r.token, "no arm", didYouMean(r.token, armWords))
	for r.skip(); !r.atEnd() && !r.at(";") && !r.startsArm(); {
		r.skip()
	}
}
