; Generated from queries/cortex/highlights.scm by `make generate`. Do not edit.

; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.

(match
  body: (_
    (lambda
      parameters: (identifier) @keyword.control.conditional))
  (#eq? @keyword.control.conditional "otherwise"))

((identifier) @variable.builtin
  (#match? @variable.builtin "^(?:self|_)$"))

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
          (_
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
  (#match? @keyword.storage.type "^(?:alias|type)$"))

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
  (#match? @keyword.storage.type "^(?:alias|protocol|type)$"))

(declaration
  (keyword) @keyword.storage.modifier
  (_
    left: (identifier) @variable.other.member)
  (#match? @keyword.storage.modifier "^(?:readonly|readwrite)$"))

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
    (_
      left: (identifier) @variable.other.member)))

(generic_type
  arguments: (_
    (identifier) @keyword.storage.modifier
    .
    (identifier))
  (#match? @keyword.storage.modifier "^(?:inout|out)$"))

([
  (_
    left: (_ "(" [(identifier) @type.builtin (_ right: (identifier) @type.builtin)])
    operator: (operator) @operator)
  (_
    left: (_ "(")
    operator: (operator) @operator
    right: (identifier) @type.builtin)
]
  (#match? @operator "^(?:->|→)$")
  (#match? @type.builtin "^(?:any|boolean|character|collection|color|complex|dictionary|error|expression|finite_complex|finite_integer|finite_number|finite_rational|finite_real|function|imaginary|indexed_collection|integer|list|missing|never|non_finite_number|nothing|number|object|range|rational|real|record|regexp|scalar|set|string|symbol|tuple|type|unknown|value)$"))

(_
  operator: (_) @operator
  right: [
    (identifier) @type.builtin
    (call
      function: (identifier) @constructor
      arguments: (_ [(identifier) @type.builtin (_ right: (identifier) @type.builtin)]))
  ]
  (#match? @operator "^(?:\\||&)$")
  (#match? @type.builtin "^(?:any|boolean|character|collection|color|complex|dictionary|error|expression|finite_complex|finite_integer|finite_number|finite_rational|finite_real|function|imaginary|indexed_collection|integer|list|missing|never|non_finite_number|nothing|number|object|range|rational|real|record|regexp|scalar|set|string|symbol|tuple|type|unknown|value)$"))

(_
  left: [
    (_ arguments: (_ (identifier) @type.builtin))
    (_ arguments: (_ (_ right: (identifier) @type.builtin)))
    (identifier) @type.builtin
  ]
  operator: (operator) @operator
  (#match? @operator "^(?:\\||&)$")
  (#match? @type.builtin "^(?:any|boolean|character|collection|color|complex|dictionary|error|expression|finite_complex|finite_integer|finite_number|finite_rational|finite_real|function|imaginary|indexed_collection|integer|list|missing|never|non_finite_number|nothing|number|object|range|rational|real|record|regexp|scalar|set|string|symbol|tuple|type|unknown|value)$"))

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
  (#match? @type.builtin "^(?:any|boolean|character|collection|color|complex|dictionary|error|expression|finite_complex|finite_integer|finite_number|finite_rational|finite_real|function|imaginary|indexed_collection|integer|list|missing|never|non_finite_number|nothing|number|object|range|rational|real|record|regexp|scalar|set|string|symbol|tuple|type|unknown|value)$"))

([
  (_
    left: (_ "(" [(identifier) @type (_ right: (identifier) @type)])
    operator: (operator) @operator)
  (_
    left: (_ "(")
    operator: (operator) @operator
    right: (identifier) @type)
]
  (#match? @operator "^(?:->|→)$"))

(_
  operator: (_) @operator
  right: [
    (identifier) @type
    (call
      function: (identifier) @constructor
      arguments: (_ [(identifier) @type (_ right: (identifier) @type)]))
  ]
  (#match? @operator "^(?:\\||&)$"))

(_
  left: [
    (_ arguments: (_ (identifier) @type))
    (_ arguments: (_ (_ right: (identifier) @type)))
    (identifier) @type
  ]
  operator: (operator) @operator
  (#match? @operator "^(?:\\||&)$"))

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
  name: (call arguments: (_ (_ right: (identifier) @type)))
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

(_
  left: (_ function: (identifier) @constructor)
  operator: (operator) @operator
  (#eq? @operator "|"))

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

((identifier) @constant.builtin
  (#match? @constant.builtin "^(?:All|CatalanConstant|ComplexInfinity|EmptySet|EulerGamma|ExponentialE|False|GoldenRatio|ImaginaryUnit|Maybe|Missing|None|Nothing|Pi|True|π|ⅇ|ⅈ|∅|⧝|ℂ|ℕ|ℚ|ℝ|ℤ)$"))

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

(_
  operator: (_) @keyword.operator
  (#match? @keyword.operator "^(?:in|is)$"))

((keyword) @keyword.control.return
  (#eq? @keyword.control.return "return"))

((keyword) @keyword.control.repeat
  (#match? @keyword.control.repeat "^(?:break|continue|do|for|while)$"))

((keyword) @keyword.control.conditional
  (#match? @keyword.control.conditional "^(?:if|else|match)$"))

((keyword) @keyword.storage.modifier
  (#match? @keyword.storage.modifier "^(?:bind|hold|readonly|readwrite)$"))

((keyword) @keyword.storage.type
  (#match? @keyword.storage.type "^(?:alias|protocol|type)$"))

((keyword) @keyword.function
  (#eq? @keyword.function "function"))

(keyword) @keyword

(identifier) @variable

(keyword) @keyword

((keyword) @keyword.function
  (#eq? @keyword.function "function"))

((keyword) @keyword.storage.type
  (#match? @keyword.storage.type "^(?:alias|protocol|type)$"))

((keyword) @keyword.storage.modifier
  (#match? @keyword.storage.modifier "^(?:bind|hold|readonly|readwrite)$"))

((keyword) @keyword.control.conditional
  (#match? @keyword.control.conditional "^(?:if|else|match)$"))

((keyword) @keyword.control.repeat
  (#match? @keyword.control.repeat "^(?:break|continue|do|for|while)$"))

((keyword) @keyword.control.return
  (#eq? @keyword.control.return "return"))

(_
  operator: (_) @keyword.operator
  (#match? @keyword.operator "^(?:in|is)$"))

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
  (#match? @constant.builtin "^(?:All|CatalanConstant|ComplexInfinity|EmptySet|EulerGamma|ExponentialE|False|GoldenRatio|ImaginaryUnit|Maybe|Missing|None|Nothing|Pi|True|π|ⅇ|ⅈ|∅|⧝|ℂ|ℕ|ℚ|ℝ|ℤ)$"))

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

(_
  left: (_ function: (identifier) @constructor)
  operator: (operator) @operator
  (#eq? @operator "|"))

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
  name: (call arguments: (_ (_ right: (identifier) @type)))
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

(_
  left: [
    (_ arguments: (_ (identifier) @type))
    (_ arguments: (_ (_ right: (identifier) @type)))
    (identifier) @type
  ]
  operator: (operator) @operator
  (#match? @operator "^(?:\\||&)$"))

(_
  operator: (_) @operator
  right: [
    (identifier) @type
    (call
      function: (identifier) @constructor
      arguments: (_ [(identifier) @type (_ right: (identifier) @type)]))
  ]
  (#match? @operator "^(?:\\||&)$"))

([
  (_
    left: (_ "(" [(identifier) @type (_ right: (identifier) @type)])
    operator: (operator) @operator)
  (_
    left: (_ "(")
    operator: (operator) @operator
    right: (identifier) @type)
]
  (#match? @operator "^(?:->|→)$"))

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
  (#match? @type.builtin "^(?:any|boolean|character|collection|color|complex|dictionary|error|expression|finite_complex|finite_integer|finite_number|finite_rational|finite_real|function|imaginary|indexed_collection|integer|list|missing|never|non_finite_number|nothing|number|object|range|rational|real|record|regexp|scalar|set|string|symbol|tuple|type|unknown|value)$"))

(_
  left: [
    (_ arguments: (_ (identifier) @type.builtin))
    (_ arguments: (_ (_ right: (identifier) @type.builtin)))
    (identifier) @type.builtin
  ]
  operator: (operator) @operator
  (#match? @operator "^(?:\\||&)$")
  (#match? @type.builtin "^(?:any|boolean|character|collection|color|complex|dictionary|error|expression|finite_complex|finite_integer|finite_number|finite_rational|finite_real|function|imaginary|indexed_collection|integer|list|missing|never|non_finite_number|nothing|number|object|range|rational|real|record|regexp|scalar|set|string|symbol|tuple|type|unknown|value)$"))

(_
  operator: (_) @operator
  right: [
    (identifier) @type.builtin
    (call
      function: (identifier) @constructor
      arguments: (_ [(identifier) @type.builtin (_ right: (identifier) @type.builtin)]))
  ]
  (#match? @operator "^(?:\\||&)$")
  (#match? @type.builtin "^(?:any|boolean|character|collection|color|complex|dictionary|error|expression|finite_complex|finite_integer|finite_number|finite_rational|finite_real|function|imaginary|indexed_collection|integer|list|missing|never|non_finite_number|nothing|number|object|range|rational|real|record|regexp|scalar|set|string|symbol|tuple|type|unknown|value)$"))

([
  (_
    left: (_ "(" [(identifier) @type.builtin (_ right: (identifier) @type.builtin)])
    operator: (operator) @operator)
  (_
    left: (_ "(")
    operator: (operator) @operator
    right: (identifier) @type.builtin)
]
  (#match? @operator "^(?:->|→)$")
  (#match? @type.builtin "^(?:any|boolean|character|collection|color|complex|dictionary|error|expression|finite_complex|finite_integer|finite_number|finite_rational|finite_real|function|imaginary|indexed_collection|integer|list|missing|never|non_finite_number|nothing|number|object|range|rational|real|record|regexp|scalar|set|string|symbol|tuple|type|unknown|value)$"))

(generic_type
  arguments: (_
    (identifier) @keyword.storage.modifier
    .
    (identifier))
  (#match? @keyword.storage.modifier "^(?:inout|out)$"))

(generic_type
  body: (_
    (_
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
  (_
    left: (identifier) @variable.other.member)
  (#match? @keyword.storage.modifier "^(?:readonly|readwrite)$"))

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
  (#match? @keyword.storage.type "^(?:alias|protocol|type)$"))

(declaration
  (keyword) @keyword.storage.type
  (binding
    name: (identifier) @type
    value: (identifier) @type)
  (#match? @keyword.storage.type "^(?:alias|type)$"))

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
  (#match? @variable.builtin "^(?:self|_)$"))

(match
  body: (_
    (lambda
      parameters: (identifier) @keyword.control.conditional))
  (#eq? @keyword.control.conditional "otherwise"))
