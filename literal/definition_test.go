package literal_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"
	jsongrammar "github.com/tree-sitter/tree-sitter-json/bindings/go"

	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

type addedNodes = map[string]func(*literal.Reader, literal.TreeNode)

var addedCount atomic.Int32

// addedDefinition has a name of its own, and reads numbers and strings from the trees of tree-sitter-json.
func addedDefinition() literal.Definition {
	return literal.Definition{
		Name:    literal.Language(fmt.Sprint("added-", addedCount.Add(1))),
		Grammar: sitter.NewLanguage(jsongrammar.Language()),
		Nodes: addedNodes{
			"number": func(r *literal.Reader, node literal.TreeNode) {
				digits, negative := strings.CutPrefix(string(r.Source()[node.Start:node.End]), "-")
				r.Number(node.Range, literal.Numeral{Digits: digits, Negative: negative})
			},
			"string": func(r *literal.Reader, node literal.TreeNode) {
				r.String(node.Range, addedContent(node), addedEscapes)
			},
		},
	}
}

var addedEscapes = &literal.Escapes{
	Letters:    map[rune]string{'n': "\n", '\\': `\`, '"': `"`},
	Hex:        []literal.HexEscape{{Prefix: "u", Fewest: 4, Most: 4}},
	Surrogates: true,
}

func addedContent(node literal.TreeNode) literal.Range {
	return literal.Range{Start: node.Start + 1, End: node.End - 1}
}

// addedLanguage registers what change makes of addedDefinition.
func addedLanguage(t *testing.T, change func(*literal.Definition)) literal.Language {
	t.Helper()
	definition := addedDefinition()
	if change != nil {
		change(&definition)
	}
	if err := literal.Register(definition); err != nil {
		t.Fatal(err)
	}
	return definition.Name
}

// addedSummary gives the kind and value of each literal, and then the code of each diagnostic.
func addedSummary(file *literal.File) string {
	var items []string
	for _, l := range file.Literals {
		items = append(items, l.Kind.String()+" "+l.String())
	}
	for _, d := range file.Diagnostics {
		items = append(items, string(d.Code))
	}
	return strings.Join(items, " | ")
}

func addedExpect(t *testing.T, language literal.Language, src, want string) {
	t.Helper()
	file, err := literal.Source(language, []byte(src))
	if err != nil {
		t.Fatalf("%s: %v", src, err)
	}
	if got := addedSummary(file); got != want {
		t.Errorf("%s:\ngot  %s\nwant %s", src, got, want)
	}
}

func TestAddedBrokenDefinitionsAreRefused(t *testing.T) {
	type definition = literal.Definition
	read := addedDefinition().Nodes["number"]
	for want, change := range map[string]func(*definition){
		`"": its Name`:           func(d *definition) { d.Name = "" },
		`"aBc": its Name`:        func(d *definition) { d.Name = "aBc" },
		`"a,b": its Name`:        func(d *definition) { d.Name = "a,b" },
		`extension "x"`:          func(d *definition) { d.Extensions = []string{"x"} },
		`extension ".d.ts"`:      func(d *definition) { d.Extensions = []string{".d.ts"} },
		`no Grammar`:             func(d *definition) { d.Grammar = nil },
		`its Sieve needs`:        func(d *definition) { d.Sieve = &literal.Sieve{} },
		`no Nodes`:               func(d *definition) { d.Nodes = nil },
		`no named node "float"`:  func(d *definition) { d.Nodes["float"] = read },
		`no named node "["`:      func(d *definition) { d.Nodes["["] = read },
		`no named node "_value"`: func(d *definition) { d.Nodes["_value"] = read },
		`no named node ""`:       func(d *definition) { d.Nodes[""] = read },
		`"null" is nil`:          func(d *definition) { d.Nodes["null"] = nil },
		`base 17`: func(d *definition) {
			d.Notation = &literal.Notation{Prefixes: map[int]string{17: "0z"}}
		},
	} {
		broken := addedDefinition()
		change(&broken)
		if err := literal.Register(broken); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %s", err, want)
		}
		if slices.Contains(literal.Languages(), broken.Name) {
			t.Errorf("%s: the language was added", want)
		}
	}
}

func TestAddedNameIsTakenOnce(t *testing.T) {
	second := addedDefinition()
	second.Name = addedLanguage(t, nil)
	delete(second.Nodes, "number")
	if err := literal.Register(second); err == nil || !strings.Contains(err.Error(), "registered already") {
		t.Errorf("got %v", err)
	}
	addedExpect(t, second.Name, "1", "integer 1")
}

func TestAddedExtensionsIgnoreCase(t *testing.T) {
	language := addedLanguage(t, func(d *literal.Definition) {
		d.Extensions = []string{"." + strings.ToUpper(string(d.Name))}
	})
	if got, _ := literal.LanguageOf("a." + string(language)); got != language {
		t.Errorf("got %q, want %q", got, language)
	}
}

func TestAddedLanguageHasEveryEntryPoint(t *testing.T) {
	const src, want = `[-1.5, "a\n"]`, `float -1.5 | string "a\n"`
	language := addedLanguage(t, nil)
	addedExpect(t, language, src, want)

	tree := fixture.Parse(t, language.Grammar(), src)
	if file, err := literal.Tree(language, tree, []byte(src)); err != nil || addedSummary(file) != want {
		t.Errorf("Tree: got %v, %v", file, err)
	}
	array := tree.RootNode().NamedChild(0)
	if l, err := literal.Node(language, array.NamedChild(0), []byte(src)); err != nil || l.String() != "-1.5" {
		t.Errorf("Node: got %v, %v", l, err)
	}
	if _, err := literal.Node(language, array, []byte(src)); !errors.Is(err, literal.ErrNotLiteral) {
		t.Errorf("Node of an array: got %v", err)
	}
	if l, err := literal.Text(language, " 12 "); err != nil || l.String() != "12" {
		t.Errorf("Text: got %v, %v", l, err)
	}
}

func TestAddedDocumentTakesEdits(t *testing.T) {
	document, err := literal.NewDocument(addedLanguage(t, nil), []byte("[1]\n[2]"))
	if err != nil {
		t.Fatal(err)
	}
	defer document.Close()
	err = document.Edit(literal.Range{Start: 1, End: 2}, `"\t", 3`)
	if got := addedSummary(document.File()); err != nil || got != "integer 3 | integer 2 | unknown-escape" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestAddedLanguageTakesQueries(t *testing.T) {
	language := addedLanguage(t, nil)
	query, err := search.NewQueryFor("(pair value: (_) @value)", language)
	if err != nil {
		t.Fatal(err)
	}
	defer query.Close()
	captures, _, err := query.Find(language, []byte(`[1, {"a": 2e1}]`))
	if err != nil || len(captures) != 1 || captures[0].String() != "20" {
		t.Errorf("got %v, %v", captures, err)
	}
}

func TestAddedWithoutScanAnErrorNodeIsNoFault(t *testing.T) {
	addedExpect(t, addedLanguage(t, nil), `[1, ? 2,]`, "integer 1 | integer 2")
}

func TestAddedScanReadsEveryWholeSource(t *testing.T) {
	language := addedLanguage(t, func(d *literal.Definition) {
		d.Scan = func(r *literal.Reader) { r.Null(literal.Range{End: len(r.Source())}) }
	})
	for _, src := range []string{"[1]", "[1,?"} {
		addedExpect(t, language, src, "null null")
		file, err := literal.Tree(language, fixture.Parse(t, language.Grammar(), src), []byte(src))
		if err != nil || addedSummary(file) != "null null" {
			t.Errorf("Tree of %s: got %v, %v", src, file, err)
		}
	}
}

func TestAddedReplacementNeedsANotation(t *testing.T) {
	replace := func(language literal.Language, src string, value any) (string, error) {
		old, err := literal.Text(language, src)
		if err != nil {
			t.Fatal(err)
		}
		edits, err := encode.Replace(language, []byte(src), []encode.Replacement{{Literal: old, Value: value}})
		return string(encode.Apply([]byte(src), edits)), err
	}
	if got, err := replace(addedLanguage(t, nil), "1", 2); err == nil {
		t.Errorf("with no notation: got %s", got)
	}
	language := addedLanguage(t, func(d *literal.Definition) {
		d.Notation = &literal.Notation{Quote: `"`, Escapes: addedEscapes, True: "7"}
	})
	if got, err := replace(language, `"a"`, "\"\n\x01"); err != nil || got != `"\"\n\u0001"` {
		t.Errorf("got %s, %v", got, err)
	}
	if got, err := replace(language, "1", true); err == nil {
		t.Errorf("with a wrong notation: got %s", got)
	}
}
