package structural

import (
	"cmp"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// sameToken reports whether a term of one source and a term of another, of which
// the first is a token, mean the same. Literals go by value, and names as the language compares them.
func sameToken(from *Source, a *term.Term, to *Source, b *term.Term) bool {
	textA, textB := from.Slice(a.Range), to.Slice(b.Range)
	switch rules := from.Language; {
	case a.Kind == b.Kind && textA == textB:
		return true
	case a.IsLiteral():
		return (b.IsLiteral() || b.Kind == term.Template) && sameValue(from, a, to, b)
	case !b.IsToken():
		return false
	case a.Kind == term.Part:
		return b.Kind == term.Part && samePart(from, a, to, b)
	case a.Role == flat.Identifier:
		return b.Role == flat.Identifier && rules.NameKey != nil && rules.NameKey(textA) == rules.NameKey(textB)
	case a.Role == flat.Operator:
		return b.Role == flat.Operator && cmp.Or(rules.Synonyms[textA], textA) == cmp.Or(rules.Synonyms[textB], textB)
	}
	return false
}

func sameValue(from *Source, a *term.Term, to *Source, b *term.Term) bool {
	valueA, hasA := from.ValueAt(a.Range)
	valueB, hasB := to.ValueAt(b.Range)
	return hasA && hasB && valueA.Equal(valueB) && sortOf(valueA) == sortOf(valueB)
}

// sortOf tells apart the texts that Equal does not: a character, a symbol and a string.
func sortOf(l literal.Literal) literal.Kind {
	if l.Kind == literal.Character || l.Kind == literal.Symbol {
		return l.Kind
	}
	return literal.String
}

// samePart reports whether the templates of two parts have the same texts around their holes.
func samePart(from *Source, a *term.Term, to *Source, b *term.Term) bool {
	valueA, hasA := from.ValueAt(a.Parent.Range)
	valueB, hasB := to.ValueAt(b.Parent.Range)
	return hasA && hasB && slices.Equal(valueA.Parts(), valueB.Parts())
}

// sameCode reports whether two runs of terms of the source mean the same.
func (m *matcher) sameCode(a, b []*term.Term) bool {
	return slices.EqualFunc(a, b, func(a, b *term.Term) bool {
		if b.IsToken() {
			a, b = b, a
		}
		if a.IsToken() {
			return m.step() && sameToken(m.source, a, m.source, b)
		}
		return m.step() && a.Kind == b.Kind && m.sameCode(a.Children, b.Children)
	})
}
