package fol

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the ways in which a reader reports a fault. Only the first one of a statement is reported.

// stop gives up on the statement, and reports nothing.
func (r *reader) stop() {
	if !r.failed {
		r.failed, r.failedAt, r.token = true, r.token, token{}
	}
}

// resume goes on from the token at which the reader has stopped.
func (r *reader) resume() {
	if r.failed {
		r.failed, r.token, r.cutShort = false, r.failedAt, nil
	}
}

// fail calls report, which adds one error, and gives up on the statement.
func (r *reader) fail(report func()) {
	if !r.failed && r.class != stray && r.notes == nil {
		report()
		if r.isIgnored {
			r.Diagnostics[len(r.Diagnostics)-1].Severity = fault.Warning
		}
	}
	r.stop()
}

// refuse reports a fault at n.
func (r *reader) refuse(n tree.Node, code, format string, args ...any) {
	r.fail(func() { r.Errorf(n, code, format, args...) })
}

// expected reports that what has to come next.
func (r *reader) expected(code, what string) {
	if r.atEnd() || r.isSeparator() || r.StartsLine() {
		r.expectedAfterLast(code, what)
		return
	}
	r.fail(func() { r.ExpectedInstead(r.Node, code, what) })
}

func (r *reader) expectedAfterLast(code, what string) {
	r.fail(func() { r.ExpectedAfter(r.last, code, what) })
}

// missingSeparator reports that a statement or a member has not ended. It goes on if a name starts the next line.
func (r *reader) missingSeparator(what string) {
	canGoOn := r.class == word && r.StartsLine()
	r.expectedAfterLast(fault.MissingSeparator, what)
	if canGoOn {
		r.resume()
	}
}

func (r *reader) startsDeclarationLine() bool { return r.startsDeclaration() && r.StartsLine() }

func (r *reader) startsStatementLine() bool { return r.startsKeywordStatement() && r.StartsLine() }

// startsNamedDeclarationLine tells a line such as `var a` from a keyword that serves as a name.
func (r *reader) startsNamedDeclarationLine() bool {
	return r.class == word && r.startsDeclarationLine() && r.afterOptions().isName()
}
