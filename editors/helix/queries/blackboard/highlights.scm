; Generated from grammars/blackboard/queries/highlights.scm by `make generate`. Do not edit.

; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.

[
  (comment)
  (unclosed_comment)
] @comment

(escape_sequence) @constant.character.escape

(string) @string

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

(declaration
  (keyword) @keyword
  [
    (binding name: (identifier) @constant)
    (declaration (binding name: (identifier) @constant))
    (block (binding name: (identifier) @constant))
    (block (declaration (binding name: (identifier) @constant)))
  ]
  (#eq? @keyword "define"))

((keyword) @type.builtin
  (#match? @type.builtin "^(?:bool|double|float|int|object|string|trigger|uint)$"))

((keyword) @keyword.storage.type
  (#eq? @keyword.storage.type "namespace"))

(keyword) @keyword

(declaration
  (expression
    .
    [
      (identifier) @namespace
      (member property: (identifier) @namespace)
    ]
    .
    (block)))

(call
  function: (member
    property: (identifier) @function.method))

(call
  function: (identifier) @function)

(member
  object: [
    (identifier) @namespace
    (member property: (identifier) @namespace)
  ])

(member
  property: (identifier) @variable.other.member)

(identifier) @variable

(member
  property: (identifier) @variable.other.member)

(member
  object: [
    (identifier) @namespace
    (member property: (identifier) @namespace)
  ])

(call
  function: (identifier) @function)

(call
  function: (member
    property: (identifier) @function.method))

(declaration
  (expression
    .
    [
      (identifier) @namespace
      (member property: (identifier) @namespace)
    ]
    .
    (block)))

(keyword) @keyword

((keyword) @keyword.storage.type
  (#eq? @keyword.storage.type "namespace"))

((keyword) @type.builtin
  (#match? @type.builtin "^(?:bool|double|float|int|object|string|trigger|uint)$"))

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

(integer) @constant.numeric.integer

(float) @constant.numeric.float

(boolean) @constant.builtin.boolean

(null) @constant.builtin

(string) @string

(escape_sequence) @constant.character.escape

[
  (comment)
  (unclosed_comment)
] @comment
