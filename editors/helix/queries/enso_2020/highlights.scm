; Generated from grammars/enso/queries/highlights.scm by `make generate`. Do not edit.

; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.

(declaration
  (expression
    (keyword)
    .
    (identifier) @keyword.control.import)
  (#eq? @keyword.control.import "all"))

(declaration
  (_
    !operator
    .
    (member [(identifier) @namespace
      (_ [(identifier) @namespace
        (_ [(identifier) @namespace
          (_ [(identifier) @namespace
            (_ [(identifier) @namespace
              (_ [(identifier) @namespace
                (_ (identifier) @namespace)])])])])])])))

(declaration
  (_ object: (identifier) @namespace))

(declaration
  (_ property: (identifier) @type))

(declaration
  language: (identifier) @label)

(expression
  operator: (operator) @attribute
  name: (identifier) @attribute)

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "_"))

(declaration
  (expression
    (_
      !function
      [
        (call
          arguments: [
            (identifier) @variable.parameter
            (_ left: (identifier) @variable.parameter)
            (_ !left right: (identifier) @variable.parameter)
            (_ left: (_ right: (identifier) @variable.parameter))
            (_ "(" (_ left: (identifier) @variable.parameter))
            (_ "(" (_ !left right: (identifier) @variable.parameter))
            (_ "(" (_ left: (_ right: (identifier) @variable.parameter)))
          ])
        (declaration
          (call
            arguments: [
              (identifier) @variable.parameter
              (_ left: (identifier) @variable.parameter)
              (_ !left right: (identifier) @variable.parameter)
              (_ left: (_ right: (identifier) @variable.parameter))
              (_ "(" (_ left: (identifier) @variable.parameter))
              (_ "(" (_ !left right: (identifier) @variable.parameter))
              (_ "(" (_ left: (_ right: (identifier) @variable.parameter)))
            ]))
      ])))

(declaration
  (expression
    (_
      !function
      [
        (_ name: (identifier) @function.method)
        (_ name: (_ function: [(identifier) (operator)] @function.method))
        (declaration (_ name: (identifier) @function.method))
        (declaration (_ name: (_ function: (identifier) @function.method)))
        (_ left: [(identifier) (operator)] @function.method)
        (identifier) @constructor
        (_ function: (identifier) @constructor)
        (expression . (identifier) @constructor . (block))
        (declaration (identifier) @constructor)
        (declaration (_ function: (identifier) @constructor))
      ])))

(declaration
  (expression
    (call arguments: (identifier) @type)
    (block)))

(declaration
  (keyword) @keyword.storage.type
  [
    (identifier) @type
    (_ function: (identifier) @type)
    (expression . (identifier) @type)
    (expression . (_ function: (identifier) @type))
  ]
  (#eq? @keyword.storage.type "type"))

(binding
  name: [
    (_ property: (_) @function.method)
    (_ function: (_ property: (_) @function.method))
  ])

(block
  (_
    left: (identifier) @function
    right: (_ operator: (operator) @operator))
  (#eq? @operator "->"))

(declaration
  (binding
    name: (identifier) @function))

(source_file
  [
    (binding name: (identifier) @function)
    (_ left: (identifier) @function operator: (operator) @operator)
    (_ left: (_ property: (_) @function.method) operator: (operator) @operator)
  ]
  (#eq? @operator ":"))

(binding
  name: (identifier) @function
  value: [
    (block)
    (lambda)
    (group . (lambda) .)
  ])

(binding
  name: (call
    function: [
      (identifier)
      (operator)
    ] @function))

((identifier) @constant.builtin
  (#eq? @constant.builtin "Nothing"))

(expression
  operator: (operator) @operator
  right: [
    (identifier) @type
    (_ property: (identifier) @type)
    (call arguments: (identifier) @type)
  ]
  (#any-of? @operator ":" "->"))

(expression
  left: [
    (identifier) @type
    (_ property: (identifier) @type)
    (call arguments: (identifier) @type)
  ]
  operator: (operator) @operator
  (#eq? @operator "->"))

(binding
  type: [
    (identifier) @type
    (_ property: (identifier) @type)
    (call arguments: (identifier) @type)
  ])

(expression
  operator: (operator) @operator
  right: (identifier) @constructor
  (#eq? @operator ".."))

(member
  property: (identifier) @constructor
  (#match? @constructor "^[A-Z]"))

((identifier) @type
  (#match? @type "^[A-Z]"))

(call
  arguments: [
    (_ name: (identifier) @variable.parameter)
    (_ name: (_ left: (identifier) @variable.parameter))
    (_ name: (_ !left right: (identifier) @variable.parameter))
    (_ name: (_ left: (_ right: (identifier) @variable.parameter)))
    (_ (_ name: (identifier) @variable.parameter))
    (_ (_ name: (_ right: (identifier) @variable.parameter)))
  ])

(branch
  pattern: (expression
    left: (identifier) @variable.parameter))

(lambda
  parameters: (call
    (identifier) @variable.parameter))

(lambda
  parameters: [
    (identifier) @variable.parameter
    (_ left: (identifier) @variable.parameter)
    (_ !left right: (identifier) @variable.parameter)
    (_ left: (_ right: (identifier) @variable.parameter))
    (_ "(" (_ left: (identifier) @variable.parameter))
    (_ "(" (_ !left right: (identifier) @variable.parameter))
    (_ "(" (_ left: (_ right: (identifier) @variable.parameter)))
  ])

(binding
  name: (call
    arguments: [
      (identifier) @variable.parameter
      (_ left: (identifier) @variable.parameter)
      (_ !left right: (identifier) @variable.parameter)
      (_ left: (_ right: (identifier) @variable.parameter))
      (_ "(" (_ left: (identifier) @variable.parameter))
      (_ "(" (_ !left right: (identifier) @variable.parameter))
      (_ "(" (_ left: (_ right: (identifier) @variable.parameter)))
    ]))

(expression
  operator: (operator) @operator
  right: (identifier) @variable.other.member
  (#eq? @operator "."))

(call
  function: (member
    property: (identifier) @function.method))

(call
  function: (identifier) @function)

(member
  property: (identifier) @variable.other.member)

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^##"))

(metadata) @comment

(comment) @comment

"`" @punctuation.special

(escape_sequence) @constant.character.escape

[
  "\""
  "'"
  "\"\"\""
  "'''"
  (string_content)
] @string

(boolean) @constant.builtin.boolean

(float) @constant.numeric.float

(integer) @constant.numeric.integer

[
  ","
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
] @operator

((keyword) @keyword.storage.modifier
  (#any-of? @keyword.storage.modifier "foreign" "private"))

((keyword) @keyword.storage.type
  (#eq? @keyword.storage.type "type"))

((keyword) @keyword.control.import
  (#any-of? @keyword.control.import "from" "import" "export" "as" "hiding" "polyglot"))

((keyword) @keyword.control.conditional
  (#any-of? @keyword.control.conditional "if" "then" "else" "case" "of"))

(keyword) @keyword

(identifier) @variable

(keyword) @keyword

((keyword) @keyword.control.conditional
  (#any-of? @keyword.control.conditional "if" "then" "else" "case" "of"))

((keyword) @keyword.control.import
  (#any-of? @keyword.control.import "from" "import" "export" "as" "hiding" "polyglot"))

((keyword) @keyword.storage.type
  (#eq? @keyword.storage.type "type"))

((keyword) @keyword.storage.modifier
  (#any-of? @keyword.storage.modifier "foreign" "private"))

[
  (operator)
  "="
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
  "."
] @punctuation.delimiter

(integer) @constant.numeric.integer

(float) @constant.numeric.float

(boolean) @constant.builtin.boolean

[
  "\""
  "'"
  "\"\"\""
  "'''"
  (string_content)
] @string

(escape_sequence) @constant.character.escape

"`" @punctuation.special

(comment) @comment

(metadata) @comment

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^##"))

(member
  property: (identifier) @variable.other.member)

(call
  function: (identifier) @function)

(call
  function: (member
    property: (identifier) @function.method))

(expression
  operator: (operator) @operator
  right: (identifier) @variable.other.member
  (#eq? @operator "."))

(binding
  name: (call
    arguments: [
      (identifier) @variable.parameter
      (_ left: (identifier) @variable.parameter)
      (_ !left right: (identifier) @variable.parameter)
      (_ left: (_ right: (identifier) @variable.parameter))
      (_ "(" (_ left: (identifier) @variable.parameter))
      (_ "(" (_ !left right: (identifier) @variable.parameter))
      (_ "(" (_ left: (_ right: (identifier) @variable.parameter)))
    ]))

(lambda
  parameters: [
    (identifier) @variable.parameter
    (_ left: (identifier) @variable.parameter)
    (_ !left right: (identifier) @variable.parameter)
    (_ left: (_ right: (identifier) @variable.parameter))
    (_ "(" (_ left: (identifier) @variable.parameter))
    (_ "(" (_ !left right: (identifier) @variable.parameter))
    (_ "(" (_ left: (_ right: (identifier) @variable.parameter)))
  ])

(lambda
  parameters: (call
    (identifier) @variable.parameter))

(branch
  pattern: (expression
    left: (identifier) @variable.parameter))

(call
  arguments: [
    (_ name: (identifier) @variable.parameter)
    (_ name: (_ left: (identifier) @variable.parameter))
    (_ name: (_ !left right: (identifier) @variable.parameter))
    (_ name: (_ left: (_ right: (identifier) @variable.parameter)))
    (_ (_ name: (identifier) @variable.parameter))
    (_ (_ name: (_ right: (identifier) @variable.parameter)))
  ])

((identifier) @type
  (#match? @type "^[A-Z]"))

(member
  property: (identifier) @constructor
  (#match? @constructor "^[A-Z]"))

(expression
  operator: (operator) @operator
  right: (identifier) @constructor
  (#eq? @operator ".."))

(binding
  type: [
    (identifier) @type
    (_ property: (identifier) @type)
    (call arguments: (identifier) @type)
  ])

(expression
  left: [
    (identifier) @type
    (_ property: (identifier) @type)
    (call arguments: (identifier) @type)
  ]
  operator: (operator) @operator
  (#eq? @operator "->"))

(expression
  operator: (operator) @operator
  right: [
    (identifier) @type
    (_ property: (identifier) @type)
    (call arguments: (identifier) @type)
  ]
  (#any-of? @operator ":" "->"))

((identifier) @constant.builtin
  (#eq? @constant.builtin "Nothing"))

(binding
  name: (call
    function: [
      (identifier)
      (operator)
    ] @function))

(binding
  name: (identifier) @function
  value: [
    (block)
    (lambda)
    (group . (lambda) .)
  ])

(source_file
  [
    (binding name: (identifier) @function)
    (_ left: (identifier) @function operator: (operator) @operator)
    (_ left: (_ property: (_) @function.method) operator: (operator) @operator)
  ]
  (#eq? @operator ":"))

(declaration
  (binding
    name: (identifier) @function))

(block
  (_
    left: (identifier) @function
    right: (_ operator: (operator) @operator))
  (#eq? @operator "->"))

(binding
  name: [
    (_ property: (_) @function.method)
    (_ function: (_ property: (_) @function.method))
  ])

(declaration
  (keyword) @keyword.storage.type
  [
    (identifier) @type
    (_ function: (identifier) @type)
    (expression . (identifier) @type)
    (expression . (_ function: (identifier) @type))
  ]
  (#eq? @keyword.storage.type "type"))

(declaration
  (expression
    (call arguments: (identifier) @type)
    (block)))

(declaration
  (expression
    (_
      !function
      [
        (_ name: (identifier) @function.method)
        (_ name: (_ function: [(identifier) (operator)] @function.method))
        (declaration (_ name: (identifier) @function.method))
        (declaration (_ name: (_ function: (identifier) @function.method)))
        (_ left: [(identifier) (operator)] @function.method)
        (identifier) @constructor
        (_ function: (identifier) @constructor)
        (expression . (identifier) @constructor . (block))
        (declaration (identifier) @constructor)
        (declaration (_ function: (identifier) @constructor))
      ])))

(declaration
  (expression
    (_
      !function
      [
        (call
          arguments: [
            (identifier) @variable.parameter
            (_ left: (identifier) @variable.parameter)
            (_ !left right: (identifier) @variable.parameter)
            (_ left: (_ right: (identifier) @variable.parameter))
            (_ "(" (_ left: (identifier) @variable.parameter))
            (_ "(" (_ !left right: (identifier) @variable.parameter))
            (_ "(" (_ left: (_ right: (identifier) @variable.parameter)))
          ])
        (declaration
          (call
            arguments: [
              (identifier) @variable.parameter
              (_ left: (identifier) @variable.parameter)
              (_ !left right: (identifier) @variable.parameter)
              (_ left: (_ right: (identifier) @variable.parameter))
              (_ "(" (_ left: (identifier) @variable.parameter))
              (_ "(" (_ !left right: (identifier) @variable.parameter))
              (_ "(" (_ left: (_ right: (identifier) @variable.parameter)))
            ]))
      ])))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "_"))

(expression
  operator: (operator) @attribute
  name: (identifier) @attribute)

(declaration
  language: (identifier) @label)

(declaration
  (_ property: (identifier) @type))

(declaration
  (_ object: (identifier) @namespace))

(declaration
  (_
    !operator
    .
    (member [(identifier) @namespace
      (_ [(identifier) @namespace
        (_ [(identifier) @namespace
          (_ [(identifier) @namespace
            (_ [(identifier) @namespace
              (_ [(identifier) @namespace
                (_ (identifier) @namespace)])])])])])])))

(declaration
  (expression
    (keyword)
    .
    (identifier) @keyword.control.import)
  (#eq? @keyword.control.import "all"))
