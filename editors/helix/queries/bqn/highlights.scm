; Generated from grammars/bqn/queries/highlights.scm by `make generate`. Do not edit.

; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.

((identifier) @function.builtin
  (#match? @function.builtin "^•[A-Z_]"))

((identifier) @function.builtin
  (#match? @function.builtin "^(?:𝕏|𝕎|𝔽|𝔾|𝕊|_𝕣|_𝕣_)$"))

(member
  object: (identifier) @namespace
  (#match? @namespace "^•"))

((identifier) @variable.builtin
  (#match? @variable.builtin "^•"))

((identifier) @variable.builtin
  (#match? @variable.builtin "^(?:𝕤|𝕣)$"))

((identifier) @variable.builtin
  (#match? @variable.builtin "^(?:𝕩|𝕨|𝕗|𝕘)$"))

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

([
  header: (identifier) @function
  header: (modified operator: (identifier) @function)
  header: (expression operator: (identifier) @function)
  header: (expression operator: (_ operator: (identifier) @function))
  header: (expression operator: (modified left: (identifier) @function operator: (modifier1)))
]
  (#match? @function "^[A-ZÀ-ÖØ-Þ_]"))

header: [
  (identifier) @variable.parameter
  (_ !operator (identifier) @variable.parameter)
  (expression left: (identifier) @variable.parameter)
  (expression right: (identifier) @variable.parameter)
  (expression (_ !operator (identifier) @variable.parameter))
  (expression (_ !operator (_ !operator (identifier) @variable.parameter)))
]

(binding
  name: [
    (identifier) @function
    (_ !property (identifier) @function)
  ]
  (#match? @function "^[A-ZÀ-ÖØ-Þ_]"))

(binding
  name: (identifier) @namespace
  value: (expression
    operator: (identifier) @function.builtin)
  (#eq? @function.builtin "•Import"))

(member
  object: (identifier) @namespace)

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
  ";"
  "?"
] @keyword.control.conditional

[
  "←"
  "↩"
  "⇐"
] @operator

[
  (modifier2)
  (identifier (modifier2_name))
] @keyword

[
  (modifier1)
  (identifier (modifier1_name))
] @attribute

(operator) @operator

(identifier (function_name)) @function

(member
  property: (identifier) @variable.other.member)

(identifier) @variable

(member
  property: (identifier) @variable.other.member)

(identifier (function_name)) @function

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

(member
  object: (identifier) @namespace)

(binding
  name: (identifier) @namespace
  value: (expression
    operator: (identifier) @function.builtin)
  (#eq? @function.builtin "•Import"))

(binding
  name: [
    (identifier) @function
    (_ !property (identifier) @function)
  ]
  (#match? @function "^[A-ZÀ-ÖØ-Þ_]"))

header: [
  (identifier) @variable.parameter
  (_ !operator (identifier) @variable.parameter)
  (expression left: (identifier) @variable.parameter)
  (expression right: (identifier) @variable.parameter)
  (expression (_ !operator (identifier) @variable.parameter))
  (expression (_ !operator (_ !operator (identifier) @variable.parameter)))
]

([
  header: (identifier) @function
  header: (modified operator: (identifier) @function)
  header: (expression operator: (identifier) @function)
  header: (expression operator: (_ operator: (identifier) @function))
  header: (expression operator: (modified left: (identifier) @function operator: (modifier1)))
]
  (#match? @function "^[A-ZÀ-ÖØ-Þ_]"))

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

((identifier) @variable.builtin
  (#match? @variable.builtin "^(?:𝕩|𝕨|𝕗|𝕘)$"))

((identifier) @variable.builtin
  (#match? @variable.builtin "^(?:𝕤|𝕣)$"))

((identifier) @variable.builtin
  (#match? @variable.builtin "^•"))

(member
  object: (identifier) @namespace
  (#match? @namespace "^•"))

((identifier) @function.builtin
  (#match? @function.builtin "^(?:𝕏|𝕎|𝔽|𝔾|𝕊|_𝕣|_𝕣_)$"))

((identifier) @function.builtin
  (#match? @function.builtin "^•[A-Z_]"))
