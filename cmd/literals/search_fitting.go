package main

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// fitting notes whether a query or a pattern has fitted any file. A language that it does not fit is skipped.
type fitting struct {
	hasFitted atomic.Bool
	misfits   sync.Map // the set of the languages that were skipped
	needed    sync.Map // those of them that have a match for a replacement
}

// fits reports whether err, the answer for a unit's language, lets that be searched.
func (f *fitting) fits(t *task, err error) bool {
	if err != nil {
		f.misfits.Store(t.Language, true)
	} else {
		f.hasFitted.Store(true)
	}
	return err == nil
}

// misfitsOfAll returns the languages that were skipped, if no other was met.
func (f *fitting) misfitsOfAll() []decode.Language {
	return slices.DeleteFunc(decode.Languages(), func(language decode.Language) bool {
		_, wasSkipped := f.misfits.Load(language)
		return !wasSkipped || f.hasFitted.Load()
	})
}

// misfitsToReport returns the skipped languages that have a match, or else those of misfitsOfAll.
func (f *fitting) misfitsToReport() []decode.Language {
	needed := slices.DeleteFunc(decode.Languages(), func(language decode.Language) bool {
		_, isNeeded := f.needed.Load(language)
		return !isNeeded
	})
	if len(needed) > 0 {
		return needed
	}
	return f.misfitsOfAll()
}
