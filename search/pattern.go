package search

import (
	"fmt"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/search/internal/structural"
)

// A Pattern is code with placeholders, such as `max($A, 0)`. It serves the languages of our own grammars.
//
// $A is one node and $$$A a run of siblings. $_ and $$$ are the same with no name, and a name that occurs twice
// matches equal code. A pattern compares as the language does: literals go by value, so f(255) matches f(0xFF).
// It matches only a whole node that holds no error.
//
// A Pattern is safe for concurrent use.
type Pattern struct {
	compiled perLanguage[*structural.Pattern]
}

// A PatternError says where a pattern or a replacement is not complete code of a language.
type PatternError struct {
	Language      decode.Language
	InReplacement bool
	Line, Column  int // from 1, the column in code points
	Message       string
}

func (e *PatternError) Error() string {
	what := "pattern"
	if e.InReplacement {
		what = "replacement"
	}
	return fmt.Sprintf("%s:%d:%d: %s", what, e.Line, e.Column, e.Message)
}

func newPatternError(language decode.Language, text string, cause *structural.TemplateError) *PatternError {
	line, column := decode.NewLocator([]byte(text)).Locate(cause.Offset)
	return &PatternError{Language: language, Line: line, Column: column, Message: cause.Message}
}

// NewPattern parses a pattern, which has to be complete code in one of languages, or in any if none is given.
// If it is in none, the error is the [PatternError] that is furthest into it.
func NewPattern(text string, languages ...decode.Language) (*Pattern, error) {
	p := &Pattern{}
	p.compiled = newPerLanguage(func(l structural.Language) (*structural.Pattern, error) {
		compiled, cause := l.NewPattern(text)
		if cause != nil {
			return nil, newPatternError(l.Name, text, cause)
		}
		return compiled, nil
	})
	if err := fitsAny(languages, p.Fits); err != nil {
		return nil, err
	}
	return p, nil
}

// Fits returns nil if the pattern is complete code of language, and else a [PatternError].
func (p *Pattern) Fits(language decode.Language) error {
	_, err := p.compiled.of(language)
	return err
}

// Find returns the matches in src, in source order, outer before inner.
//
// It also returns how many it has left out because they hold an error, by [decode.WithSyntaxCheck].
// The error is that of [Pattern.Fits], or matches [decode.ErrLimit]. Code that lacks a name of the
// pattern may not even be parsed.
func (p *Pattern) Find(
	language decode.Language, src []byte, opts ...decode.Option,
) (matches []PatternMatch, faulty int, err error) {
	compiled, err := p.compiled.of(language)
	if err != nil || !compiled.MayMatch(src) {
		return nil, 0, err
	}
	if matches, ok := findInExcerpt(compiled, src, opts); ok {
		return matches, 0, nil
	}
	source, err := compiled.Language().Parse(src, opts...)
	if err != nil {
		return nil, 0, err
	}
	return finder{pattern: compiled, source: source}.all()
}

// FindInTree is [Pattern.Find] for a tree that is as for [decode.Tree]. Its matches have the nodes of that tree.
func (p *Pattern) FindInTree(
	language decode.Language, tree *sitter.Tree, src []byte, opts ...decode.Option,
) (matches []PatternMatch, faulty int, err error) {
	compiled, err := p.compiled.of(language)
	if err != nil {
		return nil, 0, err
	}
	source, err := compiled.Language().Adopt(tree, src, opts...)
	if err != nil {
		return nil, 0, err
	}
	cursor := tree.Walk()
	defer cursor.Close()
	return finder{pattern: compiled, source: source, cursor: cursor}.all()
}
