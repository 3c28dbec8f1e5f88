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
	"github.com/yuin/goldmark/text"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func isMarkdown(path string) bool {
	extension := strings.ToLower(filepath.Ext(path))
	return extension == ".md" || extension == ".markdown"
}

var blocks = newBlockParser()

// fences returns the fenced code of our languages in a Markdown text.
func (c *Config) fences(markdown []byte) ([]Unit, error) {
	// Goldmark knows neither a byte order mark nor CR alone. Neither change moves an offset.
	source := slices.Clone(markdown)
	if bytes.HasPrefix(source, []byte(byteOrderMark)) {
		copy(source, "\n\n\n")
	}
	for i, b := range source {
		if b == '\r' && (i+1 == len(source) || source[i+1] != '\n') {
			source[i] = '\n'
		}
	}

	for number, line := range bytes.Split(source, []byte{'\n'}) {
		if len(line) > maxNesting && nesting(line) > maxNesting {
			const message = "line %d: the nesting of quotes and lists is %w of %d"
			return nil, fmt.Errorf(message, number+1, decode.ErrLimit, maxNesting)
		}
	}

	var units []Unit
	_ = ast.Walk(blocks.Parse(text.NewReader(source)), func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if fence, ok := node.(*ast.FencedCodeBlock); ok && entering && fence.Lines().Len() > 0 {
			if language, ok := c.fenceLanguage(infoOf(fence, source)); ok {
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

func infoOf(fence *ast.FencedCodeBlock, source []byte) string {
	if fence.Info == nil {
		return ""
	}
	return string(fence.Info.Segment.Value(source))
}

// fenceLanguage returns the language of a fence. One with no info is in the one language that was asked for.
func (c *Config) fenceLanguage(info string) (decode.Language, bool) {
	tags := tagsIn(strings.ToLower(info))
	if len(tags) == 0 {
		return c.Languages.only()
	}
	for _, tag := range tags {
		found, known := languageOfTag(tag)
		language, isWanted := c.Languages.narrow(found)
		if known && (isWanted || !grammars.Describe(found).OnRequest) {
			return language, isWanted
		}
	}
	return "", false
}

// tagsIn returns the words of an info string that may name its language. That is the
// first, as in bqn or bqn,ignore, and between braces also each class, as in {#name .bqn}.
func tagsIn(info string) (tags []string) {
	isSeparator := func(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune("{},:", c) }
	words := strings.FieldsFunc(info, isSeparator)
	for i, word := range words {
		tag, isClass := strings.CutPrefix(word, ".")
		if i == 0 || isClass && strings.HasPrefix(info, "{") {
			tags = append(tags, tag)
		}
	}
	return tags
}

func languageOfTag(tag string) (decode.Language, bool) {
	for _, language := range decode.Languages() {
		if slices.Contains(grammars.Describe(language).Aliases, tag) {
			return language, true
		}
	}
	if language, ok := grammars.LanguageNamed(tag); ok {
		return language, true
	}
	language, ok := decode.LanguageOf("." + tag)
	return language, ok && !strings.Contains(tag, ".") // main.go is a file's name
}

// newFence joins lines, which lack the marks and indents of the quotes and lists around them.
func newFence(language decode.Language, markdown []byte, lines *text.Segments) Unit {
	unit := Unit{Language: language}
	for i := range lines.Len() {
		line := lines.At(i)
		restOfTab := strings.Repeat(" ", line.Padding) // that the indent has cut
		unit.Source = append(unit.Source, restOfTab...)
		unit.lines = append(unit.lines, unitLine{len(unit.Source) - line.Padding, len(unit.Source), line.Start})
		prefix := markdown[bytes.LastIndexAny(markdown[:line.Start], "\r\n")+1 : line.Start]
		if len(prefix) > len(unit.prefix) { // that of a blank line may be cut short
			unit.prefix = string(prefix)
		}
		unit.Source = append(unit.Source, markdown[line.Start:line.Stop]...)
	}
	return unit
}
