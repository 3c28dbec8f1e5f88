package ensofamily

import (
	"math"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the rules about indents and comments, where Enso's parser and the tree may see different blocks.

// checkLayout looks at the indent of a good line, and at that of the line after it.
func (c *checker) checkLayout(line phrase, indent int, lines *lineState) {
	if indent < lines.indent && !lines.wasMisaligned {
		lines.wasMisaligned = true
		c.warn(&line[0], fault.MisplacedStatement, "%s lines up with no block, and so stays in the deeper one above")
	}
	last := line.last()
	if last.kind == block && last.holds == inExpression && followsShallowComment(last.Node, indent) {
		last.holds = inUnknown
	}
	if lines.isArgument || indent == lines.indent && hasLostBlock(line) {
		next := last.TokenAfter()
		lines.isArgument = !lines.isLast && indentOf(next) > lines.indent
		if lines.isArgument {
			c.JoinNext(last.Node)
		}
	}
}

// hasLostBlock reports whether the tree opens no block under a line, as after an else with no if, or a lone @Name.
func hasLostBlock(line phrase) bool {
	last := line.last()
	return last.kind == lowerName && last.Role() == flat.Keyword || len(line) == 2 && line[0].kind == atSign
}

// followsShallowComment reports whether the first line with anything on it before n is a comment no deeper than
// indent. Enso's parser then hangs the block of n on that comment's line.
func followsShallowComment(n tree.Node, indent int) bool {
	_, lines, _ := strings.Cut(n.FirstToken().GapBefore(), "\n")
	beforeComment, _, hasComment := strings.Cut(lines, "#")
	return hasComment && lastLineIndent(beforeComment) <= indent
}

// deeperLineAfter returns the first token of the next line, if that is deeper than line but is not in a block of it.
func (c *checker) deeperLineAfter(line phrase) (first item, isFound bool) {
	next, indent := line.last().TokenAfter(), indentOf(line[0].Node)
	if !next.Exists() || indentOf(next) <= indent || followsShallowComment(next, indent) {
		return first, false
	}
	c.JoinNext(line.last().Node)
	return item{Node: next}, true
}

// checkLineEnd checks that no doc comment follows the code of a line.
func (c *checker) checkLineEnd(line phrase, where place) bool {
	last := line.last()
	if last.kind == block && len(line) > 1 {
		last = &line[len(line)-2]
	}
	after := last.TextFrom()[len(last.Text()):]
	comment := strings.TrimLeft(after, " \t")
	if !strings.HasPrefix(comment, "##") {
		return true
	}
	newFault := fault.Errorf
	isSpaced := len(comment) < len(after)
	if last.kind == equals && isSpaced || last.kind == arrow && where == inArms || last.Says("then", "else", "of") {
		newFault = fault.Warningf // Enso's parser takes the comment for the body
	}
	start := last.End() + len(after) - len(comment)
	c.Report(position.Range{Start: start, End: start + len("##")},
		newFault(fault.MisplacedToken, "a doc comment has to start its line; after code, write a single #"))
	return false
}

// indentOf returns the width of the blanks before n, which starts a line.
func indentOf(n tree.Node) int { return lastLineIndent(n.TextBefore()) }

func lastLineIndent(text string) int {
	_, width := indent([]byte(text[strings.LastIndexAny(text, "\n\r")+1:]), math.MaxInt)
	return width
}
