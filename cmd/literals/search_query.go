package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

func (s *searcher) runQuery(paths []string) error {
	if s.flags.Changed("query-file") {
		text, err := os.ReadFile(s.queryFile)
		if err != nil {
			return trouble(err)
		}
		s.query = strings.TrimPrefix(string(text), "\uFEFF")
	}
	query, err := search.NewQueryFor(s.query, s.config.Languages.Under(paths, s.list)...)
	if err != nil {
		return s.explain(err)
	}
	defer query.Close()

	var f fitting
	err = s.printMatches(paths, func(t *task) ([]match, error) {
		if !f.fits(t, query.Fits(t.Language)) {
			return nil, nil
		}
		return s.captures(t, query)
	})
	if misfits := f.misfitsOfAll(); err == nil && len(misfits) > 0 {
		return s.explain(query.Fits(misfits[0]))
	}
	return err
}

func (s *searcher) captures(t *task, query *search.Query) ([]match, error) {
	captures, file, err := query.Find(t.Language, t.Source, t.options...)
	if file != nil {
		s.noteFaults(t, file)
	}
	matches := make([]match, len(captures))
	for i, c := range captures {
		capture := &report.Capture{Name: c.Name, Node: c.Node}
		matches[i] = match{literal: &captures[i].Literal, part: c.Range, capture: capture}
	}
	return matches, unlessDiagnostic(err)
}

// explain adds the line of the query that an error is about.
func (s *searcher) explain(err error) error {
	var placed *search.QueryError
	if !errors.As(err, &placed) {
		return trouble(err)
	}
	name := "query"
	if s.queryFile != "" {
		name = s.queryFile
	}
	excerpt := report.PointAt(s.query, placed.Line, placed.Column)
	return trouble(fmt.Errorf("%s:%d:%d: %s\n%s", name, placed.Line, placed.Column, placed.Message, excerpt))
}
