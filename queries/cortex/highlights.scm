; Where two patterns capture one node, the later one wins.
; The tree-sitter CLI then drops the rest of the earlier match. So a pattern that tests a keyword or an operator
; comes after that token's own pattern, and captures it under the same name.
; To name a parent makes the query slow to compile, above all `expression`. So where a field tells which parent
; is meant, the pattern starts at that field, or the parent is `_`.
;   - In an outermost `_`, the first child, or its first alternative, is `_` too. Else it is as slow as a name.
;   - Under an inner `_`, an editor takes a capture without checking what follows it. So only what a predicate
;     tests may follow there.

; Tokens

(identifier) @variable

(keyword) @keyword

((keyword) @keyword.function
  (#eq? @keyword.function "function"))

((keyword) @keyword.type
  (#any-of? @keyword.type "alias" "protocol" "type"))

((keyword) @keyword.modifier
  (#any-of? @keyword.modifier "bind" "hold" "readonly" "readwrite"))

((keyword) @keyword.conditional
  (#any-of? @keyword.conditional "if" "else" "match"))

((keyword) @keyword.repeat
  (#any-of? @keyword.repeat "break" "continue" "do" "for" "while"))

((keyword) @keyword.return
  (#eq? @keyword.return "return"))

(_
  operator: (_) @keyword.operator
  (#any-of? @keyword.operator "in" "is"))

(pragma) @keyword.directive

(shebang) @keyword.directive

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

; A string is captured piece by piece, so that the code in its holes is not part of it.
(string
  [
    "\""
    (string_content)
  ] @string)

(multiline_string
  [
    "\"\"\""
    (string_content)
  ] @string)

(raw_string) @string

(verbatim_symbol) @string.special.symbol

(escape_sequence) @string.escape

(interpolation
  [
    "\\("
    ")"
  ] @punctuation.special)

(latex) @string.special

[
  (comment)
  (unclosed_comment)
  (string_header)
] @spell @comment

((comment) @comment.documentation
  (#match? @comment.documentation "^/(//|[*][*][^/])"))

; Names in use

(member
  property: (identifier) @variable.member)

(call
  function: (identifier) @function.call)

(call
  function: (_
    property: (identifier) @function.method.call))

; By convention the library's functions have capitals. A pipe may name one without calling it.
((identifier) @function.builtin
  (#match? @function.builtin "^[A-Z][a-z]"))

; The protocol in `Shape.area`.
(member
  object: (identifier) @type
  (#match? @type "^[A-Z][a-z]"))

((identifier) @constant.builtin
  (#any-of? @constant.builtin
    "All" "CatalanConstant" "ComplexInfinity" "EmptySet" "EulerGamma" "ExponentialE" "False" "GoldenRatio"
    "ImaginaryUnit" "Maybe" "Missing" "None" "Nothing" "Pi" "True" "π" "ⅇ" "ⅈ" "∅" "⧝" "ℂ" "ℕ" "ℚ" "ℝ" "ℤ"))

; Named arguments, and parameters with a type

([
  (call
    arguments: (_ (_ left: (identifier) @variable.parameter operator: (operator) @operator)))
  (lambda
    parameters: (_ (_ left: (identifier) @variable.parameter operator: (operator) @operator)))
  left: (_ (_ left: (identifier) @variable.parameter operator: (operator) @operator))
  (branch
    pattern: (_ left: (identifier) @variable.parameter operator: (operator) @operator))
]
  (#eq? @operator ":"))

; The first variant of a sum. Among the alternatives below, Neovim 0.10 would take it before testing the operator.
(_
  left: (_ function: (identifier) @constructor)
  operator: (operator) @operator
  (#eq? @operator "|"))

; Types. Their places are listed twice, since `list` and `set` are built-in types only where a type stands.

([
  type: (identifier) @type
  (generic_type
    name: (identifier) @type)
  (generic_type
    arguments: (_ (identifier) @type))
  (generic_type
    body: (_ (_ right: (identifier) @type)))
  (call
    parameters: (_ (identifier) @type))
  ; A parameter's type. In a call, the same colon leads to a value.
  name: (call arguments: (_ (_ right: (identifier) @type)))
  ; After `where`.
  (binding
    (keyword)
    (identifier) @type
    value: (_))
  (_
    operator: (_) @keyword.operator
    right: (identifier) @type)
  (declaration
    (_ operator: (operator) @operator right: (identifier) @type))
  (lambda
    parameters: (_ (_ operator: (operator) @operator right: (identifier) @type)))
  (branch
    pattern: (_ operator: (operator) @operator right: (identifier) @type))
  (source_file
    (_ operator: (operator) @operator right: (identifier) @type))
]
  (#eq? @keyword.operator "is")
  (#eq? @operator ":"))

; A union, an intersection, or the variants of a sum. No value has these operators.
(_
  left: [
    (_ arguments: (_ (identifier) @type))
    (_ arguments: (_ (_ right: (identifier) @type)))
    (identifier) @type
  ]
  operator: (operator) @operator
  (#any-of? @operator "|" "&"))

(_
  operator: (_) @operator
  right: [
    (identifier) @type
    (call
      function: (identifier) @constructor
      arguments: (_ [(identifier) @type (_ right: (identifier) @type)]))
  ]
  (#any-of? @operator "|" "&"))

; The type of a function: `(a, b) -> c`.
([
  (_
    left: (_ "(" [(identifier) @type (_ right: (identifier) @type)])
    operator: (operator) @operator)
  (_
    left: (_ "(")
    operator: (operator) @operator
    right: (identifier) @type)
]
  (#any-of? @operator "->" "→"))

([
  type: (identifier) @type.builtin
  (generic_type
    name: (identifier) @type.builtin)
  (generic_type
    arguments: (_ (identifier) @type.builtin))
  (generic_type
    body: (_ (_ right: (identifier) @type.builtin)))
  (call
    parameters: (_ (identifier) @type.builtin))
  name: (call arguments: (_ (_ right: (identifier) @type.builtin)))
  (binding
    (keyword)
    (identifier) @type.builtin
    value: (_))
  (_
    operator: (_) @keyword.operator
    right: (identifier) @type.builtin)
  (declaration
    (_ operator: (operator) @operator right: (identifier) @type.builtin))
  (lambda
    parameters: (_ (_ operator: (operator) @operator right: (identifier) @type.builtin)))
  (branch
    pattern: (_ operator: (operator) @operator right: (identifier) @type.builtin))
  (source_file
    (_ operator: (operator) @operator right: (identifier) @type.builtin))
]
  (#eq? @keyword.operator "is")
  (#eq? @operator ":")
  (#any-of? @type.builtin
    "any" "boolean" "character" "collection" "color" "complex" "dictionary" "error" "expression" "finite_complex"
    "finite_integer" "finite_number" "finite_rational" "finite_real" "function" "imaginary" "indexed_collection"
    "integer" "list" "missing" "never" "non_finite_number" "nothing" "number" "object" "range" "rational" "real"
    "record" "regexp" "scalar" "set" "string" "symbol" "tuple" "type" "unknown" "value"))

(_
  left: [
    (_ arguments: (_ (identifier) @type.builtin))
    (_ arguments: (_ (_ right: (identifier) @type.builtin)))
    (identifier) @type.builtin
  ]
  operator: (operator) @operator
  (#any-of? @operator "|" "&")
  (#any-of? @type.builtin
    "any" "boolean" "character" "collection" "color" "complex" "dictionary" "error" "expression" "finite_complex"
    "finite_integer" "finite_number" "finite_rational" "finite_real" "function" "imaginary" "indexed_collection"
    "integer" "list" "missing" "never" "non_finite_number" "nothing" "number" "object" "range" "rational" "real"
    "record" "regexp" "scalar" "set" "string" "symbol" "tuple" "type" "unknown" "value"))

(_
  operator: (_) @operator
  right: [
    (identifier) @type.builtin
    (call
      function: (identifier) @constructor
      arguments: (_ [(identifier) @type.builtin (_ right: (identifier) @type.builtin)]))
  ]
  (#any-of? @operator "|" "&")
  (#any-of? @type.builtin
    "any" "boolean" "character" "collection" "color" "complex" "dictionary" "error" "expression" "finite_complex"
    "finite_integer" "finite_number" "finite_rational" "finite_real" "function" "imaginary" "indexed_collection"
    "integer" "list" "missing" "never" "non_finite_number" "nothing" "number" "object" "range" "rational" "real"
    "record" "regexp" "scalar" "set" "string" "symbol" "tuple" "type" "unknown" "value"))

([
  (_
    left: (_ "(" [(identifier) @type.builtin (_ right: (identifier) @type.builtin)])
    operator: (operator) @operator)
  (_
    left: (_ "(")
    operator: (operator) @operator
    right: (identifier) @type.builtin)
]
  (#any-of? @operator "->" "→")
  (#any-of? @type.builtin
    "any" "boolean" "character" "collection" "color" "complex" "dictionary" "error" "expression" "finite_complex"
    "finite_integer" "finite_number" "finite_rational" "finite_real" "function" "imaginary" "indexed_collection"
    "integer" "list" "missing" "never" "non_finite_number" "nothing" "number" "object" "range" "rational" "real"
    "record" "regexp" "scalar" "set" "string" "symbol" "tuple" "type" "unknown" "value"))

; The variance in `type box<out T>`.
(generic_type
  arguments: (_
    (identifier) @keyword.modifier
    .
    (identifier))
  (#any-of? @keyword.modifier "inout" "out"))

; Fields: the `k` of `record{k: t}` and of `tuple<k: t>`

(generic_type
  body: (_
    (_
      left: (identifier) @variable.member)))

(generic_type
  arguments: (_
    (identifier) @variable.member
    .
    (operator) @operator)
  (#eq? @operator ":"))

; Definitions

; A capital makes no function of `let Total = 1`.
(declaration
  [
    (identifier) @variable
    (binding name: (identifier) @variable)
    (_ left: (identifier) @variable)
  ])

(declaration
  (keyword) @keyword
  (binding
    name: (identifier) @constant)
  (#eq? @keyword "const"))

(declaration
  (keyword) @keyword.modifier
  (_
    left: (identifier) @variable.member)
  (#any-of? @keyword.modifier "readonly" "readwrite"))

(declaration
  (keyword) @keyword.type
  [
    (identifier) @type
    (_ left: (identifier) @type)
    (_ . (_ left: (identifier) @type))
    (binding
      name: (identifier) @type.definition)
    (binding
      name: (generic_type
        name: (identifier) @type.definition))
    (expression
      .
      (identifier) @type.definition
      body: (block))
  ]
  (#any-of? @keyword.type "alias" "protocol" "type"))

; What a name stands for: `type id = integer`.
(declaration
  (keyword) @keyword.type
  (binding
    name: (identifier) @type.definition
    value: (identifier) @type)
  (#any-of? @keyword.type "alias" "type"))

(binding
  name: (call
    function: [
      (identifier)
      (verbatim_symbol)
    ] @function))

(binding
  name: (identifier) @function
  value: (lambda))

(binding
  name: (call
    arguments: (_
      [
        (identifier) @variable.parameter
        (declaration
          (identifier) @variable.parameter)
        (declaration
          (_
            left: (identifier) @variable.parameter))
      ])))

(lambda
  parameters: [
    (identifier) @variable.parameter
    (_ "(" (identifier) @variable.parameter)
  ]
  (#not-match? @variable.parameter "^[A-Z][a-z]"))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "_"))

; An arm with no guard is a lambda.
(match
  body: (_
    (lambda
      parameters: (identifier) @keyword.conditional))
  (#eq? @keyword.conditional "otherwise"))
