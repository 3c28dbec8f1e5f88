; Where two patterns capture one node, the later one wins.
; Each kind of modifier has one colour, for names and primitives alike.

(identifier) @variable

((identifier) @variable.builtin
  (#match? @variable.builtin "^•"))

((identifier) @variable.parameter
  (#any-of? @variable.parameter "𝕩" "𝕨" "𝕗" "𝕘" "𝕤" "𝕣"))

(member
  property: (identifier) @variable.member)

(function_name) @function

((function_name) @function.builtin
  (#match? @function.builtin "^•"))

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
  ";"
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
