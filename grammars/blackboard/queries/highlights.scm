; Where two patterns capture one node, the later one wins.

(identifier) @variable

(member
  property: (identifier) @variable.member)

; Only a namespace has members.
(member
  object: [
    (identifier) @module
    (member property: (identifier) @module)
  ])

(call
  function: (identifier) @function.call)

(call
  function: (member
    property: (identifier) @function.method.call))

(declaration
  (expression
    .
    [
      (identifier) @module
      (member property: (identifier) @module)
    ]
    .
    (block)))

(keyword) @keyword

((keyword) @keyword.type
  (#eq? @keyword.type "namespace"))

((keyword) @type.builtin
  (#any-of? @type.builtin "bool" "double" "float" "int" "object" "string" "trigger" "uint"))

; What `define` names is fixed. This follows the keywords, or the tree-sitter CLI would drop the match.
(declaration
  (keyword) @keyword
  [
    (binding name: (identifier) @constant)
    (declaration (binding name: (identifier) @constant))
    (block (binding name: (identifier) @constant))
    (block (declaration (binding name: (identifier) @constant)))
  ]
  (#eq? @keyword "define"))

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
