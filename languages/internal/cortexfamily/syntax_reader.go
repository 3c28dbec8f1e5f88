package cortexfamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// This file has the steps from token to token, and the messages for a token that does not fit.

const (
	deepestExpression = 256  // the limit of Epsil's parser
	deepestNest       = 1024 // of blocks, types and patterns, for which that parser has only its stack
)

// A reader follows the grammar of Epsil through a list of tokens. After a fault it sees no more tokens
// and reports nothing, until [reader.item] moves it to the next item.
type reader struct {
	checker   *check.Checker
	syntax    *Syntax
	source    source
	tokens    []token
	at        int            // the index of the next token
	itemStart int            // the index of the first token of the latest statement, arm or member
	last      position.Range // what was taken last
	context

	firstBinding *token // the first name that the pattern of this arm binds

	failed     bool
	failedAt   int
	lacksBrace bool // the fault is a missing { before arms or members

	expressionDepth, nestDepth int
	isTooDeep                  bool // this top-level statement has been reported for its depth
}

// A context says what the next token is in.
type context struct {
	isInBlock bool
	isInLoop  bool
	isInGuard bool // directly: => ends it
	isInArm   bool // directly: a line end ends it
}

func (r *reader) next() *token { return &r.tokens[r.at] }

// peek returns the token that many after the next.
func (r *reader) peek(count int) *token { return &r.tokens[min(r.at+count, len(r.tokens)-1)] }

// after returns the index that follows token i and all that it opens.
func (r *reader) after(i int) int { return min(int(r.tokens[i].after), len(r.tokens)-1) }

func (r *reader) sees(text string) bool { return r.tokens[r.at].text == text }

// seesTouching reports whether the next token says text and has no blank before it.
func (r *reader) seesTouching(text string) bool { return r.sees(text) && !r.next().isSpaced }

// seesOnLine reports whether the next token says text and is on the line of the last.
func (r *reader) seesOnLine(text string) bool { return r.sees(text) && !r.next().startsLine }

// seesNextStatement reports whether a declaration starts a line, in the midst of an item that lacks its end.
func (r *reader) seesNextStatement() bool {
	return r.next().declares && r.next().startsLine && r.at != r.itemStart
}

func (r *reader) advance() *token {
	t := r.next()
	if t.kind != endToken {
		r.at++
		r.last = t.span()
	}
	return t
}

func (r *reader) take(text string) bool {
	isThere := r.sees(text)
	if isThere {
		r.advance()
	}
	return isThere
}

func (r *reader) expect(text, code string) {
	if !r.take(text) {
		r.expected(code, text)
	}
}

// takeStart takes the first bytes of the next token, and leaves the rest of it as the next.
func (r *reader) takeStart(size int) {
	t := r.next()
	if size == len(t.text) {
		r.advance()
		return
	}
	r.last = position.Range{Start: t.start, End: t.start + size}
	t.start, t.text = r.last.End, t.text[size:]
	t.isSpaced, t.startsLine = false, false
}

// open takes an opening bracket. One that is never closed has been reported, and ends the reading.
func (r *reader) open() bool {
	if r.next().isUnclosed {
		r.stop()
	}
	r.advance()
	return !r.failed
}

// list reads brackets whose elements are parted by commas, and returns their count. A comma may follow the last.
func (r *reader) list(element func()) (count int) {
	if !r.enter() {
		return 0
	}
	outside := r.context
	r.isInGuard, r.isInArm = false, false
	for r.open(); r.next().kind != closerToken && !r.failed; count++ {
		element()
		if r.next().kind != closerToken && !r.take(",") {
			r.missingComma()
		}
	}
	r.advance()
	r.context = outside
	r.leave()
	return count
}

func (r *reader) missingComma() {
	if r.sees(";") {
		r.failAt(r.next().span(), fault.MisplacedSeparator, "expected a comma, not ;")
	} else {
		r.unjoined(fault.MissingSeparator, "a comma")
	}
}

// enter goes one step deeper into a nest, unless that is too deep. If it does, leave has to follow.
func (r *reader) enter() bool {
	if r.nestDepth == deepestNest {
		r.tooDeep(deepestNest)
		return false
	}
	r.nestDepth++
	return true
}

func (r *reader) leave() { r.nestDepth-- }

func (r *reader) tooDeep(limit int) {
	if !r.isTooDeep {
		r.failAt(r.last, fault.MisplacedToken, "this is nested more than %d deep; give a part of it a name", limit)
	}
	r.isTooDeep = true
	r.stop()
}

// stop ends the reading of the current item.
func (r *reader) stop() {
	if !r.failed {
		r.failed, r.failedAt, r.at = true, r.at, len(r.tokens)-1
	}
}

// refuse reports an error after which the reading can go on.
func (r *reader) refuse(at position.Range, code, format string, args ...any) {
	if !r.failed {
		r.checker.Report(at, fault.Errorf(code, format, args...))
	}
}

func (r *reader) warn(at position.Range, code, format string, args ...any) {
	if !r.failed {
		r.checker.Report(at, fault.Warningf(code, format, args...))
	}
}

// failAt reports an error and ends the reading of the current item.
func (r *reader) failAt(at position.Range, code, format string, args ...any) {
	r.failWith(at, fault.Errorf(code, format, args...))
}

// failWith is failAt for an error that is already worded.
func (r *reader) failWith(at position.Range, f *fault.Fault) {
	if !r.failed {
		r.checker.Report(at, f)
	}
	r.stop()
}

// expected fails because the next token is not what has to come.
func (r *reader) expected(code, what string) {
	if t := r.next(); t.startsLine || t.kind == endToken {
		r.failWith(r.last, check.MissingAfter(r.checker.Slice(r.last), code, what))
	} else {
		r.expectedInstead(code, what)
	}
}

// expectedInstead is expected for a token that is at fault even if it starts a line.
func (r *reader) expectedInstead(code, what string) {
	switch t := r.next(); {
	case t.kind == invalidToken:
		r.stop()
	case t.isRun && code != fault.InvalidType:
		r.failAtRun()
	default:
		r.failWith(t.span(), check.Unexpected(t.text, code, what))
	}
}

func (r *reader) failAtRun() {
	const message = "%s is read as one operator, and there is none like it; part it with blanks or parentheses"
	r.failAt(r.next().span(), fault.OperatorSpacing, message, check.QuoteText(r.next().text))
}

// unjoined fails because the next token does not go with the expression before it. joiner says what would.
func (r *reader) unjoined(code, joiner string) {
	switch t := r.next(); {
	case t.kind == invalidToken || t.startsLine && t.kind != operatorToken:
		r.expected(code, joiner)
	case r.seesLooseInfix():
		r.failAtLooseInfix()
	case t.kind == operatorToken || t.is("else"):
		r.expectedInstead(fault.MisplacedToken, joiner)
	case t.is("(") || t.is("["):
		r.failAt(t.span(), code, "expected %s before %s; a call or an index has no blank there", joiner, t.text)
	default:
		r.failWith(t.span(), check.MissingBefore(t.text, code, joiner))
	}
}

func (r *reader) quote(at position.Range) string {
	return check.QuoteText(r.checker.Slice(at))
}
