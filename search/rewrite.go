package search

import (
	"errors"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/search/internal/structural"
)

// A Rewrite is a pattern and the code that takes the place of each match. It is safe for concurrent use.
type Rewrite struct {
	compiled perLanguage[*structural.Rewriter]
}

// ReplaceWith parses a replacement, which may use the placeholders of p, and is empty to remove each match.
// Both have to be complete code in one of languages, or in any if none is given. Its errors are as for [NewPattern].
func (p *Pattern) ReplaceWith(replacement string, languages ...decode.Language) (*Rewrite, error) {
	r := &Rewrite{}
	r.compiled = newPerLanguage(func(l structural.Language) (*structural.Rewriter, error) {
		pattern, err := p.compiled.of(l.Name)
		if err != nil {
			return nil, err
		}
		compiled, cause := pattern.NewRewriter(replacement)
		if cause != nil {
			placed := newPatternError(l.Name, replacement, cause)
			placed.InReplacement = true
			return nil, placed
		}
		return compiled, nil
	})
	if err := fitsAny(languages, r.Fits); err != nil {
		return nil, err
	}
	return r, nil
}

// Fits returns nil if the pattern and the replacement are complete code of language, and else a [PatternError].
func (r *Rewrite) Fits(language decode.Language) error {
	_, err := r.compiled.of(language)
	return err
}

// A Rewritten is the outcome of a rewrite.
type Rewritten struct {
	Edits   []encode.Edit // in order, for [encode.Apply]
	Matches int           // how many were replaced, though that may have changed no byte
	Faulty  int           // how many were left alone because they hold an error
}

// Apply returns the edits that replace each match in src, and each match inside a capture.
//
// They add the brackets that the new code needs, and keep what the pattern and the replacement have in common as
// the source spells it. They are proved: with them the source parses to the old tree, with the replacement in place
// of each match and each capture whole inside it. Every other literal keeps its value, every comment stays, and
// the syntax check finds no new fault. Otherwise there are no edits, and the error is an [*encode.ReplaceError].
// The other errors are those of [Pattern.Find].
func (r *Rewrite) Apply(language decode.Language, src []byte, opts ...decode.Option) (Rewritten, error) {
	rewriter, err := r.compiled.of(language)
	if err != nil {
		return Rewritten{}, err
	}
	pattern := rewriter.Pattern()
	if !pattern.MayMatch(src) {
		return Rewritten{}, nil
	}
	source, err := pattern.Language().Parse(src, opts...)
	if err != nil {
		return Rewritten{}, err
	}
	defer source.Release()
	matches, faulty, err := pattern.Find(source)
	if err != nil {
		return Rewritten{}, err
	}
	result := Rewritten{Matches: len(matches), Faulty: faulty}
	edits, err := rewriter.Rewrite(source, matches)
	var refusal *structural.Refusal
	if errors.As(err, &refusal) {
		return result, &encode.ReplaceError{Range: decode.Range(refusal.Range), Reason: refusal.Reason}
	}
	for _, e := range edits {
		result.Edits = append(result.Edits, encode.Edit{Range: decode.Range(e.Range), Text: e.Text})
	}
	return result, err
}
