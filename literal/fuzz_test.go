package literal_test

import (
	"errors"
	"go/parser"
	"go/token"
	"reflect"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func FuzzCortex(f *testing.F)     { fuzz(f, decode.Cortex, decode.Epsil) }
func FuzzEnso(f *testing.F)       { fuzz(f, decode.Enso) }
func FuzzEnso2020(f *testing.F)   { fuzz(f, decode.Enso2020) }
func FuzzFOL(f *testing.F)        { fuzz(f, decode.FOL) }
func FuzzBlackboard(f *testing.F) { fuzz(f, decode.Blackboard) }
func FuzzBQN(f *testing.F)        { fuzz(f, decode.BQN) }
func FuzzGo(f *testing.F)         { fuzz(f, decode.Go) }

func fuzz(f *testing.F, languages ...literal.Language) {
	for _, sample := range append(fixture.Examples(f), fixture.Corpus(f)...) {
		f.Add(sample.Source)
	}
	f.Fuzz(func(t *testing.T, src string) {
		for _, language := range languages {
			checkInvariants(t, language, src)
		}
	})
}

// checkInvariants checks what holds for any source at all.
func checkInvariants(t *testing.T, language literal.Language, src string) {
	t.Helper()
	document, err := literal.NewDocument(language, []byte(src), literal.WithSymbols())
	if err != nil && !errors.Is(err, literal.ErrLimit) {
		t.Fatal(err)
	}
	defer document.Close()
	file := document.File()
	checkRanges(t, language, src, file)
	checkSyntaxInvariants(t, language, src, file)
	if language != decode.Go || isValidGo(src) {
		checkEntryPointsAgree(t, language, src, document)
	}
	for _, l := range file.Literals {
		// An Epsil name may start with U+FEFF, but not as the first of its text.
		if isClean(file, l.Range) && !strings.HasPrefix(l.Source, "\uFEFF") {
			checkText(t, language, src, l)
		}
	}
}

func isValidGo(src string) bool {
	_, err := parser.ParseFile(token.NewFileSet(), "", src, parser.SkipObjectResolution)
	return err == nil
}

func checkEntryPointsAgree(t *testing.T, language literal.Language, src string, document *literal.Document) {
	t.Helper()
	tree, err := document.Tree()
	if err != nil || tree.RootNode().HasError() && language != decode.Go {
		t.Fatalf("%s %q: the parser had to recover, or gave %v", language, src, err)
	}
	want := document.File()
	fromSource, _ := literal.Source(language, []byte(src), literal.WithSymbols())
	fromTree, err := literal.Tree(language, tree, []byte(src), literal.WithSymbols())
	if fromTree == nil || !decodetest.SameFile(fromSource, want) || !decodetest.SameFile(fromTree, want) {
		t.Fatalf("%s %q: Source gives %v, Tree %v and %v, a document %v",
			language, src, fromSource, fromTree, err, want)
	}
	if !tree.RootNode().HasError() {
		checkNodeByNode(t, language, src, tree, want)
	}
}

func isClean(file *literal.File, r literal.Range) bool {
	for _, d := range file.Diagnostics {
		// Nothing is reported in an interpolation that is left open.
		if d.Severity == literal.Error && d.Start < r.End &&
			(d.End > r.Start || d.Code == literal.CodeUnclosedInterpolation) {
			return false
		}
	}
	return true
}

func checkRanges(t *testing.T, language literal.Language, src string, file *literal.File) {
	t.Helper()
	open, start := []literal.Range{{End: len(src)}}, 0
	for _, l := range file.Literals {
		for len(open) > 1 && open[len(open)-1].End <= l.Start {
			open = open[:len(open)-1]
		}
		if l.Start < start || l.Start >= l.End || l.End > open[len(open)-1].End || l.Source != src[l.Start:l.End] {
			t.Fatalf("%s %q: %v is out of order or does not nest", language, src, l.Range)
		}
		open, start = append(open, l.Range), l.Start

		text, _ := l.Text()
		for offset, previous := 0, l.Start; offset < len(text); offset++ {
			r := l.SourceRange(offset, offset+1)
			if r.Start < previous || r.Start >= r.End || r.End > l.End {
				t.Fatalf("%s %q: byte %d of %s maps to %v", language, src, offset, l, r)
			}
			previous = r.Start
		}
	}
	start = 0
	for _, d := range file.Diagnostics {
		if d.Start < start || d.Start >= d.End || d.End > len(src) || d.Message == "" || !utf8.ValidString(d.Message) {
			t.Fatalf("%s %q: bad diagnostic %+v", language, src, d)
		}
		start = d.Start
	}
}

// checkNodeByNode holds the one walk in C equal to a Go cursor that calls Node.
func checkNodeByNode(t *testing.T, language literal.Language, src string, tree *sitter.Tree, file *literal.File) {
	t.Helper()
	// In Epsil one name node may hold several tokens, of which Node can return none.
	if language == decode.Epsil && !isASCII(src) || len(file.Diagnostics) > 0 {
		return
	}
	compareNodes(t, language, src, tree, file)
}

// compareNodes checks that Node gives the literals of file, which was decoded with symbols.
func compareNodes(t *testing.T, language literal.Language, src string, tree *sitter.Tree, file *literal.File) {
	t.Helper()
	var got []literal.Literal
	for node := range literal.Nodes(tree) {
		if l, err := literal.Node(language, node, []byte(src), literal.WithSymbols()); err == nil {
			got = append(got, l)
		}
	}
	if !reflect.DeepEqual(got, file.Literals) {
		t.Fatalf("%s %q: node by node %v, all at once %v", language, src, got, file.Literals)
	}
}

func isASCII(s string) bool { return len(s) == utf8.RuneCountInString(s) }

func checkText(t *testing.T, language literal.Language, src string, want literal.Literal) {
	t.Helper()
	text := want.Source
	if strings.HasPrefix(string(language), "enso") { // a block depends on the indent of its line
		line := strings.TrimPrefix(src[:want.Start], "\uFEFF")
		line = line[strings.LastIndexAny(line, "\r\n")+1:]
		indent := line[:len(line)-len(strings.TrimLeftFunc(line, isBlank))]
		text = strings.Repeat(" ", utf8.RuneCountInString(indent)+3*strings.Count(indent, "\t")) + text
	}
	got, err := literal.Text(language, text, literal.WithSymbols())
	if err != nil || got.Kind != want.Kind || got.String() != want.String() {
		t.Fatalf("%s %q: Source reads %q as %s, and Text as %s, %v", language, src, want.Source, want, got, err)
	}
}

func isBlank(c rune) bool { return c == '\t' || unicode.Is(unicode.Zs, c) }
