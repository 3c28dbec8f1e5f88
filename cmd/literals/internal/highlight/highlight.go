// Package highlight colours source text with the queries that the editors use.
package highlight

import (
	"cmp"
	"math"
	"slices"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

var queries = grammars.CompileOnce("highlights.scm")

// A Span is a run of text with one capture.
type Span struct {
	decode.Range
	Capture string
}

type captured struct {
	Span
	pattern uint
}

// Spans returns the captured runs of a document, in order and with no overlap. As in
// Neovim, an inner node wins over an outer one, and a later pattern over an earlier.
func Spans(language decode.Language, document *decode.Document) ([]Span, error) {
	tree, err := document.Tree()
	if err != nil {
		return nil, err
	}
	query, err := queries(language)
	if err != nil {
		return nil, err
	}
	if query.PatternCount() == 0 {
		return flatten(capturedLiterals(document.File())), nil
	}
	var all []captured
	query.EachMatch(tree, document.Source(), func(match *sitter.QueryMatch) {
		for _, c := range match.Captures {
			if name := query.CaptureNames()[c.Index]; name != "spell" && !strings.HasPrefix(name, "_") {
				r := decode.Range{Start: int(c.Node.StartByte()), End: int(c.Node.EndByte())}
				// A parent with the range of its only child is still the outer one.
				all = append(all, captured{Span{r, name}, match.PatternIndex + leafRank(&c.Node, query)})
			}
		}
	})
	slices.SortFunc(all, func(a, b captured) int {
		return cmp.Or(a.Start-b.Start, b.End-a.End, cmp.Compare(a.pattern, b.pattern))
	})
	return flatten(all), nil
}

func leafRank(node *sitter.Node, query *syntax.Query) uint {
	if node.ChildCount() > 0 {
		return 0
	}
	return query.PatternCount()
}

// flatten cuts nested captures, sorted with the winner last, into runs.
func flatten(all []captured) []Span {
	var spans, open []Span
	at := 0
	advance := func(to int) {
		for len(open) > 0 {
			top := open[len(open)-1]
			if end := min(top.End, to); end > at {
				spans, at = append(spans, Span{decode.Range{Start: at, End: end}, top.Capture}), end
			}
			if top.End > to {
				break
			}
			open = open[:len(open)-1]
		}
		at = to
	}
	for _, c := range all {
		advance(c.Start)
		open = append(open, c.Span)
	}
	advance(math.MaxInt)
	return spans
}

var capturesByKind = map[decode.Kind]string{
	decode.Integer:   "number",
	decode.Float:     "number.float",
	decode.Complex:   "number",
	decode.String:    "string",
	decode.Template:  "string",
	decode.Character: "character",
	decode.Boolean:   "boolean",
	decode.Null:      "constant.builtin",
}

// capturedLiterals colours a language that has no query.
func capturedLiterals(file *decode.File) (all []captured) {
	for _, l := range file.Literals {
		if capture, known := capturesByKind[l.Kind]; known {
			all = append(all, captured{Span: Span{l.Range, capture}})
		}
	}
	return all
}
