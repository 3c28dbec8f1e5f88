; Generated from queries/cortex/highlights.scm by `make generate`. Do not edit.

; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.

(match
  body: (_
    (lambda
      parameters: (identifier) @keyword.control.conditional))
  (#eq? @keyword.control.conditional "otherwise"))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "_"))

(lambda
  parameters: [
    (identifier) @variable.parameter
    (_ "(" (identifier) @variable.parameter)
  ]
  (#not-match? @variable.parameter "^[A-Z][a-z]"))

(binding
  name: (call
    arguments: (_
      [
        (identifier) @variable.parameter
        (declaration
          (identifier) @variable.parameter)
        (declaration
          (expression
            left: (identifier) @variable.parameter))
      ])))

(binding
  name: (identifier) @function
  value: (lambda))

(binding
  name: (call
    function: [
      (identifier)
      (verbatim_symbol)
    ] @function))

(declaration
  (keyword) @keyword.storage.type
  (binding
    name: (identifier) @type
    value: (identifier) @type)
  (#any-of? @keyword.storage.type "alias" "type"))

(declaration
  (keyword) @keyword.storage.type
  [
    (identifier) @type
    (_ left: (identifier) @type)
    (_ . (_ left: (identifier) @type))
    (binding
      name: (identifier) @type)
    (binding
      name: (generic_type
        name: (identifier) @type))
    (expression
      .
      (identifier) @type
      body: (block))
  ]
  (#any-of? @keyword.storage.type "alias" "protocol" "type"))

(declaration
  (keyword) @keyword.storage.modifier
  (expression
    left: (identifier) @variable.other.member)
  (#any-of? @keyword.storage.modifier "readonly" "readwrite"))

(declaration
  (keyword) @keyword
  (binding
    name: (identifier) @constant)
  (#eq? @keyword "const"))

(declaration
  [
    (identifier) @variable
    (binding name: (identifier) @variable)
    (_ left: (identifier) @variable)
  ])

(generic_type
  arguments: (_
    (identifier) @variable.other.member
    .
    (operator) @operator)
  (#eq? @operator ":"))

(generic_type
  body: (_
    (expression
      left: (identifier) @variable.other.member)))

(generic_type
  arguments: (_
    (identifier) @keyword.storage.modifier
    .
    (identifier))
  (#any-of? @keyword.storage.modifier "inout" "out"))

([
  (expression
    left: (_ "(" [(identifier) @type.builtin (_ right: (identifier) @type.builtin)])
    operator: (operator) @operator)
  (expression
    left: (group)
    operator: (operator) @operator
    right: (identifier) @type.builtin)
]
  (#any-of? @operator "->" "→")
  (#any-of? @type.builtin
    "any" "boolean" "character" "collection" "color" "complex" "dictionary" "error" "expression" "finite_complex"
    "finite_integer" "finite_number" "finite_rational" "finite_real" "function" "imaginary" "indexed_collection"
    "integer" "list" "missing" "never" "non_finite_number" "nothing" "number" "object" "range" "rational" "real"
    "record" "regexp" "scalar" "set" "string" "symbol" "tuple" "type" "unknown" "value"))

(expression
  operator: (operator) @operator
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

(expression
  left: [
    (identifier) @type.builtin
    (_ arguments: (_ (identifier) @type.builtin))
    (_ arguments: (_ (_ right: (identifier) @type.builtin)))
  ]
  operator: (operator) @operator
  (#any-of? @operator "|" "&")
  (#any-of? @type.builtin
    "any" "boolean" "character" "collection" "color" "complex" "dictionary" "error" "expression" "finite_complex"
    "finite_integer" "finite_number" "finite_rational" "finite_real" "function" "imaginary" "indexed_collection"
    "integer" "list" "missing" "never" "non_finite_number" "nothing" "number" "object" "range" "rational" "real"
    "record" "regexp" "scalar" "set" "string" "symbol" "tuple" "type" "unknown" "value"))

([
  (binding
    type: (identifier) @type.builtin)
  (generic_type
    name: (identifier) @type.builtin)
  (generic_type
    arguments: (_ (identifier) @type.builtin))
  (generic_type
    body: (_ (_ right: (identifier) @type.builtin)))
  (call
    parameters: (_ (identifier) @type.builtin))
  (binding
    name: (call arguments: (_ (_ right: (identifier) @type.builtin))))
  (binding
    (keyword)
    (identifier) @type.builtin
    value: (_))
  (expression
    operator: (keyword) @keyword.operator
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

([
  (expression
    left: (_ "(" [(identifier) @type (_ right: (identifier) @type)])
    operator: (operator) @operator)
  (expression
    left: (group)
    operator: (operator) @operator
    right: (identifier) @type)
]
  (#any-of? @operator "->" "→"))

(expression
  operator: (operator) @operator
  right: [
    (identifier) @type
    (call
      function: (identifier) @constructor
      arguments: (_ [(identifier) @type (_ right: (identifier) @type)]))
  ]
  (#any-of? @operator "|" "&"))

(expression
  left: [
    (identifier) @type
    (_ arguments: (_ (identifier) @type))
    (_ arguments: (_ (_ right: (identifier) @type)))
  ]
  operator: (operator) @operator
  (#any-of? @operator "|" "&"))

([
  (binding
    type: (identifier) @type)
  (generic_type
    name: (identifier) @type)
  (generic_type
    arguments: (_ (identifier) @type))
  (generic_type
    body: (_ (_ right: (identifier) @type)))
  (call
    parameters: (_ (identifier) @type))
  (binding
    name: (call arguments: (_ (_ right: (identifier) @type))))
  (binding
    (keyword)
    (identifier) @type
    value: (_))
  (expression
    operator: (keyword) @keyword.operator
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

(expression
  left: (call function: (identifier) @constructor)
  operator: (operator) @operator
  (#eq? @operator "|"))

([
  (call
    arguments: (_ (_ left: (identifier) @variable.parameter operator: (operator) @operator)))
  (lambda
    parameters: (_ (_ left: (identifier) @variable.parameter operator: (operator) @operator)))
  (expression
    left: (_ (_ left: (identifier) @variable.parameter operator: (operator) @operator)))
  (branch
    pattern: (_ left: (identifier) @variable.parameter operator: (operator) @operator))
]
  (#eq? @operator ":"))

((identifier) @constant.builtin
  (#any-of? @constant.builtin
    "All" "CatalanConstant" "ComplexInfinity" "EmptySet" "EulerGamma" "ExponentialE" "False" "GoldenRatio"
    "ImaginaryUnit" "Maybe" "Missing" "None" "Nothing" "Pi" "True" "π" "ⅇ" "ⅈ" "∅" "⧝" "ℂ" "ℕ" "ℚ" "ℝ" "ℤ"))

(member
  object: (identifier) @type
  (#match? @type "^[A-Z][a-z]"))

((identifier) @function.builtin
  (#match? @function.builtin "^[A-Z][a-z]"))

(call
  function: (_
    property: (identifier) @function.method))

(call
  function: (identifier) @function)

(member
  property: (identifier) @variable.other.member)

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^/(//|[*][*][^/])"))

[
  (comment)
  (unclosed_comment)
  (string_header)
] @comment

(latex) @string.special

(interpolation
  [
    "\\("
    ")"
  ] @punctuation.special)

(escape_sequence) @constant.character.escape

(verbatim_symbol) @string.special.symbol

(raw_string) @string

(multiline_string
  [
    "\"\"\""
    (string_content)
  ] @string)

(string
  [
    "\""
    (string_content)
  ] @string)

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

(shebang) @keyword.directive

(pragma) @keyword.directive

(expression
  operator: (keyword) @keyword.operator
  (#any-of? @keyword.operator "in" "is"))

((keyword) @keyword.control.return
  (#eq? @keyword.control.return "return"))

((keyword) @keyword.control.repeat
  (#any-of? @keyword.control.repeat "break" "continue" "do" "for" "while"))

((keyword) @keyword.control.conditional
  (#any-of? @keyword.control.conditional "if" "else" "match"))

((keyword) @keyword.storage.modifier
  (#any-of? @keyword.storage.modifier "bind" "hold" "readonly" "readwrite"))

((keyword) @keyword.storage.type
  (#any-of? @keyword.storage.type "alias" "protocol" "type"))

((keyword) @keyword.function
  (#eq? @keyword.function "function"))

(keyword) @keyword

(identifier) @variable

(keyword) @keyword

((keyword) @keyword.function
  (#eq? @keyword.function "function"))

((keyword) @keyword.storage.type
  (#any-of? @keyword.storage.type "alias" "protocol" "type"))

((keyword) @keyword.storage.modifier
  (#any-of? @keyword.storage.modifier "bind" "hold" "readonly" "readwrite"))

((keyword) @keyword.control.conditional
  (#any-of? @keyword.control.conditional "if" "else" "match"))

((keyword) @keyword.control.repeat
  (#any-of? @keyword.control.repeat "break" "continue" "do" "for" "while"))

((keyword) @keyword.control.return
  (#eq? @keyword.control.return "return"))

(expression
  operator: (keyword) @keyword.operator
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

(integer) @constant.numeric.integer

(float) @constant.numeric.float

(boolean) @constant.builtin.boolean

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

(escape_sequence) @constant.character.escape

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
] @comment

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^/(//|[*][*][^/])"))

(member
  property: (identifier) @variable.other.member)

(call
  function: (identifier) @function)

(call
  function: (_
    property: (identifier) @function.method))

((identifier) @function.builtin
  (#match? @function.builtin "^[A-Z][a-z]"))

(member
  object: (identifier) @type
  (#match? @type "^[A-Z][a-z]"))

((identifier) @constant.builtin
  (#any-of? @constant.builtin
    "All" "CatalanConstant" "ComplexInfinity" "EmptySet" "EulerGamma" "ExponentialE" "False" "GoldenRatio"
    "ImaginaryUnit" "Maybe" "Missing" "None" "Nothing" "Pi" "True" "π" "ⅇ" "ⅈ" "∅" "⧝" "ℂ" "ℕ" "ℚ" "ℝ" "ℤ"))

([
  (call
    arguments: (_ (_ left: (identifier) @variable.parameter operator: (operator) @operator)))
  (lambda
    parameters: (_ (_ left: (identifier) @variable.parameter operator: (operator) @operator)))
  (expression
    left: (_ (_ left: (identifier) @variable.parameter operator: (operator) @operator)))
  (branch
    pattern: (_ left: (identifier) @variable.parameter operator: (operator) @operator))
]
  (#eq? @operator ":"))

(expression
  left: (call function: (identifier) @constructor)
  operator: (operator) @operator
  (#eq? @operator "|"))

([
  (binding
    type: (identifier) @type)
  (generic_type
    name: (identifier) @type)
  (generic_type
    arguments: (_ (identifier) @type))
  (generic_type
    body: (_ (_ right: (identifier) @type)))
  (call
    parameters: (_ (identifier) @type))
  (binding
    name: (call arguments: (_ (_ right: (identifier) @type))))
  (binding
    (keyword)
    (identifier) @type
    value: (_))
  (expression
    operator: (keyword) @keyword.operator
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

(expression
  left: [
    (identifier) @type
    (_ arguments: (_ (identifier) @type))
    (_ arguments: (_ (_ right: (identifier) @type)))
  ]
  operator: (operator) @operator
  (#any-of? @operator "|" "&"))

(expression
  operator: (operator) @operator
  right: [
    (identifier) @type
    (call
      function: (identifier) @constructor
      arguments: (_ [(identifier) @type (_ right: (identifier) @type)]))
  ]
  (#any-of? @operator "|" "&"))

([
  (expression
    left: (_ "(" [(identifier) @type (_ right: (identifier) @type)])
    operator: (operator) @operator)
  (expression
    left: (group)
    operator: (operator) @operator
    right: (identifier) @type)
]
  (#any-of? @operator "->" "→"))

([
  (binding
    type: (identifier) @type.builtin)
  (generic_type
    name: (identifier) @type.builtin)
  (generic_type
    arguments: (_ (identifier) @type.builtin))
  (generic_type
    body: (_ (_ right: (identifier) @type.builtin)))
  (call
    parameters: (_ (identifier) @type.builtin))
  (binding
    name: (call arguments: (_ (_ right: (identifier) @type.builtin))))
  (binding
    (keyword)
    (identifier) @type.builtin
    value: (_))
  (expression
    operator: (keyword) @keyword.operator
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

(expression
  left: [
    (identifier) @type.builtin
    (_ arguments: (_ (identifier) @type.builtin))
    (_ arguments: (_ (_ right: (identifier) @type.builtin)))
  ]
  operator: (operator) @operator
  (#any-of? @operator "|" "&")
  (#any-of? @type.builtin
    "any" "boolean" "character" "collection" "color" "complex" "dictionary" "error" "expression" "finite_complex"
    "finite_integer" "finite_number" "finite_rational" "finite_real" "function" "imaginary" "indexed_collection"
    "integer" "list" "missing" "never" "non_finite_number" "nothing" "number" "object" "range" "rational" "real"
    "record" "regexp" "scalar" "set" "string" "symbol" "tuple" "type" "unknown" "value"))

(expression
  operator: (operator) @operator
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
  (expression
    left: (_ "(" [(identifier) @type.builtin (_ right: (identifier) @type.builtin)])
    operator: (operator) @operator)
  (expression
    left: (group)
    operator: (operator) @operator
    right: (identifier) @type.builtin)
]
  (#any-of? @operator "->" "→")
  (#any-of? @type.builtin
    "any" "boolean" "character" "collection" "color" "complex" "dictionary" "error" "expression" "finite_complex"
    "finite_integer" "finite_number" "finite_rational" "finite_real" "function" "imaginary" "indexed_collection"
    "integer" "list" "missing" "never" "non_finite_number" "nothing" "number" "object" "range" "rational" "real"
    "record" "regexp" "scalar" "set" "string" "symbol" "tuple" "type" "unknown" "value"))

(generic_type
  arguments: (_
    (identifier) @keyword.storage.modifier
    .
    (identifier))
  (#any-of? @keyword.storage.modifier "inout" "out"))

(generic_type
  body: (_
    (expression
      left: (identifier) @variable.other.member)))

(generic_type
  arguments: (_
    (identifier) @variable.other.member
    .
    (operator) @operator)
  (#eq? @operator ":"))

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
  (keyword) @keyword.storage.modifier
  (expression
    left: (identifier) @variable.other.member)
  (#any-of? @keyword.storage.modifier "readonly" "readwrite"))

(declaration
  (keyword) @keyword.storage.type
  [
    (identifier) @type
    (_ left: (identifier) @type)
    (_ . (_ left: (identifier) @type))
    (binding
      name: (identifier) @type)
    (binding
      name: (generic_type
        name: (identifier) @type))
    (expression
      .
      (identifier) @type
      body: (block))
  ]
  (#any-of? @keyword.storage.type "alias" "protocol" "type"))

(declaration
  (keyword) @keyword.storage.type
  (binding
    name: (identifier) @type
    value: (identifier) @type)
  (#any-of? @keyword.storage.type "alias" "type"))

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
          (expression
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

(match
  body: (_
    (lambda
      parameters: (identifier) @keyword.control.conditional))
  (#eq? @keyword.control.conditional "otherwise"))
