; Where two patterns capture one node, the later one wins.

(identifier) @variable

(binding
  type: (identifier) @type)

(lambda
  type: (identifier) @type)

; The names of a path such as `m::t`, and the name in `?t`.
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
  property: (identifier) @variable.member)

((identifier) @type
  (#match? @type "^[A-Z][a-z]"))

(declaration
  options: (arguments
    (identifier) @keyword.modifier))

(lambda
  options: (arguments
    (identifier) @keyword.modifier))

(call
  function: (identifier) @function.call)

(call
  function: (expression
    right: (identifier) @function.call))

(call
  function: (member
    property: (identifier) @function.method.call))

(binding
  name: (call
    function: (identifier) @function))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "this"))

(keyword) @keyword

((keyword) @keyword.function
  (#any-of? @keyword.function "fun" "pro" "log"))

((keyword) @keyword.conditional
  (#any-of? @keyword.conditional "if" "else" "when" "case" "select"))

((keyword) @keyword.repeat
  (#any-of? @keyword.repeat "loop" "for" "each" "while"))

((keyword) @keyword.return
  (#any-of? @keyword.return "return" "yield" "report"))

((keyword) @keyword.operator
  (#any-of? @keyword.operator "and" "or" "not" "nand" "nor" "xor" "as" "cast" "in" "is" "has"))

((keyword) @keyword.import
  (#eq? @keyword.import "use"))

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

(integer) @number

(float) @number.float

(boolean) @boolean

(null) @constant.builtin

(character) @character

[
  (string)
  (raw_string)
] @string

(escape_sequence) @string.escape

[
  (comment)
  (unclosed_comment)
] @spell @comment

((comment) @comment.documentation
  (#match? @comment.documentation "^`.doc]"))
