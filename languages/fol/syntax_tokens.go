package fol

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// A class says what a token can be in a statement.
type class uint8

const (
	absent   class = iota // there is no token
	mark                  // an operator, a separator or a bracket
	word                  // an identifier, or a keyword that may also be a name
	reserved              // a keyword that is never a name
	quoted                // text, which may also be a name
	constant              // a number or a boolean
	stray                 // what the check of characters and brackets has reported
)

// A token is a leaf of the tree, or a whole string.
type token struct {
	tree.Node
	text  string
	class class
}

// placeholderMark starts a placeholder of a search pattern, which stands for a name.
const placeholderMark = "µ"

func tokenAt(n tree.Node) token {
	if !n.Exists() {
		return token{}
	}
	text := n.Text()
	switch n.Role() {
	case flat.Quote:
		return token{n.Parent(), n.Parent().Text(), quoted}
	case flat.Number:
		return token{n, text, constant}
	case flat.Identifier, flat.Keyword, flat.Boolean, flat.Null:
		return token{n, text, classOfWord(text)}
	case flat.Invalid:
		if strings.HasPrefix(text, placeholderMark) {
			return token{n, text, word}
		}
		return token{n, text, stray}
	}
	return token{n, text, mark}
}

// classOfWord goes by the text, since the tree has a keyword as an identifier where it starts nothing.
func classOfWord(text string) class {
	switch text {
	case "true", "false":
		return constant
	case "and", "as", "async", "at", "await", "break", "case", "cast", "do", "each", "else", "for", "has", "in",
		"is", "loop", "nand", "nor", "of", "on", "or", "return", "select", "when", "where", "while", "xor", "yield":
		return reserved
	}
	return word
}

// whole returns the brackets that t opens, with all that they hold, or else t.
func (t token) whole() tree.Node {
	if t.Role() == flat.Opener {
		return t.Parent()
	}
	return t.Node
}

// following returns the token after t, or after the brackets that t opens.
func (t token) following() token { return tokenAt(t.whole().TokenAfter()) }

// inside returns the token after the opening bracket t.
func (t token) inside() token { return tokenAt(t.TokenAfter()) }

func (t token) at(text string) bool { return t.text == text }

func (t token) isName() bool { return t.class == word || t.class == quoted }

func (t token) isSeparator() bool { return t.at(",") || t.at(";") }

func (t token) isRange() bool { return t.at("..") || t.at("...") }

func (t token) isAtMargin() bool { return strings.HasSuffix(t.GapBefore(), "\n") }

// isAssignment reports whether t is the operator of an assignment. `%=` and `^=` may have a blank inside.
func (t token) isAssignment() bool {
	switch t.text {
	case "=", "+=", "-=", "*=", "/=", "%=", "^=":
		return true
	case "%", "^":
		return t.following().at("=")
	}
	return false
}

func (t token) startsBody() bool { return t.at("{") || t.at("=>") }

func (t token) startsRoutine() bool { return t.at("fun") || t.at("pro") || t.at("log") }

func (t token) startsLoop() bool { return t.at("loop") || t.at("while") || t.at("for") || t.at("each") }

func (t token) startsControl() bool {
	return t.at("if") || t.at("when") || t.at("select") || t.startsLoop()
}

func (t token) startsBuiltIn() bool {
	return t.at("panic") || t.at("report") || t.at("check") || t.at("assert")
}

func (t token) startsJump() bool { return t.at("return") || t.at("yield") || t.at("break") }

// startsDotCall reports whether t is the dot of a call such as `.len(a)`.
func (t token) startsDotCall() bool {
	return t.at(".") && t.following().isName() && t.following().following().at("(")
}

// isBindingSign reports whether t is the sign of a binding such as `+var a`.
func (t token) isBindingSign() bool {
	switch t.text {
	case "+", "-", "~", "!", "?", "@":
		next := t.following()
		return next.at("var") || next.at("let") || next.at("con")
	}
	return false
}

func (t token) startsDeclaration() bool {
	switch t.text {
	case "var", "let", "con", "lab", "fun", "pro", "log", "typ", "ali", "use", "def", "seg", "imp":
		return true
	case "std": // more often the name of a package
		name := t.afterOptions()
		return name.isName() && name.following().at(":")
	}
	return t.isBindingSign()
}

// afterOptions returns the token after t and the square brackets that may follow it.
func (t token) afterOptions() token {
	next := t.following()
	if next.at("[") {
		return next.following()
	}
	return next
}

// startsKeywordStatement reports whether t starts a statement that is known by its first word.
func (t token) startsKeywordStatement() bool {
	return t.startsDeclaration() || t.startsControl() || t.startsJump() || t.startsBuiltIn()
}
