package input

import (
	"bytes"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func isMarkdown(path string) bool {
	extension := strings.ToLower(filepath.Ext(path))
	return extension == ".md" || extension == ".markdown"
}

// blocks leaves out the inline parsers, which have no say in where a fence is.
var blocks = parser.NewParser(parser.WithBlockParsers(parser.DefaultBlockParsers()...))

// fences returns the fenced code of our languages in a Markdown text.
func (c *Config) fences(markdown []byte) ([]Unit, error) {
	// Goldmark knows neither a byte order mark nor CR alone. Neither change moves an offset.
	source := slices.Clone(markdown)
	if bytes.HasPrefix(source, []byte("\uFEFF")) {
		copy(source, "\n\n\n")
	}
	for i, b := range source {
		if b == '\r' && (i+1 == len(source) || source[i+1] != '\n') {
			source[i] = '\n'
		}
	}

	for number, line := range bytes.Split(source, []byte{'\n'}) {
		if len(line) > maxNesting && nesting(line) > maxNesting {
			return nil, fmt.Errorf("line %d: the nesting of quotes and lists is %w of %d", number+1, decode.ErrLimit, maxNesting)
		}
	}

	var units []Unit
	_ = ast.Walk(blocks.Parse(text.NewReader(source)), func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if fence, ok := node.(*ast.FencedCodeBlock); ok && entering && fence.Lines().Len() > 0 {
			if language, ok := c.fenceLanguage(string(fence.Language(source))); ok {
				units = append(units, newFence(language, markdown, fence.Lines()))
			}
		}
		return ast.WalkContinue, nil
	})
	return units, nil
}

// maxNesting bounds the quotes and lists that one line opens, which take goldmark quadratic time.
const maxNesting = 256

var containerMark = regexp.MustCompile(`^[ \t]*(?:>|(?:[-*+]|[0-9]{1,9}[.)])[ \t])`)

func nesting(line []byte) (depth int) {
	for ; depth <= maxNesting; depth++ {
		mark := containerMark.Find(line)
		if mark == nil {
			break
		}
		line = line[len(mark):]
	}
	return depth
}

var fenceAliases = map[string]decode.Language{"epsil-live": decode.Epsil, "enso_2020": decode.Enso2020, "golang": decode.Go}

// fenceLanguage reads a tag such as bqn, {.bqn} or bqn,ignore. A fence with none is in the language that was asked for.
func (c *Config) fenceLanguage(info string) (decode.Language, bool) {
	words := strings.FieldsFunc(strings.ToLower(info), func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("{}.,:", r) })
	if len(words) == 0 {
		return c.Language, c.Language != ""
	}
	byExtension, _ := decode.LanguageOf("." + words[0])
	for _, language := range []decode.Language{decode.Language(words[0]), fenceAliases[words[0]], byExtension} {
		if language.Grammar() != nil {
			return c.narrow(language)
		}
	}
	return "", false
}

// newFence joins lines, which lack the marks and indents of the quotes and lists around them.
func newFence(language decode.Language, markdown []byte, lines *text.Segments) Unit {
	unit := Unit{Language: language}
	for i := range lines.Len() {
		line := lines.At(i)
		unit.Source = append(unit.Source, strings.Repeat(" ", line.Padding)...) // the rest of a tab that the indent cut
		unit.lines = append(unit.lines, unitLine{len(unit.Source) - line.Padding, len(unit.Source), line.Start})
		unit.Source = append(unit.Source, markdown[line.Start:line.Stop]...)
	}
	return unit
}
