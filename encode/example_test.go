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
