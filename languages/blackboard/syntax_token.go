package blackboard

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// A tokenClass holds the tokens that the syntax treats alike.
type tokenClass uint8

const (
	noToken tokenClass = iota
	otherToken

	name
	constant
	negativeNumber // to Blackboard, a prefix and a number
	minus
	prefix // ! and ~
	openParenthesis

	typeWord
	varWord
	declaringWord
	namespaceWord
	reservedWord
	arrow

	infix
	question
	colon
	dot
	equals
	colonEquals
	comma
	semicolon
	openBrace
)

func (c tokenClass) startsOperand() bool {
	return c == name || c == constant || c == negativeNumber || c == minus || c == prefix || c == openParenthesis
}

func (c tokenClass) isKeyword() bool {
	return c == typeWord || c == varWord || c == declaringWord || c == namespaceWord || c == reservedWord
}

// startsStatement also holds for a reserved word, which is usually meant to start one.
func (c tokenClass) startsStatement() bool { return c.startsOperand() || c.isKeyword() || c == arrow }

func classOf(token tree.Node) tokenClass {
	if !token.Exists() {
		return noToken
	}
	switch token.Role() {
	case flat.String, flat.Quote, flat.Boolean, flat.Null:
		return constant
	case flat.Number:
		return classOfNumber(token.Text())
	case flat.Identifier, flat.Keyword:
		return classOfWord(token.Text())
	default:
		return classOfMark(token.Text())
	}
}

func classOfNumber(text string) tokenClass {
	switch text[0] {
	case '-':
		return negativeNumber
	case '+': // Blackboard has no such prefix
		return otherToken
	default:
		return constant
	}
}

// wordClasses has every word that is no name.
var wordClasses = classByWord(map[tokenClass]string{
	constant:      "true false null",
	typeWord:      "bool double float int object string trigger uint",
	varWord:       "var",
	declaringWord: "define extern get in temp",
	namespaceWord: "namespace",
	reservedWord: `abstract as break byte case catch char class complex const continue def default do dynamic else
		enum event finally for foreach func global go goto if import int8 int16 int32 int64 interface
		internal intersect is label list local long map operator out override private protected public
		readonly return sealed set short static struct switch then try type typedef typeof uint8 uint16
		uint32 uint64 ulong union until ushort using virtual void when while yield`,
})

func classByWord(lists map[tokenClass]string) map[string]tokenClass {
	classes := map[string]tokenClass{}
	for class, words := range lists {
		for _, word := range strings.Fields(words) {
			classes[word] = class
		}
	}
	return classes
}

// classOfWord goes by the text, since the tree has a keyword as an identifier where no keyword can stand.
func classOfWord(text string) tokenClass {
	if class, isKnown := wordClasses[text]; isKnown {
		return class
	}
	return name
}

func classOfMark(text string) tokenClass {
	switch text {
	case "||", "^^", "&&", "==", "!=", "<", ">", "<=", ">=", "|", "^", "&", "<<", ">>", "+", "*", "/", "%", "**":
		return infix
	case "-":
		return minus
	case "!", "~":
		return prefix
	case "->":
		return arrow
	case "?":
		return question
	case ":":
		return colon
	case ".":
		return dot
	case "=":
		return equals
	case ":=":
		return colonEquals
	case ",":
		return comma
	case ";":
		return semicolon
	case "(":
		return openParenthesis
	case "{":
		return openBrace
	default:
		return otherToken
	}
}
