package syntax_test

import (
	"fmt"
	"maps"
	"path/filepath"
	"strings"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A tally counts matches by their pattern and captures.
type tally map[string]int

func (t tally) add(match *sitter.QueryMatch) {
	if len(match.Captures) == 0 {
		return
	}
	key := fmt.Sprint(match.PatternIndex)
	for _, capture := range match.Captures {
		key += fmt.Sprint(" ", capture.Index, ":", capture.Node.Id())
	}
	t[key]++
}

// compareWithOneCursor checks EachMatch against a cursor that runs over the whole tree at once.
func compareWithOneCursor(t *testing.T, language decode.Language, source, text string) {
	t.Helper()
	query, failed := syntax.NewQuery(language.Grammar(), source)
	if failed != nil {
		t.Fatalf("%s: %v", source, failed)
	}
	defer query.Close()
	src := []byte(text)
	tree := syntax.Parse(language.Grammar(), src, nil)
	defer tree.Close()
	cursor := sitter.NewQueryCursor()
	defer cursor.Close()

	want := tally{}
	matches := cursor.Matches(query.Query, tree.RootNode(), src)
	for match := matches.Next(); match != nil; match = matches.Next() {
		want.add(match)
	}
	if len(want) == 0 {
		t.Errorf("%.80s matches nothing in %s", source, language)
	}
	for _, bands := range []string{"usual", "narrow"} {
		if bands == "narrow" {
			query.NarrowBands()
		}
		got := tally{}
		query.EachMatch(tree, src, got.add)
		if !maps.Equal(got, want) {
			t.Errorf("%.80s in %s, %s bands: %d matches differ from the %d wanted",
				source, language, bands, len(got), len(want))
		}
	}
}

func TestBandsLoseAndDoubleNoMatch(t *testing.T) {
	// The tree forks into deep branches, and every level has siblings on both sides.
	branch := strings.Repeat("f(1, [2, x := (", 30) + "3" + strings.Repeat("), 4], y)", 30)
	text := strings.Repeat("g(5, ", 40) + branch + ", " + branch + strings.Repeat(", 6)", 40)
	for _, query := range []string{
		`_ @any`,
		`(call function: (identifier) @f (#eq? @f "f"))`,
		`(vector (binding value: (group (call function: (_) @lowest))))`,
		`(vector (binding value: (group (call function: (_))))) @highest`,
		`(vector (binding (group (call)) @low) (integer) @high)`,
		`(_ (integer) @child) @parent`,
		`(_ (_ (_ (integer) @n)))`,
		`value: (_) @field`,
		`((integer) @before . (_) @after)`,
		`((binding (group (call) @inner)) (integer) @later)`,
		`(vector (_)+ @all)`,
		`(vector (integer)? @maybe . (binding !type) @b)`,
		`(_ (integer) @last .)`,
		`[(integer) (group (call))] @either (_ (integer) @n)`,
		"(group \")\" @closer) ; )))\n (vector (binding (group (call (_ (vector (binding (group) @far)))))))",
	} {
		compareWithOneCursor(t, decode.Epsil, query, text)
	}
}

func TestBandsKeepTheHighlightsOfTheExamples(t *testing.T) {
	for _, path := range fixture.Glob(t, "queries/*/highlights.scm") {
		language := strings.ReplaceAll(filepath.Base(filepath.Dir(path)), "_", "-")
		for _, example := range fixture.Glob(t, "examples/*."+language) {
			compareWithOneCursor(t, decode.Language(language), fixture.Read(t, path), fixture.Read(t, example))
		}
	}
}
