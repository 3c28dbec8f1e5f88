package fol

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// The syntax check of FOL reads tokens, since the tree groups some valid forms differently from the compiler.
// The tree gives it the tokens and the pairs of brackets. This file has its entry, and the rules for the root.

// checkSyntax reads the root, and then the inside of each bracket.
func checkSyntax(c *check.Checker) {
	r := &reader{Checker: c}
	r.readFile()
}

func (r *reader) readFile() {
	r.end = r.Root().End()
	r.moveTo(r.Root().FirstToken())
	r.root()
	r.readBrackets()
}

// root reads declarations, each with its semicolon.
func (r *reader) root() {
	child := r.Root().FirstChild()
	followsFault := false
	for !r.atEnd() {
		first := r.token
		followsFault = followsFault && !first.isAtMargin()
		r.rootStatement(followsFault)
		isWhole := !r.failed
		if r.failed {
			followsFault = true
			isWhole = r.recover(first, (*reader).startsDeclarationLine)
		}
		child = r.joinChildren(child, isWhole && r.last.Says(";"))
	}
}

// rootStatement reads one declaration. What is indented after a fault may be the rest of a broken body,
// so there it is no new fault if something else comes.
func (r *reader) rootStatement(followsFault bool) {
	switch {
	case r.startsDeclaration() || r.at("std"):
		r.declaration()
		r.semicolon()
	case followsFault || r.class == stray:
		r.stop()
	case r.at(";"):
		r.Errorf(r.Node, fault.MisplacedSeparator, "expected a declaration before ;")
		r.advance()
	default:
		hint := didYouMean(r.token, declaringWords)
		r.refuse(r.Node, fault.MisplacedStatement, "expected a declaration, not %s%s", check.Quote(r.Node), hint)
	}
}

// joinChildren ties together the children of the root that have been read as one statement, from child on.
// Unless that statement has ended, it ties the next child to them too. It returns the first child that is unread.
func (r *reader) joinChildren(child tree.Node, hasEnded bool) tree.Node {
	for ; child.Exists() && child.End() <= r.last.End(); child = child.Next() {
		if !hasEnded || child.End() < r.last.End() {
			r.joinAtMargin(child)
		}
	}
	return child
}

func (r *reader) joinAtMargin(child tree.Node) {
	if strings.HasSuffix(child.TokenAfter().GapBefore(), "\n") {
		r.JoinNext(child)
	}
}

// semicolon reads the end of a statement, which may be left out before a closing brace.
func (r *reader) semicolon() {
	isLastInBraces := r.atEnd() && r.bracket.Exists()
	if !r.take(";") && !isLastInBraces {
		r.missingSeparator(";")
	}
}

// recover skips the rest of the faulty statement that starts with first: up to a semicolon, which it takes,
// or to where startsNext is true. It reports whether it has taken a semicolon.
// A body is still read, since its statements do not depend on a faulty head.
func (r *reader) recover(first token, startsNext func(*reader) bool) bool {
	defer r.moveHere(r.cutShort)
	r.resume()
	for !r.atEnd() && (r.Node == first.Node || !startsNext(r)) {
		switch {
		case r.take(";"):
			return true
		case r.at("{") && first.startsRoutine() && r.last.Says("="):
			r.scoped((*reader).routineBody)
		case r.at("{") && first.startsLoop() && r.last.Says(")"):
			r.scoped((*reader).loopBody)
		case r.at("{") && first.at("if") && r.last.Says(")", "else"):
			r.body()
		default:
			r.skipFaulty()
		}
		r.resume()
	}
	return false
}
