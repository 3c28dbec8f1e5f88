; Where two patterns capture one node, the later one wins.
; Each kind of modifier has one colour where it is used, for names and primitives alike.
; An inner parent is often `_`, since to name it makes the query slow to compile. But an editor takes a capture
; without checking what follows it under a `_`, so only what a predicate tests may follow there.

; Tokens

(identifier) @variable

(member
  property: (identifier) @variable.member)

; The whole name is captured, never the role inside it. Helix 25.01 would mix up the two, which start together.
(identifier (function_name)) @function.call

(operator) @operator

[
  (modifier1)
  (identifier (modifier1_name))
] @attribute

[
  (modifier2)
  (identifier (modifier2_name))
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
  object: (identifier) @module)

(binding
  name: (identifier) @module
  value: (expression
    operator: (identifier) @function.builtin)
  (#eq? @function.builtin "•Import"))

; Functions and modifiers being defined, alone or several at once. The spelling gives the role.

(binding
  name: [
    (identifier) @function
    (_ !property (identifier) @function)
  ]
  (#match? @function "^[A-ZÀ-ÖØ-Þ_]"))

; Headers

; The arguments, and the names that a list takes apart.
header: [
  (identifier) @variable.parameter
  (_ !operator (identifier) @variable.parameter)
  (expression left: (identifier) @variable.parameter)
  (expression right: (identifier) @variable.parameter)
  (expression (_ !operator (identifier) @variable.parameter))
  (expression (_ !operator (_ !operator (identifier) @variable.parameter)))
]

; The block's own name: `F x:`, `F⁼ x:`, `f _m x:`, or the name alone.
([
  header: (identifier) @function
  header: (modified operator: (identifier) @function)
  header: (expression operator: (identifier) @function)
  header: (expression operator: (_ operator: (identifier) @function))
  header: (expression operator: (modified left: (identifier) @function operator: (modifier1)))
]
  (#match? @function "^[A-ZÀ-ÖØ-Þ_]"))

; The operands.
header: [
  (modified left: (identifier) @variable.parameter operator: (identifier))
  (modified right: (identifier) @variable.parameter)
  (expression
    operator: (modified
      left: (identifier) @variable.parameter
      operator: (identifier)))
  (expression
    operator: (_
      right: (identifier) @variable.parameter))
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

((identifier) @function.builtin
  (#any-of? @function.builtin "𝕏" "𝕎" "𝔽" "𝔾" "𝕊" "_𝕣" "_𝕣_"))

((identifier) @function.builtin
  (#match? @function.builtin "^•[A-Z_]"))
