; Generated from grammars/bqn/queries/highlights.scm by `make generate`. Do not edit.

; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.

(comment) @comment

(escape_sequence) @constant.character.escape

(string) @string

(character) @constant.character

(nothing) @constant.builtin

(complex) @constant.numeric.integer

(float) @constant.numeric.float

[
  ","
  "⋄"
  ";"
  "."
  "‿"
] @punctuation.delimiter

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
  ":"
  "?"
] @keyword.control.conditional

[
  "←"
  "↩"
  "⇐"
] @operator

[
  (modifier2)
  (modifier2_name)
] @keyword

[
  (modifier1)
  (modifier1_name)
] @attribute

(operator) @operator

((function_name) @function.builtin
  (#match? @function.builtin "^•"))

(function_name) @function

(member
  property: (identifier) @variable.other.member)

((identifier) @variable.parameter
  (#any-of? @variable.parameter "𝕩" "𝕨" "𝕗" "𝕘" "𝕤" "𝕣"))

((identifier) @variable.builtin
  (#match? @variable.builtin "^•"))

(identifier) @variable

((identifier) @variable.builtin
  (#match? @variable.builtin "^•"))

((identifier) @variable.parameter
  (#any-of? @variable.parameter "𝕩" "𝕨" "𝕗" "𝕘" "𝕤" "𝕣"))

(member
  property: (identifier) @variable.other.member)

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
] @keyword.control.conditional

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

(float) @constant.numeric.float

(complex) @constant.numeric.integer

(nothing) @constant.builtin

(character) @constant.character

(string) @string

(escape_sequence) @constant.character.escape

(comment) @comment
