package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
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

// captures returns each captured node of a unit once, with the numbers of the matches that it is in.
func (s *searcher) captures(t *task, query *search.Query) ([]match, error) {
	found, file, err := query.Matches(t.Language, t.Source, t.options...)
	if file != nil {
		s.noteFaults(t, file)
	}
	var matches []match
	captures := numberCaptures(found, t.queryMatches+1)
	t.queryMatches += len(found)
	for i, c := range captures {
		if i == 0 || c.Compare(*captures[i-1].Capture) != 0 {
			capture := &report.Capture{Name: c.Name, Node: c.Node}
			matches = append(matches, match{literal: &c.Literal, part: c.Range, capture: capture})
		}
		last := matches[len(matches)-1].capture
		last.Matches = append(last.Matches, c.number)
	}
	return matches, unlessDiagnostic(err)
}

// A numberedCapture is a capture and the number of its match.
type numberedCapture struct {
	*search.Capture
	number int
}

// numberCaptures returns the captures of all the matches in source order, and numbers the matches from first.
func numberCaptures(matches []search.QueryMatch, first int) (captures []numberedCapture) {
	for i, m := range matches {
		for j := range m.Captures {
			captures = append(captures, numberedCapture{&m.Captures[j], first + i})
		}
	}
	slices.SortFunc(captures, func(a, b numberedCapture) int {
		return cmp.Or(a.Compare(*b.Capture), a.number-b.number)
	})
	return captures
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
