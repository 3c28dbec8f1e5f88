package main

import (
	"fmt"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/substitute"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/heap"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

// rule reads the new value from the flags.
func (s *searcher) rule(wanted target) (substitute.Rule, error) {
	switch {
	case s.flags.Changed("regex"):
		return substitute.Text(wanted.pattern, s.replacement), substitute.CheckGroups(wanted.pattern, s.replacement)
	case s.flags.Changed("string"):
		return substitute.Text(wanted.pattern, strings.ReplaceAll(s.replacement, "$", "$$")), nil
	}
	if advice, ok := adviceOnLeadingZero(s.replacement); ok {
		return nil, fmt.Errorf("--replace %s is unclear, as some languages read a leading zero as octal; %s",
			s.replacement, advice)
	}
	n, err := search.ParseNumber(s.replacement)
	return substitute.Number(n), err
}

func (s *searcher) editsOfUnit(t *task, wanted target, rule substitute.Rule) ([]encode.Edit, error) {
	literals, err := s.literals(t, wanted)
	heap.AllowTrimming()
	heap.Trim(len(t.Source))
	replacements, refusal := rule(literals, wanted.matcher)
	if len(replacements) == 0 && refusal == nil {
		return nil, err
	}
	s.found.Store(true)
	if refusal != nil {
		return nil, refusal
	}
	return encode.Replace(t.Language, t.Source, replacements, t.options...)
}
