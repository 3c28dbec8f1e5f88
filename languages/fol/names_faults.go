package fol

import "github.com/treesitterliterals/tree-sitter-literals/internal/tree"

// A syntax check leaves out the code after a fault, which would only give more faults.
// This file has the ways in which a reader goes on there, to find the names of half-typed code.

// skipFaulty is skip, for a token of a faulty statement. Brackets are still searched for names.
func (r *reader) skipFaulty() {
	switch {
	case r.notes == nil:
	case r.at("{") && !r.inside().startsNamedValue():
		r.readLater(r.token, (*reader).block)
	case r.at("{") || r.at("("):
		r.readLater(r.token, (*reader).arguments)
	}
	r.skip()
}

// resumeList goes on with the item after a faulty one. It stops at a line that starts a statement.
func (r *reader) resumeList() {
	if r.notes == nil || !r.failed {
		return
	}
	defer r.moveHere(r.cutShort)
	for r.resume(); !r.atEnd() && !r.takeSeparator(); r.skipFaulty() {
		if r.startsStatementLine() {
			r.stop()
			return
		}
	}
}

// readRestOfUnclosed reads the statements that a bracket has taken in for want of its closer.
func (r *reader) readRestOfUnclosed() {
	if r.bracket.IsUnclosed() {
		r.resume()
		r.blockStatements()
	}
}

// startOfNext returns the offset of the token after n, or else that of the end of the source.
func startOfNext(n tree.Node) int {
	if next := n.TokenAfter(); next.Exists() {
		return next.Start()
	}
	return n.Start() + len(n.TextFrom())
}
