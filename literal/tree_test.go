package literal_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestATreeOfAnotherGrammarIsAnError(t *testing.T) {
	tree := decodetest.Parse(t, decode.FOL, "")
	if _, err := literal.Tree(decode.BQN, tree, nil); err == nil || !strings.Contains(err.Error(), "grammar of bqn") {
		t.Errorf("got %v", err)
	}
}

func TestAnEditedTreeIsAnError(t *testing.T) {
	tree := decodetest.Parse(t, decode.Cortex, `"abc"`)
	tree.Edit(&sitter.InputEdit{StartByte: 1, OldEndByte: 4, NewEndByte: 1})
	_, treeErr := literal.Tree(decode.Cortex, tree, []byte(`""`))
	_, nodeErr := literal.Node(decode.Cortex, tree.RootNode().Child(0), []byte(`""`))
	for _, err := range []error{treeErr, nodeErr} {
		if err == nil || !strings.Contains(err.Error(), "edited") {
			t.Errorf("got %v", err)
		}
	}
}

func TestOtherTextThanTheTreesNeverPanics(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for _, example := range fixture.Examples(t) {
		language := literal.Language(example.Language)
		tree := decodetest.Parse(t, language, example.Source)
		for range 20 {
			other := []byte(example.Source)
			random.Shuffle(len(other), func(i, j int) { other[i], other[j] = other[j], other[i] })
			if _, err := literal.Tree(language, tree, other); err == nil {
				t.Errorf("%s: no error for %q", language, other)
			}
			for node := range literal.Nodes(tree) {
				l, err := literal.Node(language, node, other)
				if err == nil && l.Source != string(other[l.Start:l.End]) {
					t.Errorf("%s: got %q at %v", language, l.Source, l.Range)
				}
			}
		}
	}
}

func TestATreeOfUTF16IsAnError(t *testing.T) {
	for _, language := range releasedLanguages {
		units := utf16.Encode([]rune(`x("hi")`))
		tree := decodetest.NewParser(t, language).ParseUTF16LE(units, nil)
		defer tree.Close()
		var src []byte
		for _, unit := range units {
			src = append(src, byte(unit), 0)
		}
		if file, err := literal.Tree(language, tree, src); err == nil {
			t.Errorf("%s: got %v", language, decodetest.Values(file))
		}
		for node := range literal.Nodes(tree) {
			if l, err := literal.Node(language, node, src); err == nil {
				t.Errorf("%s: Node gives %s", language, l)
			}
		}
	}
}

func TestNULsInUTF8AreNotTakenForUTF16(t *testing.T) {
	for _, language := range releasedLanguages {
		for _, first := range []string{"", "'", `"`, "`", "@", `#"`, `"""`, "1", "a", "("} {
			for _, rest := range []string{"\x00", "\x00\x00", "\x00a\x00", "\x00" + first + "\x00"} {
				checkInvariants(t, language, first+rest)
			}
		}
	}
}

// parseQuoted parses the lines of src that start with "> ", without that.
func parseQuoted(t *testing.T, language literal.Language, src string) *sitter.Tree {
	t.Helper()
	var ranges []sitter.Range
	start := uint(0)
	for row, line := range strings.SplitAfter(src, "\n") {
		end := start + uint(len(line))
		if strings.HasPrefix(line, "> ") {
			from, to := sitter.Point{Row: uint(row), Column: 2}, sitter.Point{Row: uint(row + 1)}
			ranges = append(ranges, sitter.Range{StartByte: start + 2, EndByte: end, StartPoint: from, EndPoint: to})
		}
		start = end
	}
	parser := decodetest.NewParser(t, language)
	if err := parser.SetIncludedRanges(ranges); err != nil {
		t.Fatal(err)
	}
	tree := parser.Parse([]byte(src), nil)
	t.Cleanup(tree.Close)
	return tree
}

func TestOnlyIncludedRangesCount(t *testing.T) {
	for _, c := range []struct {
		language  literal.Language
		src, want string
	}{
		{decode.BQN, "7\n> x ← \"a\n> b\"\n8", `"a\nb"`},
		{decode.BQN, "> ⟨1,\n9\n> \"a\"⟩\n", `[1, "a"] | f:1 | "a"`},
		{
			decode.Go, "In 1999:\n> x := f(`a\n> b`, 0o8\nAnd 2000.",
			`"a\nb" | error unclosed-bracket «(» | error malformed-number «0o8»`,
		},
	} {
		tree := parseQuoted(t, c.language, c.src)
		file, err := literal.Tree(c.language, tree, []byte(c.src))
		if err != nil {
			t.Fatal(err)
		}
		if got := decodetest.Summary(c.src, file); got != c.want {
			t.Errorf("%q: got %s, want %s", c.src, got, c.want)
		}
		checkRanges(t, c.language, c.src, file)
		if len(file.Diagnostics) == 0 {
			compareNodes(t, c.language, c.src, tree, file)
		}
	}
}

func TestNodeReadsEachTermOfALongGoSum(t *testing.T) {
	const terms = 20_000 // a step for each level of the tree would take many minutes
	src := []byte("package p\nvar x = y" + strings.Repeat(`+"a"+1`, terms))
	count := 0
	for node := range literal.Nodes(decodetest.Parse(t, decode.Go, string(src))) {
		if l, err := literal.Node(decode.Go, node, src); err == nil && (l.Source == `"a"` || l.Source == "1") {
			count++
		}
	}
	if count != 2*terms {
		t.Errorf("got %d literals", count)
	}
}

func TestAVectorThatHoldsAnErrorHasNoValue(t *testing.T) {
	const src = "[1, 0xZ, 3]"
	decodetest.CheckRows(t, decode.Cortex, []decodetest.Row{{src, "1 | 3 | error malformed-number «0x»"}})
	first := decodetest.Parse(t, decode.Cortex, src).RootNode().Child(0)
	if l, err := literal.Node(decode.Cortex, first, []byte(src)); err == nil {
		t.Errorf("Node gives %s", l)
	}
}

func TestGoReadsTrueFalseAndNilAlikeEverywhere(t *testing.T) {
	const src = `package p
type T struct{ nil int }
func f(x any) {
	var true = T{}.nil
	switch x.(type) {
	case nil, int:
	}
	_ = x == nil || !false
}
`
	decodetest.CheckRows(t, decode.Go, []decodetest.Row{{src, "null | null | false"}})
	checkInvariants(t, decode.Go, src)
}

func TestATreeOfGoHasTheStrayCharactersOfItsSource(t *testing.T) {
	for _, stray := range []string{"\x00", "\f", "\v", "\u00A0", "\uFEFF", "\u0301", "Ⅷ"} {
		for _, place := range []string{"var a = b|", "var a = b|\nvar c = 1", "\n|var a int"} {
			src := strings.Replace(place, "|", stray, 1)
			want, _ := literal.Source(decode.Go, []byte(src))
			got, err := literal.Tree(decode.Go, decodetest.Parse(t, decode.Go, src), []byte(src))
			if err != nil || len(want.Diagnostics) == 0 || !slices.Equal(got.Diagnostics, want.Diagnostics) {
				t.Errorf("%q: got %v, %v; want %v", src, got, err, want.Diagnostics)
			}
		}
	}
}
