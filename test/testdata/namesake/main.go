// Command namesake uses package decode, and defines the C names that another BQN grammar would.
package main

// int tree_sitter_bqn(void) { return 7; }
// void tree_sitter_bqn_external_scanner_create(void) {}
// void tree_sitter_bqn_external_scanner_destroy(void) {}
// void tree_sitter_bqn_external_scanner_scan(void) {}
// void tree_sitter_bqn_external_scanner_serialize(void) {}
// void tree_sitter_bqn_external_scanner_deserialize(void) {}
import "C"

import (
	"fmt"
	"log"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func main() {
	l, err := decode.Text(decode.BQN, "¯1")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(C.tree_sitter_bqn(), l)
}
