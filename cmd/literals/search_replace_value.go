package main

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/substitute"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

func (s *searcher) rule(wanted target) (substitute.Rule, error) {
	switch {
	case s.flags.Changed("regex"):
		return substitute.Text(wanted.pattern, s.replacement), nil
	case s.flags.Changed("string"):
		return substitute.Text(wanted.pattern, strings.ReplaceAll(s.replacement, "$", "$$")), nil
	}
	n, err := search.ParseNumber(s.replacement)
	return substitute.Number(n), err
}

func (s *searcher) editsOfUnit(t *task, matcher search.Matcher, rule substitute.Rule) ([]encode.Edit, error) {
	literals, err := s.literals(t)
	var replacements []encode.Replacement
	for _, l := range literals {
		if _, ok := matcher(l); ok {
			replacements = append(replacements, encode.Replacement{Literal: l, Value: rule(l)})
		}
	}
	if len(replacements) == 0 {
		return nil, err
	}
	s.found.Store(true)
	return encode.Replace(t.Language, t.Source, replacements, t.options...)
}
