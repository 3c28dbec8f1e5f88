package structural

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
)

// This file fits a replacement to one match, in a language where the spelling of a name says how code is grouped.

// rewriterFor returns the rewriter for a match. A replacement such as BQN's `$F $G $X`, which
// is code only if some placeholders are no subjects, is read with the roles that its captures have.
func (j *job) rewriterFor(m Match) *Rewriter {
	language, replacement := j.source.Language, j.replacement
	if language.SpellingOf == nil || !replacement.hasUnusualSpelling {
		return j.Rewriter
	}
	var spellings []string
	for i, token := range replacement.tokens {
		if token.placeholder == nil {
			continue
		}
		spelling := language.Spellings[0]
		if taken := m.taken[j.textFrom[i]]; len(taken) == 1 && !token.isRun() {
			spelling = language.SpellingOf(taken[0], j.source.Text)
		}
		spellings = append(spellings, spelling)
	}
	key := strings.Join(spellings, " ")
	if j.bySpellings[key] == nil {
		j.bySpellings[key] = j.respelled(spellings)
	}
	return j.bySpellings[key]
}

// respelled returns r with other spellings for the placeholders of its replacement, or r itself if that is no code.
func (r *Rewriter) respelled(spellings []string) *Rewriter {
	old := r.replacement
	var placeholders []*Placeholder
	for _, token := range old.tokens {
		if token.placeholder != nil {
			placeholders = append(placeholders, token.placeholder)
		}
	}
	language := old.source.Language
	for _, context := range language.Contexts {
		t, err := language.read(language.newDraft(old.written, placeholders, spellings, context), placeholders)
		if err == nil && len(t.tokens) == len(old.tokens) {
			fitted := *r
			fitted.replacement, t.endsStatement = t, old.endsStatement
			return &fitted
		}
	}
	return r
}

// ownText returns a token of the replacement. A name that takes the place of one in the pattern gets its role.
func (w *siteWriter) ownText(n *node) string {
	text, partner, respell := w.replacement.text(n.Range), w.partners[n.index], w.source.Language.Respell
	if respell == nil || partner < 0 || n.Role != flat.Identifier {
		return text
	}
	old := w.pattern.tokens[partner]
	if old.placeholder != nil || old.Role != flat.Identifier {
		return text
	}
	return respell(text, w.pattern.text(old.Range), w.source.Slice(w.site.ranges[partner]))
}
