// Package decodetest holds the checks that the tests of the engine and of each language share.
// It registers no language, so a test links only the parsers that it imports.
package decodetest

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A Row is a source and its summary: the values, then each diagnostic as
// severity, code and «the text of its range», all between bars.
//
// It is an alias so that go vet lets other packages leave out the names of its fields.
type Row = struct{ Src, Want string }

// marks tell apart, in a summary, the kinds whose values look alike.
var marks = map[literal.Kind]string{
	literal.Float:     "f:",
	literal.Character: "c:",
	literal.Symbol:    "s:",
	literal.Template:  "t:",
}

// Values returns the value of each literal, after the mark of its kind.
func Values(file *literal.File) []string {
	var items []string
	for _, l := range file.Literals {
		items = append(items, marks[l.Kind]+l.String())
	}
	return items
}

// Summary describes the file that src decodes to, as a [Row] does.
func Summary(src string, file *literal.File) string {
	items := Values(file)
	for _, d := range file.Diagnostics {
		items = append(items, fmt.Sprintf("%s %s «%s»", d.Severity, d.Code, src[d.Start:d.End]))
	}
	return strings.Join(items, " | ")
}

// Source decodes src, which has to be within the limits.
func Source(t testing.TB, language literal.Language, src string, opts ...literal.Option) *literal.File {
	t.Helper()
	file, err := literal.Source(language, []byte(src), opts...)
	if err != nil {
		t.Fatalf("%s %.200q: %v", language, src, err)
	}
	return file
}

// Literal decodes text, which has to be one valid literal.
func Literal(t testing.TB, language literal.Language, text string) literal.Literal {
	t.Helper()
	l, err := literal.Text(language, text)
	if err != nil {
		t.Fatalf("%s %.200q: %v", language, text, err)
	}
	return l
}

// CheckRows checks each row, and that CRLF in place of LF gives the same values.
func CheckRows(t *testing.T, language literal.Language, rows []Row, opts ...literal.Option) {
	t.Helper()
	for _, r := range rows {
		file := Source(t, language, r.Src, opts...)
		if got := Summary(r.Src, file); got != r.Want {
			t.Errorf("%s %.200q\n got %.300s\nwant %.300s", language, r.Src, got, r.Want)
		}
		if !strings.Contains(r.Src, "\r") {
			CheckCRLF(t, language, r.Src, opts...)
		}
	}
}

// CheckCRLF checks that CRLF in place of LF gives the same values.
func CheckCRLF(t *testing.T, language literal.Language, src string, opts ...literal.Option) {
	t.Helper()
	lf, crlf := Source(t, language, src, opts...), Source(t, language, strings.ReplaceAll(src, "\n", "\r\n"), opts...)
	if len(lf.Literals) != len(crlf.Literals) || len(lf.Diagnostics) != len(crlf.Diagnostics) {
		t.Fatalf("%s %.200q: LF gives %v %v, CRLF %v %v", language,
			src, Values(lf), lf.Diagnostics, Values(crlf), crlf.Diagnostics)
	}
	for i, l := range lf.Literals {
		// A vector's value quotes the source of its expressions.
		if other := crlf.Literals[i]; l.Kind != other.Kind || l.Kind != literal.Vector && l.String() != other.String() {
			t.Errorf("%s %.200q: LF gives %s, CRLF %s", language, src, l, other)
		}
	}
}

// CheckMessages checks that each source has one diagnostic, whose message holds the wanted text.
func CheckMessages(t *testing.T, language literal.Language, rows []Row) {
	t.Helper()
	for _, r := range rows {
		if got := Source(t, language, r.Src).Diagnostics; len(got) != 1 || !strings.Contains(got[0].Message, r.Want) {
			t.Errorf("%s %q: got %v, want one with %q", language, r.Src, got, r.Want)
		}
	}
}

// Parse parses as a user of go-tree-sitter would.
func Parse(t testing.TB, language literal.Language, src string) *sitter.Tree {
	t.Helper()
	tree := NewParser(t, language).Parse([]byte(src), nil)
	t.Cleanup(tree.Close)
	return tree
}

// NewParser returns a parser of the language, which is closed when the test ends.
func NewParser(t testing.TB, language literal.Language) *sitter.Parser {
	t.Helper()
	parser := sitter.NewParser()
	t.Cleanup(parser.Close)
	if err := parser.SetLanguage(language.Grammar()); err != nil {
		t.Fatal(err)
	}
	return parser
}

// Number returns the value of text, which has to be one number.
func Number(t *testing.T, language literal.Language, text string) literal.Number {
	t.Helper()
	n, ok := Literal(t, language, text).Number()
	if !ok {
		t.Fatalf("%.40s is no number", text)
	}
	return n
}

// SameFile reports whether a and b have the same literals and diagnostics.
func SameFile(a, b *literal.File) bool {
	same := func(a, b literal.Literal) bool { return reflect.DeepEqual(a, b) }
	return slices.EqualFunc(a.Literals, b.Literals, same) && slices.Equal(a.Diagnostics, b.Diagnostics)
}
