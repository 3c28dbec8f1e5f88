; Where two patterns capture one node, the later one wins.
; Each kind of modifier has one colour where it is used, for names and primitives alike.
; Inner parents are often `_`: to name one makes the query slow to compile, which an editor does at each start.

; Tokens

(identifier) @variable

(function_name) @function.call

(operator) @operator

[
  (modifier1)
  (modifier1_name)
] @attribute

[
  (modifier2)
  (modifier2_name)
] @keyword

[
  "←"
  "↩"
  "⇐"
] @operator

[
  ":"
  ";"
  "?"
] @keyword.conditional

[
  "("
  ")"
  "["
  "]"
  "{"
  "}"
  "⟨"
  "⟩"
] @punctuation.bracket

[
  ","
  "⋄"
  "."
  "‿"
] @punctuation.delimiter

(float) @number.float

(complex) @number

(nothing) @constant.builtin

(character) @character

(string) @string

(escape_sequence) @string.escape

(comment) @spell @comment

; Namespaces

(member
  property: (identifier) @variable.member)

(member
  object: (identifier) @module)

(binding
  name: (identifier) @module
  value: (expression
    operator: (identifier
      (function_name) @function.builtin))
  (#eq? @function.builtin "•Import"))

; Functions and modifiers being defined, alone or several at once

(binding
  name: [
    (identifier (_) @function)
    (_ !property (identifier (_) @function))
  ])

; Headers

; The block's own name: `F x:`, `F⁼ x:`, `f _m x:`, or the name alone.
header: [
  (identifier (_) @function)
  (modified operator: (identifier (_) @function))
  (expression operator: (identifier (_) @function))
  (expression operator: (_ operator: (identifier (_) @function)))
  (expression operator: (_ left: (identifier (_) @function) operator: (modifier1)))
]

; The arguments, and the names that a list takes apart.
header: [
  (identifier) @variable.parameter
  (_ !operator (identifier) @variable.parameter)
  (expression left: (identifier) @variable.parameter)
  (expression right: (identifier) @variable.parameter)
  (expression (_ !operator (identifier) @variable.parameter))
  (expression (_ !operator (_ !operator (identifier) @variable.parameter)))
]

; The operands.
header: [
  (modified left: (identifier (_)? @variable.parameter) @variable.parameter)
  (modified right: (identifier (_)? @variable.parameter) @variable.parameter)
  (expression
    operator: (_
      left: (identifier (_)? @variable.parameter) @variable.parameter
      operator: (identifier)))
  (expression
    operator: (_
      right: (identifier (_)? @variable.parameter) @variable.parameter))
]

; Special names and system names

((identifier) @variable.parameter.builtin
  (#any-of? @variable.parameter.builtin "𝕩" "𝕨" "𝕗" "𝕘"))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "𝕤" "𝕣"))

((identifier) @variable.builtin
  (#match? @variable.builtin "^•"))

(member
  object: (identifier) @module.builtin
  (#match? @module.builtin "^•"))

([
  (function_name)
  (modifier1_name)
  (modifier2_name)
] @function.builtin
  (#any-of? @function.builtin "𝕏" "𝕎" "𝔽" "𝔾" "𝕊" "_𝕣" "_𝕣_"))

([
  (function_name)
  (modifier1_name)
  (modifier2_name)
] @function.builtin
  (#match? @function.builtin "^•"))
