package structural

import (
	"fmt"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
)

// A Rewriter is a pattern and its replacement, with what they have in common.
type Rewriter struct {
	pattern     *Pattern
	replacement *Template

	// Each of these has an entry for each token of the replacement, and in it a token of the pattern or -1.
	partners []int // whose place it takes
	textFrom []int // whose match it copies
	gapFrom  []int // whose gap before it, as the source has that, it copies
}

// NewRewriter parses the replacement of a pattern.
func (p *Pattern) NewRewriter(text string) (*Rewriter, *TemplateError) {
	replacement, err := p.source.Language.NewTemplate(text)
	if err != nil {
		return nil, err
	}
	r := &Rewriter{pattern: p, replacement: replacement}
	partners := r.align()
	r.partners = partners
	if err := r.findTexts(partners); err != nil {
		return nil, err
	}
	r.findGaps(partners)
	return r, nil
}

// Pattern returns the pattern whose matches r replaces.
func (r *Rewriter) Pattern() *Pattern { return r.pattern }

// onlyRenames reports whether the replacement is the pattern with other names.
func (r *Rewriter) onlyRenames() bool {
	if len(r.replacement.tokens) != len(r.pattern.tokens) {
		return false
	}
	isName := func(n *node) bool { return n.placeholder == nil && n.Role == flat.Identifier }
	for j, token := range r.replacement.tokens {
		isInPlace := r.textFrom[j] == j || isName(token) && isName(r.pattern.tokens[j])
		if !isInPlace || j > 0 && r.gapFrom[j] != j {
			return false
		}
	}
	return true
}

// How well a token of the pattern and one of the replacement go together.
const (
	unlike = 0
	alike  = 1 // one takes the other's place, as a new name does
	same   = 4
)

func (r *Rewriter) likeness(i, j int) int {
	a, b := r.pattern.tokens[i], r.replacement.tokens[j]
	switch {
	case a.placeholder != nil && b.placeholder != nil && a.placeholder.spelling == b.placeholder.spelling:
		return same
	case a.placeholder == nil && b.placeholder == nil && r.pattern.text(a.Range) == r.replacement.text(b.Range):
		return same
	case isOperand(a) && isOperand(b), a.Role == b.Role:
		return alike
	}
	return unlike
}

func isOperand(n *node) bool {
	return n.placeholder != nil || n.IsLiteral() || n.Role == flat.Identifier
}

// align returns, for each token of the replacement, the token of the pattern that
// it takes the place of, or -1. The pairs are in order, and as alike as they can be.
func (r *Rewriter) align() (partners []int) {
	n, m := len(r.pattern.tokens), len(r.replacement.tokens)
	best := make([][]int, n+1) // the likeness of the tokens from i on and those from j on
	best[n] = make([]int, m+1)
	for i := n - 1; i >= 0; i-- {
		best[i] = make([]int, m+1)
		for j := m - 1; j >= 0; j-- {
			best[i][j] = max(best[i+1][j], best[i][j+1], best[i+1][j+1]+r.likeness(i, j))
		}
	}
	partners = slices.Repeat([]int{-1}, m)
	for i, j := 0, 0; i < n && j < m; {
		switch likeness := r.likeness(i, j); {
		case likeness != unlike && best[i][j] == best[i+1][j+1]+likeness:
			partners[j] = i
			i, j = i+1, j+1
		case best[i][j] == best[i+1][j]:
			i++
		default:
			j++
		}
	}
	return partners
}

// findTexts fills in textFrom. A placeholder with no name needs a partner, since nothing else tells which it is.
func (r *Rewriter) findTexts(partners []int) *TemplateError {
	for j, token := range r.replacement.tokens {
		from := partners[j]
		if from >= 0 && r.likeness(from, j) != same {
			from = -1
		}
		if p := token.placeholder; p != nil && from < 0 {
			from = r.pattern.indexOf(p.Name)
			switch {
			case p.Name == "":
				return &TemplateError{p.Start, p.spelling + " has no name, so it stands for nothing here"}
			case from < 0:
				return &TemplateError{p.Start, "the pattern has no " + p.spelling}
			case r.pattern.tokens[from].isRun() != p.IsRun:
				const message = "the pattern has no %s, only %s"
				other := r.pattern.tokens[from].placeholder
				return &TemplateError{p.Start, fmt.Sprintf(message, p.spelling, other.spelling)}
			}
		}
		r.textFrom = append(r.textFrom, from)
	}
	return nil
}

// findGaps fills in gapFrom. A gap is kept where the user has written the same one on both sides.
// Blanks do not count for that, unless they are all that the replacement changes.
func (r *Rewriter) findGaps(partners []int) {
	tokens := r.replacement.tokens
	changesTokens := len(tokens) != len(r.pattern.tokens) || !slices.Equal(r.textFrom, partners)
	keyOf := func(gap string) string {
		if changesTokens {
			return strings.NewReplacer(" ", "", "\t", "").Replace(gap)
		}
		return gap
	}
	r.gapFrom = slices.Repeat([]int{-1}, len(tokens))
	keep := func(i, j int) {
		isFree := 0 < i && i < len(r.pattern.tokens) && r.gapFrom[j] < 0 && !slices.Contains(r.gapFrom, i)
		if isFree && !r.opensAnotherForm(i, j) && keyOf(r.pattern.gapBefore(i)) == keyOf(r.replacement.gapBefore(j)) {
			r.gapFrom[j] = i
		}
	}
	if r.hasShapeOfPattern() {
		for j := 1; j < len(tokens); j++ {
			keep(j, j)
		}
	}
	for j := 1; j < len(tokens); j++ {
		if partners[j] == partners[j-1]+1 || tokens[j].Role == flat.Closer {
			keep(partners[j], j)
		}
	}
	for j := 1; j < len(tokens); j++ {
		if tokens[j-1].Role == flat.Opener {
			keep(partners[j-1]+1, j)
		}
	}
}

// hasShapeOfPattern reports whether the replacement only has other operands, or the same in another order.
func (r *Rewriter) hasShapeOfPattern() bool {
	return slices.EqualFunc(r.pattern.tokens, r.replacement.tokens, func(a, b *node) bool {
		return !a.isRun() && !b.isRun() && (isOperand(a) && isOperand(b) || r.likeness(a.index, b.index) == same)
	})
}

// opensAnotherForm reports whether tokens i and j open brackets that are spaced by different customs,
// as those of `if (a)` and `f(a)` are.
func (r *Rewriter) opensAnotherForm(i, j int) bool {
	a, b := r.pattern.tokens[i], r.replacement.tokens[j]
	return a.Role == flat.Opener && b.Role == flat.Opener && a.Parent.Kind != b.Parent.Kind &&
		r.pattern.gapBefore(i) != r.replacement.gapBefore(j)
}
