package structural

import (
	"bytes"
	"slices"
	"sort"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A Pattern is a template that can be searched for.
type Pattern struct {
	*Template
	firstOfName []int    // for each token, the first placeholder of its name, or else itself
	hasRepeats  bool     // some name occurs twice
	words       []string // the keys of the names and keywords that each match has
}

// NewPattern parses a pattern, which has to be one node.
func (l Language) NewPattern(text string) (*Pattern, *TemplateError) {
	t, err := l.NewTemplate(text)
	switch {
	case err != nil:
		return nil, err
	case len(t.roots) == 0:
		return nil, &TemplateError{Message: "it has no code"}
	case len(t.roots) > 1 || t.roots[0].isRun():
		return nil, &TemplateError{Message: "it has to be one expression or statement, not several"}
	}
	p := &Pattern{Template: t}
	for i, token := range t.tokens {
		first := i
		if token.placeholder != nil && token.placeholder.Name != "" {
			first = p.indexOf(token.placeholder.Name)
			if other := t.tokens[first].placeholder; other.IsRun != token.isRun() {
				return nil, &TemplateError{token.placeholder.Start, "this name is taken by " + other.spelling}
			}
		} else if token.placeholder == nil && (token.Role == flat.Identifier || token.Role == flat.Keyword) {
			if word := t.source.Slice(token.Range); l.hasOneSpelling(word) {
				p.words = append(p.words, l.keyOf(word))
			}
		}
		p.firstOfName, p.hasRepeats = append(p.firstOfName, first), p.hasRepeats || first != i
	}
	return p, nil
}

// Language returns the language that the pattern was parsed in.
func (p *Pattern) Language() Language { return p.source.Language }

// indexOf returns the first token that is a placeholder of that name, or -1.
func (t *Template) indexOf(name string) int {
	return slices.IndexFunc(t.tokens, func(n *node) bool { return n.placeholder != nil && n.placeholder.Name == name })
}

func (l Language) keyOf(text string) string {
	if l.NameKey == nil {
		return text
	}
	return l.NameKey(text)
}

// MayMatch reports whether src has each word that the pattern spells. That takes no parse.
func (p *Pattern) MayMatch(src []byte) bool {
	isMissing := func(word string) bool { return !bytes.Contains(src, []byte(word)) }
	if key := p.source.Language.NameKey; key != nil && slices.ContainsFunc(p.words, isMissing) {
		src = []byte(key(string(src)))
	}
	return !slices.ContainsFunc(p.words, isMissing)
}

// A Match is a term that a pattern has matched.
type Match struct {
	*term.Term
	taken [][]*term.Term // what each token of the pattern has matched
}

// ranges returns what each token of the pattern has matched. That of a run of nothing is empty.
func (m Match) ranges() []position.Range {
	ranges, done := make([]position.Range, len(m.taken)), m.Start
	for i, terms := range m.taken {
		ranges[i] = position.Range{Start: done, End: done}
		if len(terms) > 0 {
			ranges[i] = position.Range{Start: terms[0].Start, End: terms[len(terms)-1].End}
		}
		done = ranges[i].End
	}
	return ranges
}

// A Capture is what a placeholder has taken.
type Capture struct {
	*Placeholder
	Terms []*term.Term
	At    position.Range
}

// Captures returns those of the placeholders that have names, each name once.
func (p *Pattern) Captures(m Match) (captures []Capture) {
	for i, at := range m.ranges() {
		placeholder := p.tokens[i].placeholder
		if placeholder != nil && placeholder.Name != "" && p.firstOfName[i] == i {
			captures = append(captures, Capture{placeholder, m.taken[i], at})
		}
	}
	return captures
}

// The limits of one search. Each grows with the source, so that the time stays linear.
const (
	baseSteps    = 10_000_000
	stepsPerByte = 50

	baseMatchedBytes = 128 << 20
	matchedPerByte   = 16
)

// Find returns the matches in source order, outer before inner. It leaves out each that
// holds an error, and counts those. If it passes a limit, it returns no match and that error.
func (p *Pattern) Find(source *Source) (matches []Match, faulty int, err error) {
	m := &matcher{
		pattern:   p,
		source:    source,
		taken:     make([][]*term.Term, len(p.tokens)),
		runsTried: make([]int, len(p.tokens)),
		stepsLeft: baseSteps + stepsPerByte*len(source.Text),
	}
	root, bytesLeft := p.roots[0], baseMatchedBytes+matchedPerByte*len(source.Text)
	mayMatchOtherKinds := len(root.children) == 0
	source.Root.Walk(func(t *term.Term) {
		if err != nil || t == source.Root || t.Kind != root.Kind && !mayMatchOtherKinds {
			return
		}
		if m.one(root, []*term.Term{t}, done) {
			matches = append(matches, Match{t, slices.Clone(m.taken)})
			bytesLeft -= t.End - t.Start
		}
		if m.stepsLeft < 0 {
			const message = "matching this pattern takes over the limit of %s steps and %d for each byte"
			err = limitAt(t.Range, message, display.Count(baseSteps), stepsPerByte)
		} else if bytesLeft < 0 {
			const message = "the matches nest so deep that their text is over the limit of %s and %d times the file"
			err = limitAt(t.Range, message, display.Size(baseMatchedBytes), matchedPerByte)
		}
	})
	if err != nil || matches == nil {
		return nil, 0, err
	}
	return p.withoutLookalikes(source, matches)
}

// withoutLookalikes removes the matches that are not what they seem, and then those that hold an error.
func (p *Pattern) withoutLookalikes(source *Source, matches []Match) (sound []Match, faulty int, err error) {
	source.FindPlaces(source.Language.Rules)
	matches = slices.DeleteFunc(matches, func(m Match) bool {
		isMisread := func(t *term.Term) bool { return isMisread(source, t) }
		isBodyForRecord := m.Is("block") && m.Place == term.InCode && p.roots[0].Place == term.InLabel
		return m.Place != p.roots[0].Place && !m.IsWhatItSeems() || isBodyForRecord ||
			isMisread(m.Term) || slices.ContainsFunc(m.Children, isMisread)
	})

	var errorStarts []int
	for _, d := range source.File().Diagnostics {
		if d.Code == literal.CodeLimit {
			return nil, 0, d
		}
		if d.Severity == literal.Error {
			errorStarts = append(errorStarts, d.Start)
		}
	}
	count := len(matches)
	matches = slices.DeleteFunc(matches, func(m Match) bool {
		return sort.SearchInts(errorStarts, m.Start) != sort.SearchInts(errorStarts, m.End)
	})
	return matches, count - len(matches), nil
}
