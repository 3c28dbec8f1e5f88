// Command usual is the benchmarks' baseline: it gets the values of Go's literals
// as most tools would, with a stock parse, a cursor walk and strconv. It prints only their number.
package main

import (
	"fmt"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"strconv"

	sitter "github.com/tree-sitter/go-tree-sitter"
	golang "github.com/tree-sitter/tree-sitter-go/bindings/go"
)

func main() {
	parser := sitter.NewParser()
	if err := parser.SetLanguage(sitter.NewLanguage(golang.Language())); err != nil {
		log.Fatal(err)
	}
	count := 0
	for _, root := range os.Args[1:] {
		err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || filepath.Ext(path) != ".go" {
				return err
			}
			src, err := os.ReadFile(path)
			count += len(values(parser, src))
			return err
		})
		if err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(count)
}

func values(parser *sitter.Parser, src []byte) (found []any) {
	tree := parser.Parse(src, nil)
	defer tree.Close()
	cursor := tree.Walk()
	defer cursor.Close()
	for {
		if value, err := valueOf(cursor.Node(), src); value != nil && err == nil {
			found = append(found, value)
		} else if cursor.GotoFirstChild() {
			continue
		}
		for !cursor.GotoNextSibling() {
			if !cursor.GotoParent() {
				return found
			}
		}
	}
}

func valueOf(node *sitter.Node, src []byte) (any, error) {
	switch node.Kind() {
	case "int_literal":
		return strconv.ParseUint(node.Utf8Text(src), 0, 64)
	case "float_literal":
		return strconv.ParseFloat(node.Utf8Text(src), 64)
	case "imaginary_literal":
		return strconv.ParseComplex(node.Utf8Text(src), 128)
	case "interpreted_string_literal", "raw_string_literal", "rune_literal":
		return strconv.Unquote(node.Utf8Text(src))
	}
	return nil, nil
}
