package encode

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/heap"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A language on another project's grammar has no syntax check, as that grammar has errors on good code.
// Its trees still show what a change does: the key 1 of {1: x} cannot become -5, nor (-5).

// checkShape fails if the tree differs around the changes. It parses nothing if each literal starts as it did,
// since one token has then taken the place of another of its sort.
func (r replacer) checkShape(p *proof) {
	var changes []*change
	var olds, news []decode.Range
	for i := range p.changes {
		if c := &p.changes[i]; len(olds) == 0 || c.Start >= olds[len(olds)-1].End { // and not in the one before
			changes, olds = append(changes, c), append(olds, c.Range)
			news = append(news, decode.Range{Start: p.moved(c.Start), End: p.moved(c.End)})
		}
	}
	first := slices.IndexFunc(changes, p.startsAnew)
	if first < 0 {
		return
	}
	before, after := r.shapeOf(r.src, olds), r.shapeOf(Apply(r.src, p.edits), news)
	if before == nil || after == nil {
		p.fail(changes[first], "a parse has to prove this change, and that is past the limit of time or memory")
		return
	}
	differs := false
	for i, c := range changes {
		isUnproved := p.startsAnew(c) && slices.Contains(before[i], inError)
		differs = differs || isUnproved || !slices.Equal(before[i], after[i])
		if differs && p.startsAnew(c) {
			p.failShape(c)
			differs = c.hasBrackets // which have not helped, so the next change may be the cause
		}
	}
	if differs && p.refusal == nil {
		p.failShape(changes[first])
	}
}

func (p *proof) failShape(c *change) {
	text := display.Brief(c.written(p.brackets)[0].Text)
	p.fail(c, "with %s in this place, the code around it would not be parsed as it is now", text)
}

// startsAnew reports whether a literal gains or loses a sign, a bracket, a prefix or a backtick.
func (p *proof) startsAnew(c *change) bool {
	return c.isWhole && !startAlike(p.src[c.Start], c.written(p.brackets)[0].Text[0])
}

func startAlike(a, b byte) bool {
	startsNumber := func(c byte) bool { return numeral.IsDigit(c) || c == '.' }
	isQuote := func(c byte) bool { return c == '"' || c == '\'' }
	return a == b || startsNumber(a) && startsNumber(b) || isQuote(a) && isQuote(b)
}

// A shapeNode is what a change of a literal may not alter in the nodes around it.
type shapeNode struct{ kind, field uint16 }

// inError stands for a literal that is the child of an ERROR, where the tree proves nothing.
var inError = shapeNode{syntax.ErrorKind, syntax.ErrorKind}

// shapeOf parses src, and returns the nodes that are not within any of the places, which are in order.
// There is one list for each place. It has the nodes since the place before, and the last has the rest too.
// The result is nil if the parse was given up.
func (r replacer) shapeOf(src []byte, places []decode.Range) [][]shapeNode {
	defer heap.Trim(len(src))
	dialect := register.Find(string(r.language)).Dialect
	nodes := syntax.ParseFlat(nil, dialect.Reader.TimeLimit(len(src)), dialect.Grammar, src)
	if len(nodes) == 0 {
		return nil
	}
	shapes := make([][]shapeNode, len(places))
	var parents []syntax.Node
	at := 0 // the place that is next
	for i := 0; i < len(nodes); {
		node := nodes[i]
		for at < len(places)-1 && places[at].End <= int(node.Start) {
			at++
		}
		for len(parents) > 0 && int(parents[len(parents)-1].Next) <= i {
			parents = parents[:len(parents)-1]
		}
		if i == 0 || int(node.Start) < places[at].Start || int(node.End) > places[at].End {
			shapes[at], parents = append(shapes[at], shapeNode{node.Kind, node.Field}), append(parents, node)
			i++
			continue
		}
		if node.Kind == syntax.ErrorKind || parents[len(parents)-1].Kind == syntax.ErrorKind {
			shapes[at] = append(shapes[at], inError)
		}
		i = int(node.Next)
	}
	return shapes
}
