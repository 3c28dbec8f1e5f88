package structural

import (
	"slices"
	"sort"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// An Excerpt is the parts of a source that may hold matches, parsed as one text.
type Excerpt struct {
	*Source
	parts []part // in order
}

// A part is a range of an excerpt, and where that starts in the whole source.
type part struct {
	position.Range
	inWhole int
}

// Narrow parses only the statements of src that may match, if the language can tell those without a parse.
// It returns nil if that would save little, or if the excerpt has an error, which a missing line may have caused.
func (p *Pattern) Narrow(src []byte, opts ...literal.Option) *Excerpt {
	language := p.Language()
	if language.Narrow == nil || len(p.words) == 0 || strings.Contains(p.text(p.roots[0].Range), "\n") {
		return nil
	}
	longest := slices.MaxFunc(p.words, func(a, b string) int { return len(a) - len(b) })
	var e Excerpt
	size := 0
	for _, r := range language.Narrow(string(src), longest) {
		e.parts = append(e.parts, part{position.Range{End: r.End - r.Start}.Shifted(size), r.Start})
		size += r.End - r.Start
	}
	if size > len(src)*9/10 {
		return nil
	}
	text := make([]byte, size)
	for _, part := range e.parts {
		copy(text[part.Start:part.End], src[part.inWhole:])
	}
	source, err := language.Parse(text, opts...)
	isError := func(d literal.Diagnostic) bool { return d.Severity == literal.Error }
	if err != nil || slices.ContainsFunc(source.File().Diagnostics, isError) {
		return nil
	}
	e.Source = source
	return &e
}

// ShiftOf returns how much further on a match lies in the whole source. It fails for one that spans a gap.
func (e *Excerpt) ShiftOf(m Match) (shift int, ok bool) {
	holder := e.parts[sort.Search(len(e.parts), func(i int) bool { return e.parts[i].End > m.Start })]
	return holder.inWhole - holder.Start, m.End <= holder.End
}
