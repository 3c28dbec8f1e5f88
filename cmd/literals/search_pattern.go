package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

// compilePattern parses --pattern, and --replace if that is given, for one of languages at least.
func (s *searcher) compilePattern(languages []decode.Language) (*search.Pattern, *search.Rewrite, error) {
	pattern, err := search.NewPattern(s.pattern, languages...)
	if err != nil || !s.flags.Changed("replace") {
		return pattern, nil, s.explainPattern(err)
	}
	rewrite, err := pattern.ReplaceWith(s.replacement, languages...)
	return pattern, rewrite, s.explainPattern(err)
}

func (s *searcher) runPattern(paths []string) error {
	pattern, rewrite, err := s.compilePattern(s.config.Languages.Under(paths, s.list))
	if err != nil {
		return err
	}
	s.faultsAreOfSyntax = true
	var f fitting
	if rewrite != nil {
		err = s.replaceAll(paths, func(t *task) ([]encode.Edit, error) {
			if !f.fits(t, rewrite.Fits(t.Language)) {
				return nil, s.refuseAnyMatch(t, pattern, &f)
			}
			return s.rewritten(t, rewrite)
		})
	} else {
		err = s.printMatches(paths, func(t *task) ([]match, error) {
			if !f.fits(t, pattern.Fits(t.Language)) {
				return nil, nil
			}
			return s.patternMatches(t, pattern)
		})
	}
	if misfits := f.misfitsToReport(); err == nil && len(misfits) > 0 {
		_, _, err = s.compilePattern(misfits)
	}
	return err
}

// refuseAnyMatch leaves a file alone if the pattern matches in a unit whose language the replacement does not fit.
func (s *searcher) refuseAnyMatch(t *task, pattern *search.Pattern, f *fitting) error {
	if fits := pattern.Fits(t.Language) == nil; !fits {
		return nil
	}
	found, _, err := pattern.Find(t.Language, t.Source, t.options...)
	if len(found) == 0 {
		return cmp.Or(s.showLimit(t, err), err)
	}
	f.needed.Store(t.Language, true)
	return &encode.ReplaceError{Range: found[0].Range, Reason: "the replacement is no code of " + string(t.Language)}
}

func (s *searcher) patternMatches(t *task, pattern *search.Pattern) ([]match, error) {
	found, faulty, err := pattern.Find(t.Language, t.Source, t.options...)
	s.noteFaultyMatches(t, faulty)
	matches := make([]match, len(found))
	for i, m := range found {
		matches[i] = match{part: m.Range, ofPattern: &found[i]}
	}
	return matches, s.showLimit(t, err)
}

func (s *searcher) rewritten(t *task, rewrite *search.Rewrite) ([]encode.Edit, error) {
	result, err := rewrite.Apply(t.Language, t.Source, t.options...)
	s.noteFaultyMatches(t, result.Faulty)
	if result.Matches > 0 {
		s.found.Store(true)
	}
	return result.Edits, cmp.Or(s.showLimit(t, err), err) // a limit leaves all the file alone
}

// showLimit prints err if it is a limit with a place, and otherwise returns it.
func (s *searcher) showLimit(t *task, err error) error {
	var limit decode.Diagnostic
	if errors.As(err, &limit) {
		s.noteFaults(t, &decode.File{Diagnostics: []decode.Diagnostic{limit}})
		return nil
	}
	return err
}

func (s *searcher) noteFaultyMatches(t *task, count int) {
	for range count {
		s.countFault(t)
	}
}

// explainPattern adds the line of the pattern or the replacement that an error is about.
func (s *searcher) explainPattern(err error) error {
	var placed *search.PatternError
	if !errors.As(err, &placed) {
		return trouble(err)
	}
	text := s.pattern
	if placed.InReplacement {
		text = s.replacement
	}
	excerpt := report.PointAt(text, placed.Line, placed.Column)
	return trouble(fmt.Errorf("%w (as %s)\n%s", placed, placed.Language, excerpt))
}
