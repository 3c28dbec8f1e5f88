package literal_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// releasedLanguages are those that package decode registers. Other tests here add more, of which less is promised.
var releasedLanguages = []literal.Language{
	decode.Cortex, decode.Epsil, decode.Enso, decode.Enso2020, decode.FOL, decode.Blackboard, decode.BQN, decode.Go,
}

// fragments are what a typist adds: the tokens of all the languages, and some that none has.
// Those of literals are listed twice, so that the many others do not crowd them out.
var fragments = slices.Concat(literalFragments, literalFragments, syntaxFragments)

var literalFragments = strings.Split(`"|'|"""|'''|#|##|#"|"#|\|\(|\u{|(|)|[|]|{|}|⟨|⟩|,|;|:|=|←|‿|.|-|+|$|`+
	`/*|*/|//|1|0x|.5|e|_|¯|x|f|oo|True|let |`+
	"type |foreign js |return |`|\n|\n|\r\n|\n    | |  |\t|\x00|é|\u2028|\uFEFF|\xff|\n\n\n#### METADATA ####\n", "|")

// syntaxFragments are keywords, operators and special names, each with and without a space after it.
var syntaxFragments = withSpaces(`
	if else match for in while do is where hold function const alias protocol get random record new
	=> -> |> := ?? .. ... == < > ^ ** ! ? | & * ² f( list< -2
	namespace int var (int) ^^
	then case of import from as private @x ~ <| x-> a=
	fun use when loop panic not select :: += ||
	𝕩 𝕊 𝔽 𝕘 𝕣 _𝕣_ F _m _c_ ¨ ∘ · ↩ ⇐ ⋄`)

func withSpaces(words string) []string {
	var all []string
	for _, word := range strings.Fields(words) {
		all = append(all, word, word+" ")
	}
	return all
}

func TestEveryPrefixOfEveryExample(t *testing.T) {
	for _, example := range fixture.Examples(t) {
		for end := range len(example.Source) + 1 {
			checkInvariants(t, literal.Language(example.Language), example.Source[:end])
		}
	}
}

// A rule is most likely to have no token to go on with where one of its words is not yet typed.
func TestEachSampleCutAtAWordParsesWithNoRecovery(t *testing.T) {
	word := regexp.MustCompile(`\w+|\S`)
	for _, sample := range fixture.Corpus(t) {
		for _, at := range word.FindAllStringIndex(sample.Source, -1) {
			before, after := sample.Source[:at[0]], sample.Source[at[1]:]
			for _, src := range []string{before, before + after} {
				file, _ := literal.Source(literal.Language(sample.Language), []byte(src))
				if slices.ContainsFunc(file.Diagnostics, isSyntaxError) {
					t.Fatalf("%s %q: the parser had to recover", literal.Language(sample.Language), src)
				}
			}
		}
	}
}

func isSyntaxError(d literal.Diagnostic) bool { return d.Code == literal.CodeSyntax }

func TestLineEndsChangeNoValue(t *testing.T) {
	for _, sample := range append(fixture.Examples(t), fixture.Corpus(t)...) {
		decodetest.CheckCRLF(t, literal.Language(sample.Language), sample.Source)
	}
}

func TestRandomRunsOfTokens(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range *rounds * 20 {
		var src strings.Builder
		for range random.IntN(12) {
			src.WriteString(fragments[random.IntN(len(fragments))])
		}
		for _, language := range releasedLanguages {
			checkInvariants(t, language, src.String())
		}
	}
}

var rounds = flag.Int("rounds", 100, "scales the number of random cases")

func TestAnEditedDocumentEqualsAFreshOne(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for _, example := range fixture.Examples(t) {
		for range *rounds / 10 {
			src := strings.Repeat(example.Source, 1+random.IntN(2))
			document, _ := literal.NewDocument(literal.Language(example.Language), []byte(src))
			for range 6 {
				start := random.IntN(len(src) + 1)
				r := literal.Range{Start: start, End: min(len(src), start+random.IntN(2)*random.IntN(8))}
				text := strings.Repeat(fragments[random.IntN(len(fragments))], random.IntN(4)%3)
				checkEdit(t, literal.Language(example.Language), document, r, text)
				if random.IntN(3) > 0 {
					checkEdit(t, literal.Language(example.Language), document,
						literal.Range{Start: start, End: start + len(text)}, src[r.Start:r.End])
				}
				src = string(document.Source())
			}
			document.Close()
		}
	}
}

func checkEdit(t *testing.T, language literal.Language, document *literal.Document, r literal.Range, text string) {
	t.Helper()
	before := string(document.Source())
	src := before[:r.Start] + text + before[r.End:]
	err := document.Edit(r, text)
	fresh, freshErr := literal.NewDocument(language, []byte(src))
	if fresh == nil {
		t.Fatal(freshErr)
	}
	defer fresh.Close()

	got, want := document.File(), fresh.File()
	if !reflect.DeepEqual(err, freshErr) || !decodetest.SameFile(got, want) {
		t.Fatalf("%s %q with %q at %v:\n got %s\nwant %s", language,
			before, text, r, decodetest.Summary(src, got), decodetest.Summary(src, want))
	}
	if len(src)%3 > 0 {
		return // let edits pile up in the tree
	}
	// Tree-sitter-go's recovery depends on the tree before.
	if got, want := outline(document), outline(fresh); got != want && !strings.Contains(want, "broken") {
		t.Fatalf("%s %q with %q at %v:\n got %s\nwant %s", language, before, text, r, got, want)
	}
}

// outline lists every node with its range.
func outline(document *literal.Document) string {
	tree, err := document.Tree()
	if err != nil || tree.RootNode().HasError() {
		return "broken"
	}
	var text strings.Builder
	for node := range literal.Nodes(tree) {
		fmt.Fprintf(&text, "%s%v ", node.Kind(), node.Range())
	}
	return text.String()
}

func TestReindentingABlock(t *testing.T) {
	document, _ := literal.NewDocument(decode.Enso2020, []byte("x = '''\n    a\n  b"))
	defer document.Close()
	before := document.File().Literals[0]
	checkEdit(t, decode.Enso2020, document, literal.Range{Start: 8, End: 10}, "")
	if after := document.File().Literals[0]; before.String() != `"a"` || after.String() != `"a\nb"` {
		t.Errorf("got %s, then %s", before, after)
	}
}

func TestAnEditInsideACharacter(t *testing.T) {
	const src = "(1 ⟩ 2"
	document, _ := literal.NewDocument(decode.BQN, []byte(src))
	defer document.Close()
	lastByte := strings.Index(src, "⟩") + len("⟩") - 1
	if err := document.Edit(literal.Range{Start: lastByte, End: lastByte + 1}, "\xa8"); err != nil {
		t.Fatal(err)
	}
	checkTree(t, decode.BQN, document)
}

func TestAConstructorThatJoinsTheLineOfItsType(t *testing.T) {
	const src = "type T\n    V x y=0\n\n    f = 1\n"
	document, _ := literal.NewDocument(decode.Enso, []byte(src))
	defer document.Close()
	lineEnd := strings.Index(src, "\n")
	if err := document.Edit(literal.Range{Start: lineEnd, End: lineEnd + 1}, ""); err != nil {
		t.Fatal(err)
	}
	checkTree(t, decode.Enso, document)
}

// checkTree checks that the tree of an edited document is that of a fresh one.
func checkTree(t *testing.T, language literal.Language, document *literal.Document) {
	t.Helper()
	fresh, _ := literal.NewDocument(language, document.Source())
	defer fresh.Close()
	if got, want := outline(document), outline(fresh); got != want {
		t.Errorf("%q:\n got %s\nwant %s", document.Source(), got, want)
	}
}
