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
	case a.Role == flat.Identifier && b.IsLiteral():
		return isSymbolOf(to, b, textA)
	case a.IsLiteral() && b.Role == flat.Identifier:
		return isSymbolOf(from, a, textB)
	case a.IsLiteral():
		return (b.IsLiteral() || b.Kind == term.Template) && sameValue(from, a, to, b)
	case !b.IsToken():
		return false
	case a.Kind == term.Part:
		return b.Kind == term.Part && samePart(from, a, to, b)
	case hasSynonyms(a) && hasSynonyms(b) && a.IsNamed == b.IsNamed && rules.usual(textA) == rules.usual(textB):
		return true
	case a.Role == flat.Identifier:
		return b.Role == flat.Identifier && rules.NameKey != nil && rules.NameKey(textA) == rules.NameKey(textB)
	}
	return false
}

// hasSynonyms leaves out punctuation, such as the = that assigns.
func hasSynonyms(t *term.Term) bool {
	return t.Role == flat.Operator || t.Role == flat.Keyword || t.Role == flat.Identifier
}

// usual returns the usual spelling of an operator or a name.
func (l Language) usual(text string) string { return cmp.Or(l.Synonyms[text], text) }

// hasOneSpelling reports whether a word has no synonym.
func (l Language) hasOneSpelling(word string) bool {
	for other, usual := range l.Synonyms {
		if word == other || word == usual {
			return false
		}
	}
	return true
}

// isSymbolOf reports whether a literal is a name in quotes, as `x` is x.
func isSymbolOf(s *Source, t *term.Term, name string) bool {
	if t.Kind != "verbatim_symbol" {
		return false
	}
	value, _ := s.ValueAt(t.Range)
	text, hasText := value.Text()
	return hasText && s.Language.keyOf(text) == s.Language.keyOf(name)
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
