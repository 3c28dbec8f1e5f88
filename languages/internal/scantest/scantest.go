// Package scantest holds the checks that the tests of the scanned languages share.
package scantest

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// CheckRows checks each row through Source and Tree. If it has no fault, each node has to agree too.
func CheckRows(t *testing.T, language literal.Language, rows []decodetest.Row) {
	t.Helper()
	for _, row := range rows {
		file := decodetest.Source(t, language, row.Src)
		if got := decodetest.Summary(row.Src, file); got != row.Want {
			t.Errorf("%s %q\n got %s\nwant %s", language, row.Src, got, row.Want)
		}
		checkTree(t, language, row.Src, file)
		if len(file.Diagnostics) == 0 {
			checkNodes(t, language, row.Src, file)
		}
	}
}

func checkTree(t *testing.T, language literal.Language, src string, want *literal.File) {
	t.Helper()
	got, err := literal.Tree(language, decodetest.Parse(t, language, src), []byte(src))
	if err != nil || !decodetest.SameFile(got, want) {
		t.Errorf("%s %q: its tree gives %v, %v", language, src, got, err)
	}
}

// checkNodes checks that no node has a false value, and that a tree with no error has a node for each literal.
func checkNodes(t *testing.T, language literal.Language, src string, file *literal.File) {
	t.Helper()
	tree, found := decodetest.Parse(t, language, src), map[literal.Range]bool{}
	for node := range literal.Nodes(tree) {
		l, err := literal.Node(language, node, []byte(src))
		if errors.Is(err, literal.ErrNotLiteral) {
			continue
		}
		found[l.Range] = true
		isSame := func(other literal.Literal) bool { return other.Range == l.Range && other.Equal(l) }
		if err != nil || !slices.ContainsFunc(file.Literals, isSame) {
			t.Errorf("%s %q: a node gives %s at %v, and %v", language, src, l, l.Range, err)
		}
	}
	if !tree.RootNode().HasError() && len(found) != len(file.Literals) {
		t.Errorf("%s %q: %d nodes have values, not %d", language, src, len(found), len(file.Literals))
	}
}

// A Replacement gives a value to the literal of a source that is spelled Old. It is an alias, as decodetest.Row is.
type Replacement = struct {
	Src, Old string
	Value    any
	Want     string // the new source, or "refused: " and a part of the reason
}

// CheckReplacements checks each row.
func CheckReplacements(t *testing.T, language literal.Language, rows []Replacement) {
	t.Helper()
	for _, row := range rows {
		literals := decodetest.Source(t, language, row.Src).Literals
		at := slices.IndexFunc(literals, func(l literal.Literal) bool { return l.Source == row.Old })
		if at < 0 {
			t.Fatalf("%q has no literal %s", row.Src, row.Old)
		}
		got, err := replace(language, row.Src, literals[at], row.Value)
		expect(t, fmt.Sprintf("%s %q with %#v", language, row.Src, row.Value), got, err, row.Want)
	}
}

func replace(language literal.Language, src string, old literal.Literal, value any) (string, error) {
	replacement := encode.Replacement{Literal: old, Value: value}
	if options, isRespelling := value.(encode.Options); isRespelling {
		options.KeepCode = true
		replacement = encode.Replacement{Literal: old, Value: old, Options: options}
	}
	edits, err := encode.Replace(language, []byte(src), []encode.Replacement{replacement})
	return string(encode.Apply([]byte(src), edits)), err
}

// A Spelling is a value and how it is written.
type Spelling = struct {
	Value any
	Form  encode.Form
	Want  string // as for a Replacement
}

// CheckSpellings checks each row.
func CheckSpellings(t *testing.T, language literal.Language, rows []Spelling) {
	t.Helper()
	for _, row := range rows {
		got, err := encode.Literal(language, row.Value, encode.Options{Form: row.Form})
		expect(t, fmt.Sprintf("%s %#v %s", language, row.Value, row.Form), got, err, row.Want)
	}
}

func expect(t *testing.T, name, got string, err error, want string) {
	t.Helper()
	reason, isRefusal := strings.CutPrefix(want, "refused: ")
	isAsWanted := err == nil && got == want || isRefusal && err != nil && strings.Contains(err.Error(), reason)
	if !isAsWanted {
		t.Errorf("%s\n got %s, %v\nwant %s", name, got, err, want)
	}
}

// Fuzz checks what holds for any source. Its seeds are random runs of pieces.
func Fuzz(f *testing.F, language literal.Language, pieces []string) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		var src strings.Builder
		for range 1 + random.IntN(12) {
			src.WriteString(pieces[random.IntN(len(pieces))])
		}
		f.Add(src.String())
	}
	f.Fuzz(func(t *testing.T, src string) {
		file, err := literal.Source(language, []byte(src))
		if err != nil {
			return // it is past a limit
		}
		checkRanges(t, src, file)
		for node := range literal.Nodes(decodetest.Parse(t, language, src)) {
			var crash runtime.Error
			if _, err := literal.Node(language, node, []byte(src)); errors.As(err, &crash) {
				t.Errorf("%q: %v", src, err)
			}
		}
		for _, l := range file.Literals[:min(len(file.Literals), 3)] {
			checkReplaceable(t, language, src, l)
		}
	})
}

func checkRanges(t *testing.T, src string, file *literal.File) {
	start := 0
	for _, l := range file.Literals {
		text, _ := l.Text()
		whole := l.SourceRange(0, len(text))
		if l.Start < start || l.Source != src[l.Start:l.End] || whole.Start < l.Start || whole.End > l.End {
			t.Errorf("%q: %s is at %v, and its text at %v", src, l, l.Range, whole)
		}
		start = l.Start
	}
	for _, d := range file.Diagnostics {
		if d.Start < 0 || d.Start >= d.End || d.End > len(src) {
			t.Errorf("%q: %v is at %v", src, d, d.Range)
		}
	}
}

// checkReplaceable checks that a replacement, unless it is refused, gives a literal with the new value.
func checkReplaceable(t *testing.T, language literal.Language, src string, old literal.Literal) {
	for _, value := range []any{-5, 2.5, "\"'`${\\&\né"} {
		after, err := replace(language, src, old, value)
		hasValue := func(l literal.Literal) bool {
			text, isText := l.Text()
			return l.Start >= old.Start && (isText && text == value || l.String() == fmt.Sprint(value))
		}
		if err == nil && !slices.ContainsFunc(decodetest.Source(t, language, after).Literals, hasValue) {
			t.Errorf("%q with %#v for %s gives %q", src, value, old.Source, after)
		}
	}
}
