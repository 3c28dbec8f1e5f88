package decode_test

import (
	"fmt"
	"log"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	cortex "github.com/treesitterliterals/tree-sitter-literals/bindings/go"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func ExampleSource() {
	file, err := decode.Source(decode.Cortex, []byte(`f(0xF_F, "a\qb", 0xFp-2)`))
	if err != nil {
		log.Fatal(err)
	}
	for _, l := range file.Literals {
		fmt.Println(l.Kind, l.Source, "=", l)
	}
	for _, d := range file.Diagnostics {
		fmt.Println(d.Code, d.Range, d.Message)
	}
	// Output:
	// integer 0xF_F = 255
	// float 0xFp-2 = 3.75
	// unknown-escape {11 13} unknown escape \q; write \\ for a backslash
}

func ExampleText() {
	l, err := decode.Text(decode.Cortex, "0.1")
	if err != nil {
		log.Fatal(err)
	}
	n, _ := l.Number()
	fmt.Println(n.Rat())
	fmt.Println(n.Float64())
	// Output:
	// 1/10 true
	// 0.1 false
}

func ExampleTree() {
	src := []byte("`A\\u030a` = [1, x]")
	parser := sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(decode.Cortex.Grammar()); err != nil {
		panic(err)
	}
	tree := parser.Parse(src, nil)
	defer tree.Close()

	file, err := decode.Tree(decode.Cortex, tree, src)
	if err != nil {
		panic(err)
	}
	fmt.Println(file.Literals)
	// Output: ["Å" [1, {x}] 1]
}

// A tool that walks its own tree, to list the names that are bound to constants.
func ExampleNode() {
	src := []byte("width = 0x20\narea = width^2\ntitle = #\"a \"b\"\"#\n")
	parser := sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(sitter.NewLanguage(cortex.Language())); err != nil {
		panic(err)
	}
	tree := parser.Parse(src, nil)
	defer tree.Close()
	cursor := tree.Walk()
	defer cursor.Close()

	for _, binding := range tree.RootNode().NamedChildren(cursor) {
		if l, err := decode.Node(decode.Cortex, binding.ChildByFieldName("value"), src); err == nil {
			fmt.Println(binding.ChildByFieldName("name").Utf8Text(src), "is", l)
		}
	}
	// Output:
	// width is 32
	// title is "a \"b\""
}

func ExampleLiteral_Render() {
	l, err := decode.Text(decode.Cortex, `"Hello, \(name)!"`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(l.Render(func(h decode.Hole) (string, error) { return strings.ToUpper(h.Source), nil }))
	// Output: Hello, NAME! <nil>
}

func ExampleLiteral_SourceRange() {
	const src = `"caf\u00e9 noir"`
	l, err := decode.Text(decode.Cortex, src)
	if err != nil {
		log.Fatal(err)
	}
	r := l.SourceRange(0, len("café"))
	fmt.Println(src[r.Start:r.End])
	// Output: caf\u00e9
}

func ExampleDocument() {
	document, err := decode.NewDocument(decode.BQN, []byte("a ← 1\nb ← 2\n"))
	if err != nil {
		panic(err)
	}
	defer document.Close()
	end := document.File().Literals[0].End
	if err := document.Edit(decode.Range{Start: end, End: end}, "e3"); err != nil {
		panic(err)
	}
	fmt.Println(document.File().Literals)
	// Output: [1000 2]
}
