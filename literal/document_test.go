package literal_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestTheFileOfADocumentStaysCurrent(t *testing.T) {
	document, _ := literal.NewDocument(decode.BQN, []byte("1\n"))
	defer document.Close()
	file := document.File()
	if err := document.Edit(literal.Range{}, strings.Repeat("2\n", 2500)); err != nil || len(file.Literals) != 2501 {
		t.Errorf("got %d literals and %v", len(file.Literals), err)
	}
}

func TestARefusedEditChangesNothing(t *testing.T) {
	document, _ := literal.NewDocument(decode.BQN, []byte("123"), literal.WithMaxSize(4))
	defer document.Close()
	for _, r := range []literal.Range{{Start: -1}, {Start: 2, End: 1}, {Start: 1, End: 4}} {
		if document.Edit(r, "") == nil {
			t.Errorf("%v: no error", r)
		}
	}
	if err := document.Edit(literal.Range{}, "45"); !errors.Is(err, literal.ErrLimit) {
		t.Errorf("past the size, got %v", err)
	}
	if got := string(document.Source()); got != "123" {
		t.Errorf("got %q", got)
	}
}

func TestClosingADocument(t *testing.T) {
	missing, _ := literal.NewDocument("cobol", nil)
	missing.Close()

	document, _ := literal.NewDocument(decode.BQN, []byte("1"))
	tree, _ := document.Tree()
	own := tree.Clone()
	defer own.Close()
	document.Close()
	document.Close()
	if got := own.RootNode().ToSexp(); got != "(source_file (float))" {
		t.Errorf("got %s", got)
	}
}
