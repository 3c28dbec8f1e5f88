package decode_test

import (
	"fmt"
	"log"
	"math/big"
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

func ExampleWithSyntaxCheck() {
	src := []byte("package p\nvar a = f(1 2)")
	file, err := decode.Source(decode.Go, src, decode.WithSyntaxCheck())
	if err != nil {
		log.Fatal(err)
	}
	for _, d := range file.Diagnostics {
		fmt.Println(d.Code, d.Range, d.Message)
	}
	// Output:
	// syntax {22 23} missing ',' in argument list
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

func ExampleUnmarshal() {
	var rows [][]int8
	err := decode.Unmarshal(decode.BQN, []byte("# Two rows\n⟨1‿2, 3‿¯4⟩"), &rows)
	fmt.Println(rows, err)

	err = decode.Unmarshal(decode.BQN, []byte("⟨1‿2,\n 3‿300⟩"), &rows)
	fmt.Println(err)
	// Output:
	// [[1 2] [3 -4]] <nil>
	// 2:4: 300 does not fit in int8
}

func ExampleLiteral_Store() {
	l, _ := decode.Text(decode.Enso, `[0xFF, "a", True]`)
	var values []any
	err := l.Store(&values)
	fmt.Println(values, err)
	// Output: [255 a true] <nil>
}

func ExampleLiteral_Equal() {
	octal, _ := decode.Text(decode.Blackboard, "377o")
	float, _ := decode.Text(decode.BQN, "2.55e2")
	fmt.Println(octal.Equal(float))
	// Output: true
}

func ExampleLiteral_IsArray() {
	array, _ := decode.Text(decode.BQN, "[1‿2, 3‿4]")
	fmt.Println(array.IsArray(), array.Elements()[0].IsArray())
	// Output: true false
}

func ExampleNewLocator() {
	src := []byte("a ← 1\nb ← \"two\"")
	file, _ := decode.Source(decode.BQN, src)
	locator := decode.NewLocator(src)
	for _, l := range file.Literals {
		line, column := locator.Locate(l.Start)
		fmt.Printf("%d:%d %s\n", line, column, l)
	}
	// Output:
	// 1:5 1
	// 2:5 "two"
}

func ExampleLocator_Locate() {
	fmt.Println(decode.NewLocator([]byte("a\r\né1")).Locate(5))
	// Output: 2 2
}

func ExampleNumberOf() {
	l, _ := decode.Text(decode.Go, "1e-1")
	n, _ := l.Number()
	fmt.Println(n.Cmp(decode.NumberOf(0.1)), decode.NumberOf(big.NewRat(1, 3)))
	// Output: 0 1/3
}

func ExampleNumber_Sign() {
	fmt.Println(decode.NumberOf(-2).Sign(), decode.NumberOf(0).Sign(), decode.NumberOf(0.5).Sign())
	// Output: -1 0 1
}

func ExampleNumber_IsInf() {
	for _, text := range []string{"¯∞", "1e400"} {
		l, _ := decode.Text(decode.BQN, text)
		n, _ := l.Number()
		fmt.Println(text, n.IsInf())
	}
	// Output:
	// ¯∞ true
	// 1e400 false
}

func ExampleNumber_IsNaN() {
	l, _ := decode.Text(decode.Epsil, "NaN")
	n, _ := l.Number()
	fmt.Println(n.IsNaN())
	// Output: true
}

func ExampleNodes() {
	src := []byte("area = scale(0xFF, 2.5)")
	document, err := decode.NewDocument(decode.Epsil, src)
	if err != nil {
		panic(err)
	}
	defer document.Close()
	tree, err := document.Tree()
	if err != nil {
		panic(err)
	}
	for node := range decode.Nodes(tree) {
		if l, err := decode.Node(decode.Epsil, node, src); err == nil {
			fmt.Println(l.Kind, l.Source, "=", l)
		}
	}
	// Output:
	// symbol area = "area"
	// symbol scale = "scale"
	// integer 0xFF = 255
	// float 2.5 = 2.5
}
