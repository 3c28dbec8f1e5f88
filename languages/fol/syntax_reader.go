package fol

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// A rule reads one form.
type rule func(*reader)

// A scope is what the code around a form allows in it.
type scope struct {
	inRoutine bool
	inLoop    bool
	isIgnored bool // the compiler skips this code, so its faults are warnings
	nameScope
}

// A place is a kind of bracket in which a token has a meaning of its own.
type place uint8

const (
	elsewhere place = iota
	inIndex         // a colon makes a slice
	inArms          // a star may start an arm
)

// An unreadBracket waits for its inside to be read.
type unreadBracket struct {
	node  tree.Node
	read  rule
	scope scope
}

// A reader reads the tokens of the root or of one pair of brackets. It steps over the brackets that it meets and
// reads them later, so a deep nest takes no stack, and a fault inside brackets does not upset what is around them.
//
// After a fault it has no token left, which ends every rule, until it resumes.
type reader struct {
	*check.Checker
	token // the next one
	scope

	last    tree.Node // the leaf before the next token
	bracket tree.Node // absent at the root
	place   place
	end     int // the offset at which the tokens end
	depth   int // how many forms are open, within the bracket

	failed   bool
	failedAt token

	unread check.Pending[unreadBracket]

	notes    *notes // nil unless the reader is run to resolve names
	cutShort []*int // the ends of regions that lie at a fault, and belong after the faulty statement
}

// maxDepth is how deep forms may nest with no brackets between them, as in `|a| |b| |c| a`.
const maxDepth = 1000

func (r *reader) moveTo(n tree.Node) {
	r.token = token{}
	if n.Start() < r.end {
		r.token = tokenAt(n)
	}
}

func (r *reader) atEnd() bool { return r.class == absent }

// skip takes the next token, or all of the brackets that it opens.
func (r *reader) skip() {
	if !r.atEnd() {
		r.last = r.whole().LastToken()
		r.moveTo(r.last.TokenAfter())
	}
}

// advance is skip, but it gives up on the statement after a bracket that is never closed.
func (r *reader) advance() {
	isUnclosed := r.class == mark && r.whole().IsUnclosed()
	r.note(r.token, noName)
	r.skip()
	if isUnclosed {
		r.stop()
	}
}

func (r *reader) take(text string) bool {
	if !r.at(text) {
		return false
	}
	r.advance()
	return true
}

func (r *reader) takeSeparator() bool { return r.take(",") || r.take(";") }

func (r *reader) expect(text, code string) {
	if !r.take(text) {
		r.expected(code, text)
	}
}

// name reads a name. what says of what, with its article.
// It returns the name, which is absent after a fault.
func (r *reader) name(what string) token {
	if !r.isName() || r.startsNamedDeclarationLine() {
		r.expected(fault.MissingName, what)
	}
	r.checkUnderscores()
	name := r.token
	r.advance()
	return name
}

func (r *reader) checkUnderscores() {
	if r.class == word && strings.Contains(r.text, "__") && !strings.HasPrefix(r.text, placeholderMark) {
		r.refuse(r.Node, fault.MisplacedToken, "a name cannot have two underscores in a row")
	}
}

// names reads names with commas between them, gives each to define, and returns how many there are.
func (r *reader) names(what string, define func(*reader, token)) int {
	count := 1
	for define(r, r.name(what)); r.take(","); count++ {
		define(r, r.name(what))
	}
	return count
}

// takeBracket takes the brackets that open with opener, if they are next. Later, read reads their inside.
func (r *reader) takeBracket(opener string, read rule) bool {
	if !r.at(opener) {
		return false
	}
	r.readLater(r.token, read)
	r.advance()
	return true
}

func (r *reader) expectBracket(opener string, read rule, code string) {
	if !r.takeBracket(opener, read) {
		r.expected(code, opener)
	}
}

func (r *reader) readLater(opener token, read rule) {
	if node := opener.whole(); !node.IsUnclosed() || r.notes != nil {
		r.unread.Add(unreadBracket{node, read, r.scope})
	}
}

// readBrackets reads the inside of each unread bracket, and of those in them.
func (r *reader) readBrackets() {
	for next := range r.unread.Drain() {
		closer := next.node.LastChild()
		r.bracket, r.scope, r.place, r.failed = next.node, next.scope, elsewhere, false
		r.last, r.end = next.node.FirstChild(), closer.Start()
		if next.node.IsUnclosed() {
			r.end = startOfNext(next.node)
		}
		r.cutShort = nil
		r.moveTo(r.last.TokenAfter())
		next.read(r)
		r.readRestOfUnclosed()
		if !r.atEnd() {
			r.expected(fault.MisplacedToken, closer.Text())
		}
	}
}

// list reads items up to the closing bracket, each with a comma or a semicolon after it but for the last.
// It returns how many there are.
func (r *reader) list(item rule) int {
	count := 0
	for ; !r.atEnd(); count++ {
		item(r)
		if !r.takeSeparator() && !r.atEnd() {
			r.expectedAfterLast(fault.MissingSeparator, ", or "+r.bracket.LastChild().Text())
		}
		r.resumeList()
	}
	return count
}

// nested reads a form that may hold another of its kind with no brackets between them.
func (r *reader) nested(read rule) {
	if r.depth >= maxDepth && !r.atEnd() {
		r.Errorf(r.Node, fault.Limit, "forms with no brackets nest deeper than the limit of %d", maxDepth)
		r.stop()
		return
	}
	r.depth++
	read(r)
	r.depth--
}
