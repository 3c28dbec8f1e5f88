package decodetest

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/bridge"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// This file checks which definition each name is linked to. A source is written with a mark after each name:
// x‹=1› defines variable 1, x‹1› reads it, x‹!1› changes it, and x‹?› has no definition.
// Variables are numbered in the order in which the source first mentions them.

var linkMarks = regexp.MustCompile(`‹.*?›`)

// LinkedNames resolves the names of src.
func LinkedNames(t testing.TB, language literal.Language, src string) *names.File {
	t.Helper()
	nodes, decode, err := bridge.Parse(string(language), []byte(src), []literal.Option(nil))
	if err != nil {
		t.Fatal(err)
	}
	defer decode()
	linked := tree.New(nodes)
	defer linked.Release()
	return register.Find(string(language)).Names.Resolve(linked)
}

// CheckLinks checks that each source has just the marks that it is written with.
func CheckLinks(t *testing.T, language literal.Language, marked ...string) {
	t.Helper()
	for _, want := range marked {
		src := linkMarks.ReplaceAllString(want, "")
		if got := MarkLinks(src, LinkedNames(t, language, src)); got != want {
			t.Errorf("%s\n got %s\nwant %s", language, got, want)
		}
	}
}

type linkMark struct {
	end, definition int
	sign            string
}

// MarkLinks returns src with a mark after each of its names.
func MarkLinks(src string, file *names.File) string {
	var marked strings.Builder
	numbers := map[int]int{}
	copied := 0
	for _, mark := range sortedLinkMarks(file) {
		marked.WriteString(src[copied:mark.end])
		copied = mark.end
		if mark.definition == names.None {
			fmt.Fprintf(&marked, "‹%s?›", mark.sign)
			continue
		}
		if numbers[mark.definition] == 0 {
			numbers[mark.definition] = len(numbers) + 1
		}
		fmt.Fprintf(&marked, "‹%s%d›", mark.sign, numbers[mark.definition])
	}
	return marked.String() + src[copied:]
}

func sortedLinkMarks(file *names.File) (marks []linkMark) {
	for d, definition := range file.Definitions {
		if definition.Repeats != names.None {
			d = definition.Repeats
		}
		marks = append(marks, linkMark{definition.End, d, "="})
	}
	for _, use := range file.Uses {
		mark := linkMark{end: use.End, definition: use.Definition}
		if use.Access == names.Change {
			mark.sign = "!"
		}
		marks = append(marks, mark)
	}
	slices.SortStableFunc(marks, func(a, b linkMark) int { return a.end - b.end })
	return marks
}

// CheckDefinitions compares each row with the descriptions of its definitions. An empty description is left out.
func CheckDefinitions(
	t *testing.T, language literal.Language, describe func(string, names.Definition) string, rows []Row,
) {
	t.Helper()
	for _, r := range rows {
		var found []string
		for _, definition := range LinkedNames(t, language, r.Src).Definitions {
			if text := describe(r.Src, definition); text != "" {
				found = append(found, text)
			}
		}
		if got := strings.Join(found, " "); got != r.Want {
			t.Errorf("%s %q\n got %s\nwant %s", language, r.Src, got, r.Want)
		}
	}
}

// CheckLinksAfterSlips makes seeded random slips in some marked sources. Each result has to have sound links.
func CheckLinksAfterSlips(t *testing.T, language literal.Language, marked []string) {
	t.Helper()
	const slipsPerSource = 5
	random := rand.New(rand.NewPCG(9, 10))
	words := slipTokens.FindAllString(linkMarks.ReplaceAllString(strings.Join(marked, "\n"), ""), -1)
	for range *slipRounds {
		src := linkMarks.ReplaceAllString(marked[random.IntN(len(marked))], "")
		for range slipsPerSource {
			r, text := randomSlip(random, []byte(src), words)
			src = src[:r.Start] + text + src[r.End:]
			if file := LinkedNames(t, language, src); !hasSoundLinks(file) {
				t.Fatalf("%s has a link to another name, or two marks at one place: %s", language, MarkLinks(src, file))
			}
		}
	}
}

func hasSoundLinks(file *names.File) bool {
	for _, use := range file.Uses {
		if use.Definition != names.None && file.Definitions[use.Definition].Key != use.Key {
			return false
		}
	}
	marks := sortedLinkMarks(file)
	count := len(marks)
	return len(slices.CompactFunc(marks, func(a, b linkMark) bool { return a.end == b.end })) == count
}
