; Where two patterns capture one node, the later one wins.

(identifier) @variable

(member
  property: (identifier) @variable.member)

(call
  function: (identifier) @function.call)

(call
  function: (member
    property: (identifier) @function.method.call))

(declaration
  (expression
    .
    (identifier) @module
    .
    (block)))

(keyword) @keyword

((keyword) @type.builtin
  (#any-of? @type.builtin "bool" "double" "float" "int" "object" "string" "trigger" "uint"))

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

(string) @string

(escape_sequence) @string.escape

[
  (comment)
  (unclosed_comment)
] @spell @comment
