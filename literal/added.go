package literal

import (
	"bytes"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// added is what the engine's walk needs of a language that [Register] has added.
type added struct {
	walk.BoundedRecovery
	byKind map[uint16]func(*Reader, TreeNode)
	scan   func(*Reader)
}

func addedDialect(d *Definition, kinds map[string][]uint16) *walk.Dialect {
	a := &added{byKind: map[uint16]func(*Reader, TreeNode){}, scan: d.Scan}
	vocabulary := map[string]flat.Role{"(": flat.Opener, "[": flat.Opener, "{": flat.Opener}
	for kind, read := range d.Nodes {
		vocabulary[kind] = flat.Foreign
		for _, id := range kinds[kind] {
			a.byKind[id] = read
		}
	}
	return &walk.Dialect{
		Grammar:    d.Grammar,
		Reader:     a,
		Vocabulary: vocabulary,
		Walk:       a.walk,
		Brackets:   walk.UsualBrackets,
		SignRules:  walk.SignRules{LexesSigns: true},
	}
}

// walk reads the nodes of d. If it has none, the text is to be scanned or its parse was given up.
func (a *added) walk(d *walk.Decoder) {
	r := &Reader{language: a, decoder: d}
	switch {
	case d.Asked != nil && a.scan != nil && len(d.Nodes) > 0: // its function reads all that is in it
		a.byKind[d.Nodes[0].Kind](r, r.node(0))
	case len(d.Nodes) > 0:
		r.walk(0)
	case a.scan != nil:
		a.scan(r)
		if r.tree.refuse != nil {
			r.tree.refuse()
		}
	default:
		limit := syntax.DescribeLimit(a.TimeLimit(len(d.Src)), len(d.Src))
		r.Errorf(Range{End: min(1, len(d.Src))}, CodeLimit, "parsing this file takes over the limit of %v", limit)
	}
}

// ReadText parses nothing that can be scanned, as a grammar's recovery may take quadratic time.
func (a *added) ReadText(d *walk.Decoder) {
	if a.scan != nil {
		a.measureScannedNesting(d)
		return
	}
	d.Nodes = syntax.ParseFlat(d.Nodes, a.TimeLimit(len(d.Src)), d.Grammar, d.Src)
	d.MeasureNesting()
}

// measureScannedNesting finds, by a trial scan, the opener at which the language refuses a nest.
// The engine then refuses the tree too.
func (a *added) measureScannedNesting(d *walk.Decoder) {
	if d.SeemsTooDeep(d.Src) {
		trial := &Reader{language: a, decoder: d.NewDecoder(d.Src, position.Range{End: len(d.Src)})}
		trial.tree.isSettled = true // a tree is what may be too deep
		a.scan(trial)
		d.TooDeepAt = trial.decoder.TooDeepAt
	}
}

func (a *added) ReadDocument(d *walk.Decoder, tree func() *sitter.Tree) {
	if a.scan != nil {
		a.ReadText(d)
	} else if whole := tree(); whole != nil {
		d.Nodes = syntax.Flatten(d.Nodes, d.Grammar, whole.RootNode())
		d.MeasureNesting()
	}
}

// Cuts returns none, as nothing is known of what a statement depends on.
func (*added) Cuts(*walk.Decoder) []int { return nil }

// TokenStarts goes by the custom of grammars, which name each kind of comment so.
func (*added) TokenStarts(d *walk.Decoder) (starts []int) {
	nodes := d.Nodes
	if len(nodes) == 0 { // the text is to be scanned, but only a tree shows its tokens
		nodes = syntax.ParseFlat(nil, d.Reader.TimeLimit(len(d.Src)), d.Grammar, d.Src)
	}
	for i := 0; i < len(nodes); i++ {
		node := nodes[i]
		if strings.HasSuffix(d.NameOf(node.Kind), "comment") {
			i = int(node.Next) - 1
		} else if int(node.Next) == i+1 && len(bytes.TrimSpace(d.Src[node.Start:node.End])) > 0 {
			starts = append(starts, int(node.Start))
		}
	}
	return starts
}

// Distrusts holds for the root of a tree, if the language can scan its text. Any other node that it is asked
// about is of a kind in byKind. That spares most calls of Parent, which searches from the root.
func (a *added) Distrusts(node *sitter.Node, src []byte) (position.Range, bool) {
	isRoot := a.byKind[node.KindId()] == nil || node.HasError() && node.Parent() == nil
	return position.Range{End: len(src)}, a.scan != nil && isRoot
}
