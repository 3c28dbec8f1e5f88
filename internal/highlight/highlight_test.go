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
