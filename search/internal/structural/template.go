package structural

import (
	"iter"
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A Template is a pattern or a replacement, parsed.
type Template struct {
	source *Source
	indent string // that its lines have in source, beyond their own

	roots  []*node // a pattern has one
	tokens []*node // in order
	// endsStatement says that the user wrote a final semicolon.
	endsStatement bool

	written            string // by the user, without that semicolon
	hasUnusualSpelling bool   // it is no code with the plainest spelling of each placeholder
}

// A node is a term of a template. A placeholder is a token.
type node struct {
	*term.Term
	children    []*node
	placeholder *Placeholder
	index       int // among the tokens
}

func (n *node) isRun() bool { return n.placeholder != nil && n.placeholder.IsRun }

// A TemplateError says where and why a text is no pattern or no replacement.
type TemplateError struct {
	Offset  int
	Message string
}

func (e *TemplateError) Error() string { return e.Message }

// maxReadings bounds the spellings of its placeholders that are tried for one text.
const maxReadings = 1500

// NewTemplate parses text. It tries each context, and spells as few placeholders as it can in another way than the
// plainest. Of the errors of the plainest spelling, it returns the one that is furthest into the text.
func (l Language) NewTemplate(text string) (*Template, *TemplateError) {
	text = strings.TrimRightFunc(text, unicode.IsSpace)
	text, endsStatement := l.cutFinalSemicolon(text)
	placeholders, failure := l.placeholdersOfCode(text)
	if failure != nil {
		return nil, failure
	}
	tried := 0
	for spellings := range l.spellingsOf(len(placeholders)) {
		for _, context := range l.Contexts {
			t, err := l.read(l.newDraft(text, placeholders, spellings, context), placeholders)
			if err == nil && tried > 0 && l.isUnfinished(t) {
				return nil, failure
			}
			if err == nil {
				t.written, t.hasUnusualSpelling = text, tried > 0
				t.endsStatement = endsStatement
				return t, nil
			}
			if tried == 0 && (failure == nil || err.Offset > failure.Offset) {
				failure = err
			}
		}
		if tried++; tried == maxReadings {
			break
		}
	}
	return nil, failure
}

func (l Language) isUnfinished(t *Template) bool {
	return l.IsUnfinished != nil && len(t.roots) > 0 && l.IsUnfinished(t.roots[len(t.roots)-1].Term)
}

func (l Language) cutFinalSemicolon(text string) (string, bool) {
	if !slices.Contains(l.Separators, ";") {
		return text, false
	}
	return strings.CutSuffix(text, ";")
}

// placeholdersOfCode returns the placeholders of text. A $ in a string or a comment is none.
func (l Language) placeholdersOfCode(text string) ([]*Placeholder, *TemplateError) {
	all := placeholdersIn(text)
	d := l.newDraft(text, all, slices.Repeat(l.Spellings[:1], len(all)), term.Context{})
	source, err := l.Parse([]byte(d.text))
	if err != nil {
		return nil, &TemplateError{Message: err.Error()}
	}
	var ofCode []*Placeholder
	for i, p := range all {
		holder := innermost(source.Root, d.places[i])
		if !holder.IsToken() || holder.Role != flat.Identifier {
			continue
		}
		if name := strings.ToUpper(p.spelling); name != p.spelling {
			return nil, &TemplateError{p.Start, "the name of a placeholder is in upper case, as in " + name}
		}
		ofCode = append(ofCode, p)
	}
	return ofCode, nil
}

// innermost returns the smallest term in t that holds all of r.
func innermost(t *term.Term, r position.Range) *term.Term {
	for {
		at := sort.Search(len(t.Children), func(i int) bool { return t.Children[i].End >= r.End })
		if at == len(t.Children) || t.Children[at].Start > r.Start {
			return t
		}
		t = t.Children[at]
	}
}

// spellingsOf yields each way to spell that many placeholders, those with fewer unusual spellings first.
// Later placeholders change first, so that BQN's `$N $F↩ $V` has a function in the middle.
func (l Language) spellingsOf(count int) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		spellings := slices.Repeat(l.Spellings[:1], count)
		var vary func(before, unusual int) bool
		vary = func(before, unusual int) (goOn bool) {
			if unusual == 0 {
				return yield(spellings)
			}
			for _, spelling := range l.Spellings[1:] {
				for i := before - 1; i >= unusual-1; i-- {
					spellings[i] = spelling
					if !vary(i, unusual-1) {
						return false
					}
					spellings[i] = l.Spellings[0]
				}
			}
			return true
		}
		for unusual := 0; unusual <= count && vary(count, unusual); {
			unusual++
		}
	}
}

// read returns the template of a draft, if that is complete code.
func (l Language) read(d *draft, placeholders []*Placeholder) (*Template, *TemplateError) {
	source, err := l.Parse([]byte(d.text), literal.WithLocalSyntaxCheck())
	if err != nil {
		return nil, &TemplateError{Message: err.Error()}
	}
	source.FindPlaces(l.Rules)
	standsFor := map[*term.Term]*Placeholder{}
	for i, place := range d.places {
		place.End = place.Start + len(strings.TrimSuffix(source.Slice(place), ";"))
		standsFor[innermost(source.Root, place)] = placeholders[i]
	}
	for _, found := range source.File().Diagnostics {
		if found.Severity == literal.Error || isIncomplete(found) || isSkippedCode(found, source, standsFor) {
			return nil, &TemplateError{d.originOf(found.Start), inUsersTerms(found.Message, placeholders)}
		}
	}

	t := &Template{source: source, indent: d.indent}
	for _, root := range termsIn(source.Root, d.own) {
		if root.Start < d.own.Start || root.End > d.own.End {
			return nil, &TemplateError{d.originOf(root.Start), "this is only a part of a larger form"}
		}
		t.roots = append(t.roots, t.nodeOf(root, standsFor))
	}
	for i, p := range placeholders {
		isWhole := func(n *node) bool { return n.placeholder == p && n.Start == d.places[i].Start }
		if at := slices.IndexFunc(t.tokens, isWhole); at < 0 || p.IsRun && t.tokens[at].Role == flat.Keyword {
			return nil, &TemplateError{p.Start, p.spelling + " does not stand for a whole node here"}
		}
	}
	return t, nil
}

// isIncomplete reports whether a warning is of code that lacks a part, though the language's parser lets that pass.
func isIncomplete(d literal.Diagnostic) bool {
	missing := []literal.Code{literal.CodeMissingOperand, literal.CodeMissingName, literal.CodeMissingPart}
	return slices.Contains(missing, d.Code)
}

// isSkippedCode reports whether a warning is of code that the language skips, other than a lone placeholder.
func isSkippedCode(d literal.Diagnostic, source *Source, standsFor map[*term.Term]*Placeholder) bool {
	t := innermost(source.Root, position.Range(d.Range))
	return d.Code == literal.CodeIgnoredCode && (standsFor[t] == nil || !t.Parent.Is("block"))
}

// termsIn returns the term that has the tokens of r, or else the siblings that have them.
func termsIn(root *term.Term, r position.Range) []*term.Term {
	own := position.Range{Start: r.End}
	root.Walk(func(t *term.Term) {
		if t != root && t.IsToken() && r.Start <= t.Start && t.Start < r.End {
			own = position.Range{Start: min(own.Start, t.Start), End: t.End}
		}
	})
	if own.End == 0 {
		return nil
	}
	holder := innermost(root, own)
	if holder.Range == own && holder != root && !isBareBlock(holder) {
		return []*term.Term{holder}
	}
	isOutside := func(t *term.Term) bool { return t.End <= own.Start || t.Start >= own.End }
	return slices.DeleteFunc(slices.Clone(holder.Children), isOutside)
}

// isBareBlock reports whether t is lines that only their indent makes a block.
func isBareBlock(t *term.Term) bool {
	return t.Kind == "block" && !t.IsToken() && t.Children[0].Role != flat.Opener
}

func (t *Template) nodeOf(from *term.Term, standsFor map[*term.Term]*Placeholder) *node {
	n := &node{Term: from, placeholder: standsFor[from], index: len(t.tokens)}
	if n.placeholder != nil || from.IsToken() {
		t.tokens = append(t.tokens, n)
		return n
	}
	for _, child := range from.Children {
		n.children = append(n.children, t.nodeOf(child, standsFor))
	}
	return n
}

// text returns the text of a range as the user indented it.
func (t *Template) text(r position.Range) string {
	return strings.ReplaceAll(t.source.Slice(r), "\n"+t.indent, "\n")
}

// gapBefore returns what stands between token i and the one before it.
func (t *Template) gapBefore(i int) string {
	return t.text(position.Range{Start: t.tokens[i-1].End, End: t.tokens[i].Start})
}
