package highlight_test

import (
	"path/filepath"
	"strings"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/highlight"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestSpansMeetTheAssertions(t *testing.T) {
	for _, sample := range fixture.Highlights(t) {
		src := fixture.Read(t, sample.Path)
		document, err := decode.NewDocument(decode.Language(sample.Language), []byte(src))
		if err != nil {
			t.Fatal(err)
		}
		spans, err := highlight.Spans(decode.Language(sample.Language), document)
		document.Close()
		if err != nil {
			t.Fatal(err)
		}
		captures := make([]string, len(src))
		for _, span := range spans {
			for at := span.Start; at < span.End; at++ {
				captures[at] += span.Capture
			}
		}
		for _, a := range sample.Assertions {
			got := captures[len(strings.Join(strings.SplitAfter(src, "\n")[:a.Row], ""))+a.Column]
			if got != a.Capture {
				t.Errorf("%s:%d:%d: got %q, want %q", sample.Path, a.Row+1, a.Column+1, got, a.Capture)
			}
		}
	}
}

func TestADeepTreeKeepsItsColours(t *testing.T) {
	const depth = 70_000 // more than tree-sitter's query cursor can count
	src := strings.Repeat("(1 + ", depth) + "1" + strings.Repeat(")", depth)
	document, err := decode.NewDocument(decode.Blackboard, []byte(src))
	if err != nil {
		t.Fatal(err)
	}
	defer document.Close()
	spans, err := highlight.Spans(decode.Blackboard, document)
	numbers := 0
	for _, span := range spans {
		if span.Capture == "number" {
			numbers++
		}
	}
	if err != nil || numbers != depth+1 {
		t.Errorf("got %d numbers, %v; want %d", numbers, err, depth+1)
	}
}

// An editor asks for captures one by one. Tree-sitter then hands one over as soon as it thinks the rest of the
// pattern certain, and under a wildcard parent it thinks so without looking.
func TestEditorsGetOnlyTheCapturesOfWholeMatches(t *testing.T) {
	for _, sample := range fixture.Highlights(t) {
		t.Run(filepath.Base(sample.Path), func(t *testing.T) {
			grammar, _ := grammars.Of(decode.Language(sample.Language))
			query, failed := sitter.NewQuery(decode.Language(sample.Language).Grammar(), grammar.HighlightQuery())
			if failed != nil {
				t.Fatal(failed)
			}
			defer query.Close()
			src := []byte(fixture.Read(t, sample.Path))
			document, err := decode.NewDocument(decode.Language(sample.Language), src)
			if err != nil {
				t.Fatal(err)
			}
			defer document.Close()
			tree, err := document.Tree()
			if err != nil {
				t.Fatal(err)
			}
			cursor := sitter.NewQueryCursor()
			defer cursor.Close()

			type captured struct {
				node    uintptr
				capture uint32
			}
			whole := map[captured]bool{}
			matches := cursor.Matches(query, tree.RootNode(), src)
			for match := matches.Next(); match != nil; match = matches.Next() {
				for _, c := range match.Captures {
					whole[captured{c.Node.Id(), c.Index}] = true
				}
			}
			captures := cursor.Captures(query, tree.RootNode(), src)
			for match, i := captures.Next(); match != nil; match, i = captures.Next() {
				if c := match.Captures[i]; !whole[captured{c.Node.Id(), c.Index}] {
					t.Errorf("line %d: %q is taken for @%s",
						c.Node.StartPosition().Row+1, c.Node.Utf8Text(src), query.CaptureNames()[c.Index])
				}
			}
		})
	}
}
