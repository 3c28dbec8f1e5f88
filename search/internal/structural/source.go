// Package structural matches and rewrites code by patterns, in any language that has [term.Rules].
//
// A [Template] is a pattern or a replacement, parsed. [Find] matches one against a [Source]. A [Rewriter] writes
// the new text together with the tree that this should have, and then parses it to see that it does.
package structural

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/bridge"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A Language is one that has patterns.
type Language struct {
	Name literal.Language
	*term.Rules
}

// A Source is parsed code. It is decoded and checked only when that is needed.
type Source struct {
	*term.Tree
	Language Language

	options []literal.Option
	decode  func() any
	file    *literal.File
}

// Parse parses src. Its error is that of a limit.
func (l Language) Parse(src []byte, opts ...literal.Option) (*Source, error) {
	opts = append([]literal.Option{literal.WithSyntaxCheck()}, opts...)
	nodes, decode, err := bridge.Parse(string(l.Name), src, opts)
	if err != nil {
		return nil, err
	}
	return l.sourceOf(nodes, &Source{options: opts, decode: decode})
}

// Adopt is Parse for a tree that the caller has parsed from src.
func (l Language) Adopt(tree *sitter.Tree, src []byte, opts ...literal.Option) (*Source, error) {
	file, err := literal.Tree(l.Name, tree, src, append([]literal.Option{literal.WithSyntaxCheck()}, opts...)...)
	if err != nil {
		return nil, err
	}
	dialect := register.Find(string(l.Name)).Dialect
	nodes := &flat.Tree{
		Kinds:  *dialect.Kinds(),
		Nodes:  syntax.Flatten(nil, dialect.Grammar, tree.RootNode()),
		Window: string(src),
	}
	return l.sourceOf(nodes, &Source{file: file})
}

func (l Language) sourceOf(nodes *flat.Tree, s *Source) (*Source, error) {
	tree, tooDeepAt := term.Build(nodes, l.Rules)
	if tree == nil {
		const message = "a pattern cannot search a tree deeper than the limit of %s levels"
		return nil, limitAt(tooDeepAt, message, display.Count(term.MaxDepth))
	}
	s.Tree, s.Language = tree, l
	return s, nil
}

func limitAt(r position.Range, format string, args ...any) error {
	return literal.Diagnostic{
		Range:    literal.Range(r),
		Severity: literal.Error,
		Code:     literal.CodeLimit,
		Message:  fmt.Sprintf(format, args...),
	}
}

// File returns the literals of s, and its diagnostics with those of the syntax check.
func (s *Source) File() *literal.File {
	if s.file == nil {
		s.file = s.decode().(*literal.File)
	}
	return s.file
}

// Slice returns the text of a range.
func (s *Source) Slice(r position.Range) string { return s.Text[r.Start:r.End] }

// ValueAt returns the literal that spans r.
func (s *Source) ValueAt(r position.Range) (literal.Literal, bool) {
	literals := s.File().Literals
	at, found := slices.BinarySearchFunc(literals, r, func(l literal.Literal, r position.Range) int {
		return cmp.Or(l.Start-r.Start, r.End-l.End)
	})
	if !found {
		return literal.Literal{}, false
	}
	return literals[at], true
}

// commentsIn returns the comments that start in r.
func (s *Source) commentsIn(r position.Range) []position.Range {
	before := func(offset int) int {
		return sort.Search(len(s.Comments), func(i int) bool { return s.Comments[i].Start >= offset })
	}
	return s.Comments[before(r.Start):before(r.End)]
}
