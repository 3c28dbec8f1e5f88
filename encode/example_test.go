package encode_test

import (
	"fmt"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
)

func ExampleLiteral() {
	fmt.Println(encode.Literal(decode.BQN, []any{-1.5, "a\"b", encode.Character('c')}, encode.Options{}))
	fmt.Println(encode.Literal(decode.Cortex, 0xFFFFF, encode.Options{Base: 16, Group: 4}))
	fmt.Println(encode.Literal(decode.Cortex, `a"#b`, encode.Options{Form: encode.Raw}))
	_, err := encode.Literal(decode.Blackboard, 1<<31, encode.Options{})
	fmt.Println(err)
	// Output:
	// ⟨¯1.5, "a""b", 'c'⟩ <nil>
	// 0xF_FFFF <nil>
	// ##"a"#b"## <nil>
	// blackboard cannot hold 2147483648: it is out of the range of its 32-bit integers
}

func ExampleReplace() {
	src := []byte("int mask = 0xff, mode = 377o;")
	file, _ := decode.Source(decode.Blackboard, src)
	var replacements []encode.Replacement
	for _, l := range file.Literals {
		replacements = append(replacements, encode.Replacement{Literal: l, Value: 4090})
	}
	edits, err := encode.Replace(decode.Blackboard, src, replacements)
	fmt.Println(string(encode.Apply(src, edits)), err)
	// Output: int mask = 0xffa, mode = 7772o; <nil>
}

// A block is right alone, but here it would take the rest of its line.
func ExampleReplace_refusal() {
	src := []byte(`greet "Hello" name`)
	file, _ := decode.Source(decode.Enso, src)
	asBlock := encode.Replacement{Literal: file.Literals[0], Value: "Hi", Options: encode.Options{Form: encode.Block}}
	_, err := encode.Replace(decode.Enso, src, []encode.Replacement{asBlock})
	fmt.Println(err)
	// Output: byte 6: in this place, '''\n    Hi would not be read as that value
}

func ExampleApply() {
	edit := encode.Edit{Range: decode.Range{Start: 4, End: 5}, Text: "42"}
	fmt.Println(string(encode.Apply([]byte("x = 1;"), []encode.Edit{edit})))
	// Output: x = 42;
}
