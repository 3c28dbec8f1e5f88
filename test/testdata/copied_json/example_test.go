// TestACopyOfJSONWorksInAnotherModule runs this file in a module of its own, beside a copy of languages/json.
package json_test

import (
	"fmt"

	"example.com/user/json"
	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

var src = []byte(`{"caf\u00e9": [2.55e2, true, "\q"]}`)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func parse() *sitter.Tree {
	parser := sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(json.Language.Grammar()); err != nil {
		panic(err)
	}
	return parser.Parse(src, nil)
}

func show(file *literal.File) {
	fmt.Println(file.Literals)
	for _, d := range file.Diagnostics {
		fmt.Println(d.Code, d.Range)
	}
}

func Example_source() {
	show(must(literal.Source(json.Language, src)))
	// Output:
	// ["café" 255 true]
	// unknown-escape {30 32}
}

func Example_tree() {
	tree := parse()
	defer tree.Close()
	show(must(literal.Tree(json.Language, tree, src)))
	// Output:
	// ["café" 255 true]
	// unknown-escape {30 32}
}

func Example_node() {
	tree := parse()
	defer tree.Close()
	key := must(literal.Node(json.Language, tree.RootNode().NamedDescendantForByteRange(1, 12), src))
	fmt.Println(key, key.SourceRange(3, 5))
	// Output: "café" {5 11}
}

func Example_document() {
	doc := must(literal.NewDocument(json.Language, src))
	defer doc.Close()
	fmt.Println(doc.Edit(literal.Range{Start: 31, End: 32}, "n"))
	show(doc.File())
	fmt.Println(must(doc.Tree()).RootNode().HasError())
	// Output:
	// <nil>
	// ["café" 255 true "\n"]
	// false
}

func Example_search() {
	file := must(literal.Source(json.Language, src))
	for _, match := range search.Number(literal.NumberOf(255)).Find(file) {
		fmt.Println(match.Source)
	}
	// Output: 2.55e2
}

func Example_query() {
	query := must(search.NewQuery(`((number) @n (#value-in-range? @n 0 255))`))
	defer query.Close()
	captures, _, err := query.Find(json.Language, []byte("[256, 2.55e2]"))
	fmt.Println(len(captures), captures[0].Source, err)
	// Output: 1 2.55e2 <nil>
}

func Example_replace() {
	src := []byte(`{"size": 255}`)
	file := must(literal.Source(json.Language, src))
	edits := must(encode.Replace(json.Language, src, []encode.Replacement{
		{Literal: file.Literals[0], Value: "a\t\"b\""},
		{Literal: file.Literals[1], Value: -4096},
	}))
	fmt.Println(string(encode.Apply(src, edits)))
	// Output: {"a\t\"b\"": -4096}
}
