package decode_test

import (
	"fmt"
	"strings"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// A row is a source and its summary: the values, then each diagnostic as
// severity, code and «the text of its range», all between bars.
type row struct{ src, want string }

// The mark that the kinds with like values carry in a summary.
var marks = map[decode.Kind]string{
	decode.Float:     "f:",
	decode.Character: "c:",
	decode.Symbol:    "s:",
	decode.Template:  "t:",
}

func values(file *decode.File) []string {
	var items []string
	for _, l := range file.Literals {
		items = append(items, marks[l.Kind]+l.String())
	}
	return items
}

func summary(src string, file *decode.File) string {
	items := values(file)
	for _, d := range file.Diagnostics {
		items = append(items, fmt.Sprintf("%s %s «%s»", d.Severity, d.Code, src[d.Start:d.End]))
	}
	return strings.Join(items, " | ")
}

func source(t testing.TB, language decode.Language, src string, opts ...decode.Option) *decode.File {
	t.Helper()
	file, err := decode.Source(language, []byte(src), opts...)
	if err != nil {
		t.Fatalf("%s %.200q: %v", language, src, err)
	}
	return file
}

func literal(t testing.TB, language decode.Language, text string) decode.Literal {
	t.Helper()
	l, err := decode.Text(language, text)
	if err != nil {
		t.Fatalf("%s %.200q: %v", language, text, err)
	}
	return l
}

// checkRows checks each row, and that CRLF in place of LF gives the same values.
func checkRows(t *testing.T, language decode.Language, rows []row, opts ...decode.Option) {
	t.Helper()
	for _, r := range rows {
		file := source(t, language, r.src, opts...)
		if got := summary(r.src, file); got != r.want {
			t.Errorf("%s %.200q\n got %.300s\nwant %.300s", language, r.src, got, r.want)
		}
		if !strings.Contains(r.src, "\r") {
			checkCRLF(t, language, r.src, opts...)
		}
	}
}

func checkCRLF(t *testing.T, language decode.Language, src string, opts ...decode.Option) {
	t.Helper()
	lf, crlf := source(t, language, src, opts...), source(t, language, strings.ReplaceAll(src, "\n", "\r\n"), opts...)
	if len(lf.Literals) != len(crlf.Literals) || len(lf.Diagnostics) != len(crlf.Diagnostics) {
		t.Fatalf("%s %.200q: LF gives %v %v, CRLF %v %v", language,
			src, values(lf), lf.Diagnostics, values(crlf), crlf.Diagnostics)
	}
	for i, l := range lf.Literals {
		// A vector's value quotes the source of its expressions.
		if other := crlf.Literals[i]; l.Kind != other.Kind || l.Kind != decode.Vector && l.String() != other.String() {
			t.Errorf("%s %.200q: LF gives %s, CRLF %s", language, src, l, other)
		}
	}
}

// checkMessages checks that each source has one diagnostic, whose message holds the wanted text.
func checkMessages(t *testing.T, language decode.Language, rows []row) {
	t.Helper()
	for _, r := range rows {
		if got := source(t, language, r.src).Diagnostics; len(got) != 1 || !strings.Contains(got[0].Message, r.want) {
			t.Errorf("%s %q: got %v, want one with %q", language, r.src, got, r.want)
		}
	}
}

// parse parses as a user of go-tree-sitter would.
func parse(t testing.TB, language decode.Language, src string) *sitter.Tree {
	t.Helper()
	tree := newParser(t, language).Parse([]byte(src), nil)
	t.Cleanup(tree.Close)
	return tree
}
