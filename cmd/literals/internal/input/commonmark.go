package input

import (
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// In CommonMark a blank line of code loses the indent of its fence and of its list items, like any
// other line. Goldmark keeps too much in the one case and too little in the other, which changes a string.

// newBlockParser returns a parser with no inline parsers, which have no say in where a fence is.
func newBlockParser() parser.Parser {
	parsers := parser.DefaultBlockParsers()
	for i, p := range parsers {
		switch p.Value {
		case parser.NewFencedCodeBlockParser():
			parsers[i].Value = fenceParser{parser.NewFencedCodeBlockParser()}
		case parser.NewListItemParser():
			parsers[i].Value = itemParser{parser.NewListItemParser()}
		}
	}
	return parser.NewParser(parser.WithBlockParsers(parsers...))
}

type fenceParser struct{ parser.BlockParser }

const indentAttribute = "indent"

func (p fenceParser) Open(parent ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	node, state := p.BlockParser.Open(parent, reader, context)
	if node != nil {
		node.SetAttributeString(indentAttribute, context.BlockIndent())
	}
	return node, state
}

func (p fenceParser) Continue(node ast.Node, reader text.Reader, context parser.Context) parser.State {
	indent, _ := node.AttributeString(indentAttribute)
	if width, isBlank := blankWidth(reader); isBlank && width < indent.(int) {
		skipColumns(reader, width)
	}
	return p.BlockParser.Continue(node, reader, context)
}

type itemParser struct{ parser.BlockParser }

func (p itemParser) Continue(node ast.Node, reader text.Reader, context parser.Context) parser.State {
	width, isBlank := blankWidth(reader)
	if !isBlank || !inFence(context) {
		return p.BlockParser.Continue(node, reader, context)
	}
	skipColumns(reader, min(width, node.(*ast.ListItem).Offset))
	return parser.Continue | parser.HasChildren
}

func inFence(context parser.Context) bool {
	return context.LastOpenedBlock().Node.Kind() == ast.KindFencedCodeBlock
}

// blankWidth returns the columns of the rest of the line, if that is blank.
func blankWidth(reader text.Reader) (width int, isBlank bool) {
	line, _ := reader.PeekLine()
	width, _ = util.IndentWidth(line, reader.LineOffset())
	return width, util.IsBlank(line)
}

func skipColumns(reader text.Reader, count int) {
	line, _ := reader.PeekLine()
	reader.AdvanceAndSetPadding(util.IndentPosition(line, reader.LineOffset(), count))
}
