; Generated from grammars/fol/queries/highlights.scm by `make generate`. Do not edit.

; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^`.doc]"))

[
  (comment)
  (unclosed_comment)
] @comment

(escape_sequence) @constant.character.escape

[
  (string)
  (raw_string)
] @string

(character) @constant.character

(null) @constant.builtin

(boolean) @constant.builtin.boolean

(float) @constant.numeric.float

(integer) @constant.numeric.integer

[
  ","
  ";"
  "."
] @punctuation.delimiter

[
  "("
  ")"
  "["
  "]"
  "{"
  "}"
] @punctuation.bracket

[
  (operator)
  "="
  ":="
] @operator

((keyword) @keyword.control.import
  (#eq? @keyword.control.import "use"))

((keyword) @keyword.operator
  (#any-of? @keyword.operator "and" "or" "not" "nand" "nor" "xor" "as" "cast" "in" "is" "has"))

((keyword) @keyword.control.return
  (#any-of? @keyword.control.return "return" "yield" "report"))

((keyword) @keyword.control.repeat
  (#any-of? @keyword.control.repeat "loop" "for" "each" "while"))

((keyword) @keyword.control.conditional
  (#any-of? @keyword.control.conditional "if" "else" "when" "case" "select"))

((keyword) @keyword.function
  (#any-of? @keyword.function "fun" "pro" "log"))

(keyword) @keyword

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "this"))

(binding
  name: (call
    function: (identifier) @function))

(call
  function: (member
    property: (identifier) @function.method))

(call
  function: (expression
    right: (identifier) @function))

(call
  function: (identifier) @function)

(lambda
  options: (arguments
    (identifier) @keyword.storage.modifier))

(declaration
  options: (arguments
    (identifier) @keyword.storage.modifier))

((identifier) @type
  (#match? @type "^[A-Z][a-z]"))

(member
  property: (identifier) @variable.other.member)

((identifier) @type.builtin
  (#any-of? @type.builtin
    "any" "arr" "bol" "chr" "err" "flt" "int" "mat" "mul" "nev" "non" "opt" "ptr" "rec" "seq" "str" "uni" "vec"))

(binding
  type: (expression
    left: (expression
      (identifier) @type)))

(binding
  type: (expression
    (identifier) @type))

(lambda
  type: (identifier) @type)

(binding
  type: (identifier) @type)

(identifier) @variable

(binding
  type: (identifier) @type)

(lambda
  type: (identifier) @type)

(binding
  type: (expression
    (identifier) @type))

(binding
  type: (expression
    left: (expression
      (identifier) @type)))

((identifier) @type.builtin
  (#any-of? @type.builtin
    "any" "arr" "bol" "chr" "err" "flt" "int" "mat" "mul" "nev" "non" "opt" "ptr" "rec" "seq" "str" "uni" "vec"))

(member
  property: (identifier) @variable.other.member)

((identifier) @type
  (#match? @type "^[A-Z][a-z]"))

(declaration
  options: (arguments
    (identifier) @keyword.storage.modifier))

(lambda
  options: (arguments
    (identifier) @keyword.storage.modifier))

(call
  function: (identifier) @function)

(call
  function: (expression
    right: (identifier) @function))

(call
  function: (member
    property: (identifier) @function.method))

(binding
  name: (call
    function: (identifier) @function))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "this"))

(keyword) @keyword

((keyword) @keyword.function
  (#any-of? @keyword.function "fun" "pro" "log"))

((keyword) @keyword.control.conditional
  (#any-of? @keyword.control.conditional "if" "else" "when" "case" "select"))

((keyword) @keyword.control.repeat
  (#any-of? @keyword.control.repeat "loop" "for" "each" "while"))

((keyword) @keyword.control.return
  (#any-of? @keyword.control.return "return" "yield" "report"))

((keyword) @keyword.operator
  (#any-of? @keyword.operator "and" "or" "not" "nand" "nor" "xor" "as" "cast" "in" "is" "has"))

((keyword) @keyword.control.import
  (#eq? @keyword.control.import "use"))

[
  (operator)
  "="
  ":="
] @operator

[
  "("
  ")"
  "["
  "]"
  "{"
  "}"
] @punctuation.bracket

[
  ","
  ";"
  "."
] @punctuation.delimiter

(integer) @constant.numeric.integer

(float) @constant.numeric.float

(boolean) @constant.builtin.boolean

(null) @constant.builtin

(character) @constant.character

[
  (string)
  (raw_string)
] @string

(escape_sequence) @constant.character.escape

[
  (comment)
  (unclosed_comment)
] @comment

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^`.doc]"))
