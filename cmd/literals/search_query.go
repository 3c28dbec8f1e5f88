package main

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"sync/atomic"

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

	var ran atomic.Bool
	var misfit atomic.Pointer[error]
	err = s.printMatches(paths, func(t *task) ([]match, error) {
		if err := query.Fits(t.Language); err != nil {
			misfit.CompareAndSwap(nil, &err)
			return nil, nil //nolint:nilerr // it is an error only if no language fits
		}
		ran.Store(true)
		return s.captures(t, query)
	})
	if err == nil && !ran.Load() && misfit.Load() != nil {
		return s.explain(*misfit.Load())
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
		matches[i] = match{&captures[i].Literal, c.Range, &report.Capture{Name: c.Name, Node: c.Node}}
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
	line := strings.Split(s.query, "\n")[placed.Line-1]
	excerpt := report.Point(line, len(string([]rune(line)[:placed.Column-1])))
	return trouble(fmt.Errorf("%s:%d:%d: %s\n%s", name, placed.Line, placed.Column, placed.Message, excerpt))
}
