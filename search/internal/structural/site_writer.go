package structural

import (
	"bytes"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// A siteWriter writes the replacement at one site.
type siteWriter struct {
	*rendering
	site   *site
	indent string // of the line that the replacement starts on, if it has several

	layoutGap string // what the language wants before the next token, if it cares
}

// inSlot calls write, between brackets if the slot has been found to need them.
func (w *siteWriter) inSlot(at slot, write func() []*term.Term) []*term.Term {
	bracket := func(text string) *term.Term { return &term.Term{Range: w.write(text), Kind: text} }
	var written []*term.Term
	if w.site.bracketed[at] {
		children := append([]*term.Term{bracket("(")}, write()...)
		group := &term.Term{Kind: "group"}
		written = []*term.Term{group.Adopt(append(children, bracket(")"))...)}
	} else {
		written = write()
	}
	if len(written) == 1 {
		w.slots = append(w.slots, placedSlot{w.site, at, written[0], w.site.bracketed[at]})
	}
	return written
}

func (w *siteWriter) nodes(nodes []*node) (written []*term.Term) {
	for _, n := range nodes {
		if gapOf := w.source.Language.LayoutGap; gapOf != nil && len(written) > 0 {
			w.layoutGap = gapOf(n.Term, written, w.text)
		}
		written = append(written, w.node(n)...)
	}
	return written
}

func (w *siteWriter) node(n *node) []*term.Term {
	own := origin{w.replacement.source, n.Term}
	if len(n.children) > 0 {
		children := w.nodes(n.children)
		if len(children) == 1 && n.Kind == "call" { // its arguments were a run of nothing
			return children
		}
		return w.branch(own, children)
	}
	if n.index > 0 {
		w.gapBefore(n.index)
	}
	switch from := w.textFrom[n.index]; {
	case n.placeholder != nil:
		return w.captureAt(n, from)
	case from >= 0:
		return asOwn(w.keepAs(n, w.site.taken[from][0]))
	case w.source.Language.HasLayout:
		return w.token(own, w.write(w.indented(w.replacement.text(n.Range))))
	}
	return w.token(own, w.write(w.ownText(n)))
}

// asOwn marks terms that the replacement spells, though their text is the source's, as no copies.
func asOwn(terms []*term.Term) []*term.Term {
	for _, t := range terms {
		t.Original = nil
	}
	return terms
}

// keepAs writes t in place of token n, which has the same text. A dot or a keyword may be of another kind there.
func (w *siteWriter) keepAs(n *node, t *term.Term) []*term.Term {
	written := w.keep(t)
	if !n.IsLiteral() && t.IsToken() {
		written[0].Kind, written[0].Role = n.Kind, n.Role
	}
	return written
}

// indented returns text of the replacement with the line ends and the indent of the site.
func (w *siteWriter) indented(text string) string {
	if !strings.Contains(text, "\n") {
		return text
	}
	text = reindent{to: w.indent}.apply(strings.ReplaceAll(text, "\r\n", "\n"))
	return strings.ReplaceAll(text, "\n", w.lineEnd)
}

// gapBefore writes what stands before token j of the replacement.
func (w *siteWriter) gapBefore(j int) {
	if w.writeLayoutGap(j) {
		return
	}
	if from := w.gapFrom[j]; from >= 0 && w.site.layout == ownLayout && !w.fillsEmptyBrackets(j) {
		w.copyGap(w.site.gapBefore(from))
	} else if !w.isSpareGap(j) {
		w.write(w.indented(w.replacement.gapBefore(j)))
	}
}

// fillsEmptyBrackets reports whether the gap before token j would be copied
// from brackets with nothing in them, which says nothing of how to space what they now get.
func (w *siteWriter) fillsEmptyBrackets(j int) bool {
	run, old, tokens := w.gapFrom[j], w.pattern.tokens, w.replacement.tokens
	if gap := w.site.gapBefore(run); gap.Start < gap.End {
		return false
	}
	if old[run].Role == flat.Closer {
		run--
	}
	wasEmpty := 0 < run && run+1 < len(old) && len(w.site.taken[run]) == 0 &&
		old[run-1].Role == flat.Opener && old[run+1].Role == flat.Closer
	isStillAlone := func(at int) bool {
		return 0 < at && at+1 < len(tokens) && tokens[at].isRun() && len(w.site.taken[w.textFrom[at]]) == 0 &&
			tokens[at-1].Role == flat.Opener && tokens[at+1].Role == flat.Closer
	}
	return wasEmpty && !isStillAlone(j) && !isStillAlone(j-1)
}

// isSpareGap reports whether the gap before token j goes with a run of nothing.
// That is the gap after the run if it starts its list, and else the gap before it.
func (w *siteWriter) isSpareGap(j int) bool {
	tokens := w.replacement.tokens
	isEmpty := func(j int) bool { return tokens[j].isRun() && len(w.site.taken[w.textFrom[j]]) == 0 }
	before := j - 1
	for before >= 0 && isEmpty(before) {
		before--
	}
	startsList := before < 0 || tokens[before].Role == flat.Opener
	return startsList && isEmpty(j-1) || !startsList && isEmpty(j)
}

// captureAt writes a capture in place of n. Lines that only their indent makes a block need to start a line.
func (w *siteWriter) captureAt(n *node, from int) []*term.Term {
	taken := w.site.taken[from]
	if len(taken) != 1 || !isBareBlock(taken[0]) {
		return w.capture(n.index, from)
	}
	if code := bytes.TrimRight(w.text, " \t"); len(code) > 0 && !bytes.HasSuffix(code, []byte("\n")) {
		w.takeBackBlanks(len(code))
		w.write(w.lineEnd + indentOfLastLine(code) + "    ")
	}
	written := w.capture(n.index, from)
	owner := n.Parent
	if slices.Contains(w.replacement.roots, n) {
		owner = w.site.Parent
	}
	if len(written) == 1 && isBareBlock(owner) { // they are among the lines of another block
		return written[0].Children
	}
	return written
}

// capture writes, as token j of the replacement, what token from of the pattern has taken.
func (w *siteWriter) capture(j, from int) []*term.Term {
	defer func(was reindent) { w.indents = was }(w.indents)
	if r := w.site.ranges[from]; w.site.layout != noReindent && strings.Contains(w.source.Slice(r), "\n") {
		w.indents = reindent{indentOfLastLine(w.source.Text[:r.Start]), indentOfLastLine(w.text)}
	}
	count := 0
	return w.siblings(w.site.taken[from], func(t *term.Term) []*term.Term {
		write := w.code
		if t == w.site.Term { // the pattern is this placeholder alone
			write = w.keep
		}
		count++
		return w.inSlot(slot{j, count}, func() []*term.Term { return write(t) })
	})
}
