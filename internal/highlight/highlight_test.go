package highlight_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/internal/highlight"
)

func TestSpansMeetTheAssertions(t *testing.T) {
	for _, sample := range fixture.Highlights(t) {
		src := fixture.Read(t, sample.Path)
		document, err := decode.NewDocument(sample.Language, []byte(src))
		if err != nil {
			t.Fatal(err)
		}
		spans, err := highlight.Spans(sample.Language, document)
		if document.Close(); err != nil {
			t.Fatal(err)
		}
		captures := make([]string, len(src))
		for _, span := range spans {
			for at := span.Start; at < span.End; at++ {
				captures[at] += span.Capture
			}
		}
		for _, a := range sample.Assertions {
			if got := captures[len(strings.Join(strings.SplitAfter(src, "\n")[:a.Row], ""))+a.Column]; got != a.Capture {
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
