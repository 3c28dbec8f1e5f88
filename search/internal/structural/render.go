package structural

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// A rendering is one try at the new text of a source, with the tree that this should have.
type rendering struct {
	output
	*Rewriter
	sites     map[*term.Term]*site
	mostBytes int

	root    *term.Term
	origins map[*term.Term]origin // of each literal under root
	slots   []placedSlot
	written []placedSite // inner before outer
}

// An origin is a term of the source or of the replacement.
type origin struct {
	source *Source
	*term.Term
}

// A placedSlot is a slot of a site, and the term that it holds in the new text.
type placedSlot struct {
	site *site
	slot slot
	term *term.Term // the group, if it has brackets

	wasBracketed bool
}

// A placedSite is a site, and where it is in the new text.
type placedSite struct {
	*site
	at position.Range
}

func (r *rendering) isTooLong() bool { return len(r.text) > r.mostBytes }

// renderAll writes the whole source.
func (r *rendering) renderAll() {
	old := r.source.Root
	r.copyGap(position.Range{End: old.Start})
	r.root = &term.Term{Kind: old.Kind}
	if children := r.siblings(old.Children, r.code); len(children) > 0 {
		r.root.Adopt(children...)
	}
	r.copyGap(position.Range{Start: old.End, End: len(r.source.Text)})
	r.writeComments(len(r.source.commentsIn(position.Range{Start: old.End, End: len(r.source.Text)})) > 0)
	r.noteEdit(len(r.source.Text))
}

// siblings writes terms of the source with write, and the gaps between them. It returns the new terms.
func (r *rendering) siblings(terms []*term.Term, write func(*term.Term) []*term.Term) (written []*term.Term) {
	for i, t := range terms {
		if i > 0 {
			r.copyGap(position.Range{Start: terms[i-1].End, End: t.Start})
		}
		written = append(written, write(t)...)
	}
	return written
}

// code writes a term of the source, or its replacement.
func (r *rendering) code(t *term.Term) []*term.Term {
	if r.isTooLong() {
		return nil
	}
	if s := r.sites[t]; s != nil {
		return r.replace(s)
	}
	return r.keep(t)
}

// keep writes a term of the source, and replaces the matches inside it.
func (r *rendering) keep(t *term.Term) []*term.Term {
	if t.IsToken() {
		return r.token(origin{r.source, t}, r.copy(t.Range, r.source.Language.HasLayout))
	}
	return r.branch(origin{r.source, t}, r.siblings(t.Children, r.code))
}

func (r *rendering) token(from origin, at position.Range) []*term.Term {
	t := &term.Term{Range: at, Kind: from.Kind, Role: from.Role}
	if from.source == r.source {
		t.Index, t.Original = from.Index, from.Term
	}
	if t.IsLiteral() || t.Kind == term.Template {
		r.origins[t] = from
	}
	return []*term.Term{t}
}

func (r *rendering) branch(from origin, children []*term.Term) []*term.Term {
	if len(children) == 0 {
		return nil
	}
	t := r.token(from, position.Range{})
	t[0].Adopt(children...)
	return t
}

// replace writes the replacement of a site.
func (r *rendering) replace(s *site) []*term.Term {
	defer func(was bool) { r.isInSite = was }(r.isInSite)
	defer func(was *Rewriter) { r.Rewriter = was }(r.Rewriter)
	r.isInSite, r.Rewriter = true, s.rewriter
	start, w := len(r.text), &siteWriter{rendering: r, site: s}
	if strings.Contains(r.replacement.source.Slice(r.replacementRange()), "\n") {
		w.indent = indentOfLastLine(r.text)
	}
	written := w.inSlot(wholeSlot, func() []*term.Term { return w.nodes(r.replacement.roots) })
	if r.replacement.endsStatement && !r.pattern.endsStatement && r.lacksSemicolon(s) {
		r.write(";")
	}
	if len(written) == 1 && written[0].Kind == s.Kind { // so it keeps the source's choice of a semicolon
		written[0].LastToken().Index = s.LastToken().Index
	}
	r.keepLostComments(s)
	r.written = append(r.written, placedSite{s, position.Range{Start: start, End: len(r.text)}})
	return written
}

// keepLostComments writes a comment right after s if code has followed it on its line, and else at the line's end.
func (r *rendering) keepLostComments(s *site) {
	for _, comment := range s.lostComments(r.Rewriter, r.source) {
		rest := strings.TrimLeft(r.source.Text[comment.End:], " \t") // more of the match follows
		if rest[0] == '\n' || rest[0] == '\r' || r.source.Language.endsStatementAt(r.source.Text, s.End) {
			r.comments = append(r.comments, r.source.Slice(comment))
		} else {
			r.write(" " + r.source.Slice(comment))
		}
	}
}

func (r *Rewriter) replacementRange() position.Range {
	roots := r.replacement.roots
	if len(roots) == 0 {
		return position.Range{}
	}
	return position.Range{Start: roots[0].Start, End: roots[len(roots)-1].End}
}

// lacksSemicolon reports whether s is a statement with no semicolon after it.
func (r *rendering) lacksSemicolon(s *site) bool {
	isStatement := s.Parent == r.source.Root || s.Parent.Is("block")
	return isStatement && !strings.HasPrefix(strings.TrimLeft(r.source.Text[s.End:], " \t"), ";")
}
