package search

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/search/internal/structural"
)

// A perLanguage has something that is made for each language with patterns, when it is first asked for.
type perLanguage[T any] map[decode.Language]func() (T, error)

func newPerLanguage[T any](build func(structural.Language) (T, error)) perLanguage[T] {
	all := perLanguage[T]{}
	for _, entry := range register.All() {
		if l := (structural.Language{Name: decode.Language(entry.Name), Rules: entry.Patterns}); l.Rules != nil {
			all[l.Name] = sync.OnceValues(func() (T, error) { return build(l) })
		}
	}
	return all
}

func (all perLanguage[T]) of(language decode.Language) (none T, err error) {
	if get, known := all[language]; known {
		return get()
	}
	if language.Grammar() == nil {
		return none, fmt.Errorf("unknown language %q", language)
	}
	return none, fmt.Errorf("%s has no patterns; search it by value or with a query", language)
}

// fitsAny returns nil if something fits one of languages, or of all if there are none.
// Otherwise it returns the error that is furthest into the user's texts.
func fitsAny(languages []decode.Language, fits func(decode.Language) error) (furthest error) {
	if len(languages) == 0 {
		languages = decode.Languages()
	}
	var reached []int
	for _, language := range languages {
		err := fits(language)
		if err == nil {
			return nil
		}
		if progress := progressOf(err); furthest == nil || slices.Compare(progress, reached) > 0 {
			furthest, reached = err, progress
		}
	}
	return furthest
}

// progressOf orders errors by their places. It is empty for one that has none.
func progressOf(err error) []int {
	var placed *PatternError
	switch {
	case !errors.As(err, &placed):
		return nil
	case placed.InReplacement:
		return []int{1, placed.Line, placed.Column}
	}
	return []int{0, placed.Line, placed.Column}
}
