package cortexfamily

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// This file turns the leaves of a tree into the tokens of Epsil's lexer.

type tokenKind uint8

const (
	endToken      tokenKind = iota
	wordToken               // a name, a keyword, or a literal such as true
	verbatimToken           // a name in backticks
	numberToken             // digits, with no sign
	stringToken             // the tokens of its interpolations follow it
	latexToken
	pragmaToken
	operatorToken // a whole run of operator characters
	openerToken
	closerToken
	separatorToken
	invalidToken // reported without the syntax check too
)

type token struct {
	text  string
	start int
	after int32 // the index of the token that follows this one and all that it opens
	kind  tokenKind

	isSpaced   bool // a blank or a comment is before it
	startsLine bool
	startsItem bool // the tree has it first in a child of the file, or of the brackets around it
	declares   bool // the tree has it first in a declaration
	opensBody  bool // the tree has it first in the body of a function, a loop or an if
	isUnclosed bool
	isRun      bool // it is several operators, or an operator and a comment, with no blank between
}

func (t *token) is(text string) bool  { return t.text == text }
func (t *token) isName() bool         { return t.kind == wordToken || t.kind == verbatimToken }
func (t *token) end() int             { return t.start + len(t.text) }
func (t *token) span() position.Range { return position.Range{Start: t.start, End: t.end()} }

// A source is the text of a tree, which may be a part of a file.
type source struct {
	text  string
	start int
}

func (s source) slice(start, end int) string { return s.text[start-s.start : end-s.start] }
func (s source) from(start int) string       { return s.text[start-s.start:] }

// A tokenList has the tokens of a tree. The last one is an endToken.
type tokenList struct {
	source
	list []token

	opened  []opening // the file, and the brackets and strings that the next token is in
	leafEnd int       // where the last leaf ended
	marks   token     // what the nodes that start with the next token say of it
}

type opening struct {
	node  tree.Node
	first int // the index of its first token
}

var releasedLists = sync.Pool{New: func() any { return new(tokenList) }}

func readTokens(t *tree.Tree) *tokenList {
	l := releasedLists.Get().(*tokenList)
	root := t.Root()
	l.source, l.leafEnd, l.marks = source{root.Text(), root.Start()}, root.Start(), token{}
	l.list = slices.Grow(l.list, t.Size()) // at once, as it would be copied at each step
	l.opened = append(l.opened, opening{node: root})
	t.Walk(func(n tree.Node) bool { return n == root || l.visit(n) })
	l.closeBefore(root.End())
	l.add(endToken, root.End(), root.End())
	return l
}

func (l *tokenList) release() {
	clear(l.list)
	l.source, l.list, l.opened = source{}, l.list[:0], l.opened[:0]
	releasedLists.Put(l)
}

// visit adds the tokens of n, or reports that those are inside it.
func (l *tokenList) visit(n tree.Node) (goInside bool) {
	start, end, role := n.Start(), n.End(), n.Role()
	l.closeBefore(start)
	parent := n.Parent()
	if parent.Role() == flat.String {
		if role != flat.Interpolation {
			l.leafEnd = end
		}
		return role == flat.Interpolation
	}
	if parent == l.opened[len(l.opened)-1].node {
		l.marks.startsItem = true
	}
	switch {
	case role == flat.String:
		l.addString(n)
		return true
	case role == flat.Special:
		l.add(latexToken, start, end)
	case role == flat.Number:
		l.addNumber(start, end)
	case n.FirstChild().Exists() && role != flat.Boolean:
		return true
	case role == flat.Opener || parent.Role() == flat.Interpolation && n == parent.FirstChild():
		l.addOpener(n)
	default:
		l.addLeaf(n)
	}
	return false
}

// closeBefore ends the brackets and strings that do not reach offset.
func (l *tokenList) closeBefore(offset int) {
	for last := len(l.opened) - 1; last > 0 && l.opened[last].node.End() <= offset; last-- {
		l.list[l.opened[last].first].after = int32(len(l.list))
		l.opened = l.opened[:last]
	}
}

func (l *tokenList) addString(n tree.Node) {
	kind := stringToken
	if l.from(n.Start())[0] == '`' {
		kind = verbatimToken
	}
	l.opened = append(l.opened, opening{n, len(l.list)})
	l.add(kind, n.Start(), n.End())
	l.leafEnd = n.Start()
}

func (l *tokenList) addOpener(n tree.Node) {
	brackets := n.Parent()
	l.marks.isUnclosed = brackets.LastChild().Role() != flat.Closer
	l.marks.opensBody = n.Text() == "{" && isBody(brackets)
	l.opened = append(l.opened, opening{brackets, len(l.list)})
	l.add(openerToken, n.Start(), n.End())
}

func isBody(block tree.Node) bool {
	switch owner := block.Parent(); block.FieldName() {
	case "body":
		return owner.Is("loop")
	case "consequence", "alternative":
		return owner.FirstChild().Says("if")
	case "value":
		return !block.Previous().Says("=", ":=")
	}
	return false
}

// addNumber adds a number, and before it the sign that the tree has as a part of it.
func (l *tokenList) addNumber(start, end int) {
	if sign, size := utf8.DecodeRuneInString(l.from(start)); sign == '-' || sign == '+' || sign == '−' {
		l.addOperator(start, start+size)
		start += size
	}
	if isNumberWord(l.slice(start, end)) {
		l.addWord(start, end)
	} else {
		l.add(numberToken, start, end)
	}
}

func (l *tokenList) addLeaf(n tree.Node) {
	start, end := n.Start(), n.End()
	switch role, text := n.Role(), l.slice(start, end); {
	case role == flat.Invalid:
		l.add(invalidToken, start, end)
	case role == flat.Closer:
		l.add(closerToken, start, end)
	case text == "," || text == ";":
		l.add(separatorToken, start, end)
	case role == flat.Identifier || role == flat.Boolean || role == flat.Keyword:
		l.marks.declares = role == flat.Keyword && n.Parent().Is("declaration")
		l.addWord(start, end)
	case text == "!in":
		l.addOperator(start, start+1)
		l.addWord(start+1, end)
	case strings.HasPrefix(text, "#!"): // a shebang
	case text[0] == '#':
		l.add(pragmaToken, start, end)
	default:
		l.addOperator(start, end)
	}
}

// addWord adds a word, or the rest of one that the tree has in two parts, as it has the `!inside` of `a !inside`.
func (l *tokenList) addWord(start, end int) {
	if last := l.touching(wordToken, start); last != nil {
		last.text, l.leafEnd, l.marks = l.slice(last.start, end), end, token{}
	} else {
		l.add(wordToken, start, end)
	}
}

// addOperator adds an operator, or makes the run that it touches longer. A run takes the slash of a comment too.
func (l *tokenList) addOperator(start, end int) {
	last := l.touching(operatorToken, start)
	if last != nil && isASCII(last.text) == isASCII(l.from(start)) {
		last.isRun, l.leafEnd, l.marks = true, end, token{}
	} else {
		l.add(operatorToken, start, end)
		last = &l.list[len(l.list)-1]
	}
	if rest := l.from(end); startsComment(rest) && isASCII(last.text) {
		last.isRun, end = true, end+len("//")
	}
	last.text = l.slice(last.start, end)
}

// touching returns the last token if it is of a kind and ends at offset.
func (l *tokenList) touching(kind tokenKind, offset int) *token {
	if last := len(l.list) - 1; last >= 0 && l.list[last].kind == kind && l.list[last].end() == offset {
		return &l.list[last]
	}
	return nil
}

func (l *tokenList) add(kind tokenKind, start, end int) {
	t := l.marks
	t.kind, t.start, t.text, t.after = kind, start, l.slice(start, end), int32(len(l.list)+1)
	if start > l.leafEnd {
		_, size := walk.NextBreak(l.slice(l.leafEnd, start), true)
		t.isSpaced, t.startsLine = true, size > 0
	}
	l.list, l.leafEnd, l.marks = append(l.list, t), end, token{}
}

// isASCII reports whether the first character of text is.
func isASCII(text string) bool { return text[0] < utf8.RuneSelf }

func startsComment(text string) bool {
	return strings.HasPrefix(text, "//") || strings.HasPrefix(text, "/*")
}
