; Generated from grammars/enso/queries/highlights.scm by `make generate`. Do not edit.

; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.

(declaration
  (_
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

(_
  !left
  operator: (_) @attribute
  name: (identifier) @attribute)

((identifier) @variable.builtin
  (#match? @variable.builtin "^(?:self|_)$"))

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
    (_ arguments: (identifier) @type)
    (block)))

(declaration
  (keyword) @keyword.storage.type
  [
    (identifier) @type
    (_ function: (identifier) @type)
    (expression . [(identifier) @type (_ function: (identifier) @type)])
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

(_
  name: (_
    function: [
      (identifier)
      (operator)
    ] @function))

((identifier) @constant.builtin
  (#eq? @constant.builtin "Nothing"))

(_
  operator: (_) @operator
  right: [
    (identifier) @type
    (_ property: (identifier) @type)
    (_ arguments: (identifier) @type)
  ]
  (#match? @operator "^(?::|->)$"))

(_
  left: [
    (_ property: (identifier) @type)
    (_ arguments: (identifier) @type)
    (identifier) @type
  ]
  operator: (operator) @operator
  (#eq? @operator "->"))

(binding
  type: [
    (identifier) @type
    (_ property: (identifier) @type)
    (_ arguments: (identifier) @type)
  ])

(_
  operator: (_) @operator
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
  pattern: (_
    left: (identifier) @variable.parameter))

parameters: (call
  (identifier) @variable.parameter)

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

(_
  name: (_
    arguments: [
      (identifier) @variable.parameter
      (_ left: (identifier) @variable.parameter)
      (_ !left right: (identifier) @variable.parameter)
      (_ left: (_ right: (identifier) @variable.parameter))
      (_ "(" (_ left: (identifier) @variable.parameter))
      (_ "(" (_ !left right: (identifier) @variable.parameter))
      (_ "(" (_ left: (_ right: (identifier) @variable.parameter)))
    ]))

(_
  operator: (_) @operator
  right: (identifier) @variable.other.member
  (#eq? @operator "."))

function: (_
  property: (identifier) @function.method)

function: (identifier) @function

property: (identifier) @variable.other.member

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
  (#match? @keyword.storage.modifier "^(?:foreign|private)$"))

((keyword) @keyword.storage.type
  (#eq? @keyword.storage.type "type"))

((keyword) @keyword.control.import
  (#match? @keyword.control.import "^(?:from|import|export|as|hiding|polyglot)$"))

((keyword) @keyword.control.conditional
  (#match? @keyword.control.conditional "^(?:if|then|else|case|of)$"))

(keyword) @keyword

(identifier) @variable

(keyword) @keyword

((keyword) @keyword.control.conditional
  (#match? @keyword.control.conditional "^(?:if|then|else|case|of)$"))

((keyword) @keyword.control.import
  (#match? @keyword.control.import "^(?:from|import|export|as|hiding|polyglot)$"))

((keyword) @keyword.storage.type
  (#eq? @keyword.storage.type "type"))

((keyword) @keyword.storage.modifier
  (#match? @keyword.storage.modifier "^(?:foreign|private)$"))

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

property: (identifier) @variable.other.member

function: (identifier) @function

function: (_
  property: (identifier) @function.method)

(_
  operator: (_) @operator
  right: (identifier) @variable.other.member
  (#eq? @operator "."))

(_
  name: (_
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

parameters: (call
  (identifier) @variable.parameter)

(branch
  pattern: (_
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

(_
  operator: (_) @operator
  right: (identifier) @constructor
  (#eq? @operator ".."))

(binding
  type: [
    (identifier) @type
    (_ property: (identifier) @type)
    (_ arguments: (identifier) @type)
  ])

(_
  left: [
    (_ property: (identifier) @type)
    (_ arguments: (identifier) @type)
    (identifier) @type
  ]
  operator: (operator) @operator
  (#eq? @operator "->"))

(_
  operator: (_) @operator
  right: [
    (identifier) @type
    (_ property: (identifier) @type)
    (_ arguments: (identifier) @type)
  ]
  (#match? @operator "^(?::|->)$"))

((identifier) @constant.builtin
  (#eq? @constant.builtin "Nothing"))

(_
  name: (_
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
    (expression . [(identifier) @type (_ function: (identifier) @type)])
  ]
  (#eq? @keyword.storage.type "type"))

(declaration
  (expression
    (_ arguments: (identifier) @type)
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
  (#match? @variable.builtin "^(?:self|_)$"))

(_
  !left
  operator: (_) @attribute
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
  (_
    (keyword)
    .
    (identifier) @keyword.control.import)
  (#eq? @keyword.control.import "all"))
