package decode_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func TestTheFileOfADocumentStaysCurrent(t *testing.T) {
	document, _ := decode.NewDocument(decode.BQN, []byte("1\n"))
	defer document.Close()
	file := document.File()
	if err := document.Edit(decode.Range{}, strings.Repeat("2\n", 2500)); err != nil || len(file.Literals) != 2501 {
		t.Errorf("got %d literals and %v", len(file.Literals), err)
	}
}

func TestARefusedEditChangesNothing(t *testing.T) {
	document, _ := decode.NewDocument(decode.BQN, []byte("123"), decode.WithMaxSize(4))
	defer document.Close()
	for _, r := range []decode.Range{{Start: -1}, {Start: 2, End: 1}, {Start: 1, End: 4}} {
		if document.Edit(r, "") == nil {
			t.Errorf("%v: no error", r)
		}
	}
	if err := document.Edit(decode.Range{}, "45"); !errors.Is(err, decode.ErrLimit) {
		t.Errorf("past the size, got %v", err)
	}
	if got := string(document.Source()); got != "123" {
		t.Errorf("got %q", got)
	}
}

func TestClosingADocument(t *testing.T) {
	missing, _ := decode.NewDocument("cobol", nil)
	missing.Close()

	document, _ := decode.NewDocument(decode.BQN, []byte("1"))
	tree, _ := document.Tree()
	own := tree.Clone()
	defer own.Close()
	document.Close()
	document.Close()
	if got := own.RootNode().ToSexp(); got != "(source_file (float))" {
		t.Errorf("got %s", got)
	}
}
