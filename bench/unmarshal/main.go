// Unmarshal reads a file that is a list of numbers, so that a benchmark can measure the memory that it takes.
package main

import (
	"flag"
	"log"
	"os"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

func main() {
	onlyParse := flag.Bool("parse", false, "make the syntax tree, and no more")
	flag.Parse()
	language, known := decode.LanguageOf(flag.Arg(0))
	if !known {
		log.Fatalf("%q is in none of the languages", flag.Arg(0))
	}
	src, err := os.ReadFile(flag.Arg(0))
	if err != nil {
		log.Fatal(err)
	}
	if *onlyParse {
		syntax.Parse(language.Grammar(), src, nil).Close()
		return
	}
	var numbers []float64
	if err := decode.Unmarshal(language, src, &numbers); err != nil {
		log.Fatal(err)
	}
}
