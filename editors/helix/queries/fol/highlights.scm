; Generated from grammars/fol/queries/highlights.scm by `make generate`. Do not edit.

; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.

((identifier) @variable.builtin
  (#match? @variable.builtin "^(?:self|this)$"))

(declaration
  (keyword) @keyword.storage.type
  [
    (identifier) @type
    (_ name: (identifier) @type)
    (_ left: (identifier) @type)
    (_ name: (_ function: (identifier) @type arguments: (_ (identifier)? @type)))
    (_ left: (_ function: (identifier) @type))
    (_ "(" (_ name: (identifier) @type))
    (_ "(" (_ left: (identifier) @type))
  ]
  (#match? @keyword.storage.type "^(?:ali|imp|std|typ)$"))

(declaration
  receiver: (group)
  (binding
    name: (call
      function: (identifier) @function.method)))

(binding
  name: (call
    function: [
      (identifier)
      (character)
      (string)
      (raw_string)
    ] @function))

(binding
  name: (identifier) @function
  value: (lambda))

(declaration
  (keyword) @keyword.control.import
  [
    (identifier) @namespace
    (_ name: (identifier) @namespace)
  ]
  (#eq? @keyword.control.import "use"))

(declaration
  (keyword) @keyword
  [
    (_ name: (identifier) @namespace)
    (_ left: (identifier) @namespace)
  ]
  (#match? @keyword "^(?:def|seg)$"))

(declaration
  (keyword) @keyword
  [
    (_ name: (identifier) @constant)
    (_ left: (identifier) @constant)
  ]
  (#eq? @keyword "con"))

options: (_
  (identifier) @keyword.storage.modifier)

(binding
  type: (identifier) @type.builtin
  value: (_
    (declaration
      [
        (_ name: (identifier) @variable.other.member)
        (_ left: (identifier) @variable.other.member)
      ]))
  (#match? @type.builtin "^(?:blu|ent|obj|rec)$"))

(_
  left: [
    (_ right: (identifier) @namespace)
    (identifier) @namespace
  ]
  operator: (operator) @operator
  (#eq? @operator "::"))

(call
  parameters: (_
    [
      (identifier) @type
      (_ left: (identifier) @type)
    ]))

(index
  arguments: (_
    (_
      operator: (operator) @operator
      right: (identifier) @variable))
  (#eq? @operator ":"))

([
  type: (identifier) @type.builtin
  (_ type: (_ right: (identifier) @type.builtin))
  type: (index object: (identifier) @type.builtin)
  type: (index arguments: (_ (identifier) @type.builtin))
  type: (index arguments: (_ (_ object: (identifier) @type.builtin)))
  type: (index arguments: (_ (_ arguments: (_ (identifier) @type.builtin))))
  (_
    operator: (_) @operator
    right: [
      (identifier) @type.builtin
      (_ right: (identifier) @type.builtin)
      (_ object: (identifier) @type.builtin)
      (_ arguments: (_ (identifier) @type.builtin))
      (_ arguments: (_ (_ object: (identifier) @type.builtin)))
      (_ arguments: (_ (_ arguments: (_ (identifier) @type.builtin))))
    ])
  (lambda
    parameters: (_ (operator) @operator . (identifier) @type.builtin))
  receiver: (_ (identifier) @type.builtin)
  (_
    operator: (_) @keyword.operator
    right: (identifier) @type.builtin)
  (branch
    (keyword) @keyword.control.conditional
    pattern: (_ (identifier) @type.builtin))
]
  (#eq? @operator ":")
  (#match? @keyword.operator "^(?:as|cast)$")
  (#eq? @keyword.control.conditional "of")
  (#match? @type.builtin "^(?:any|arr|blk|blu|bol|bool|char|chn|chr|ent|err|ext|f32|f64|float|flt|i8|i16|i32|i64|i128|int|loc|mac|map|mat|mod|mul|nev|non|none|obj|opt|pkg|pro|ptr|rec|seq|set|std|str|tst|u8|u16|u32|u64|u128|uni|vec)$"))

([
  type: (identifier) @type
  (_ type: (_ right: (identifier) @type))
  type: (index object: (identifier) @type)
  type: (index arguments: (_ (identifier) @type))
  type: (index arguments: (_ (_ object: (identifier) @type)))
  type: (index arguments: (_ (_ arguments: (_ (identifier) @type))))
  (_
    operator: (_) @operator
    right: [
      (identifier) @type
      (_ right: (identifier) @type)
      (_ object: (identifier) @type)
      (_ arguments: (_ (identifier) @type))
      (_ arguments: (_ (_ object: (identifier) @type)))
      (_ arguments: (_ (_ arguments: (_ (identifier) @type))))
    ])
  (lambda
    parameters: (_ (operator) @operator . (identifier) @type))
  receiver: (_ (identifier) @type)
  (_
    operator: (_) @keyword.operator
    right: (identifier) @type)
  (branch
    (keyword) @keyword.control.conditional
    pattern: (_ (identifier) @type))
]
  (#eq? @operator ":")
  (#match? @keyword.operator "^(?:as|cast)$")
  (#eq? @keyword.control.conditional "of"))

[
  (binding
    name: (identifier)
    value: (_ "{" (_ name: (identifier) @variable.other.member)))
  right: (_ "{" (_ name: (identifier) @variable.other.member))
  (call
    arguments: (_ (_ "{" (_ name: (identifier) @variable.other.member))))
]

([
  (binding
    value: (_ "{" (_ name: (identifier) @variable.other.member (operator) @operator)))
  (binding
    value: (_ "{" (_ left: (identifier) @variable.other.member operator: (operator) @operator)))
  right: (_ "{" (_ left: (identifier) @variable.other.member operator: (operator) @operator))
]
  (#eq? @operator ":"))

(call
  arguments: (_
    (_
      name: (identifier) @variable.parameter)))

(lambda
  parameters: (_
    [
      (identifier) @variable.parameter
      (_ left: (identifier) @variable.parameter)
      (_ name: (identifier) @variable.parameter)
    ]))

(binding
  name: (call
    arguments: (_
      [
        (identifier) @variable.parameter
        (_ left: (identifier) @variable.parameter)
      ])))

(call
  (operator) @function.builtin
  function: (identifier) @function.builtin)

(call
  function: (_
    property: (identifier) @function.method))

(call
  function: (_
    right: (identifier) @function))

(call
  function: (identifier) @function)

((identifier) @constant
  (#match? @constant "^[A-Z][A-Z0-9_]+$"))

((identifier) @type
  (#match? @type "^[A-Z][a-z]"))

(member
  property: (identifier) @variable.other.member)

(branch
  pattern: (operator) @keyword.control.conditional)

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^`.doc]"))

[
  (comment)
  (unclosed_comment)
] @comment

(escape_sequence) @constant.character.escape

[
  (string)
  (raw_string)
] @string

(character) @constant.character

(null) @constant.builtin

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

((keyword) @keyword.control.import
  (#eq? @keyword.control.import "use"))

((keyword) @keyword.operator
  (#match? @keyword.operator "^(?:and|or|not|nand|nor|xor|as|cast|in|is|has)$"))

((keyword) @keyword.control.exception
  (#match? @keyword.control.exception "^(?:assert|check|panic|report)$"))

((keyword) @keyword.control.return
  (#match? @keyword.control.return "^(?:return|yield)$"))

((keyword) @keyword.control.repeat
  (#match? @keyword.control.repeat "^(?:loop|for|each|while|break)$"))

((keyword) @keyword.control.conditional
  (#match? @keyword.control.conditional "^(?:if|else|when|case|of|on|select)$"))

((keyword) @keyword.storage.type
  (#match? @keyword.storage.type "^(?:ali|imp|std|typ)$"))

((keyword) @keyword.function
  (#match? @keyword.function "^(?:fun|pro|log)$"))

(keyword) @keyword

(identifier) @variable

(keyword) @keyword

((keyword) @keyword.function
  (#match? @keyword.function "^(?:fun|pro|log)$"))

((keyword) @keyword.storage.type
  (#match? @keyword.storage.type "^(?:ali|imp|std|typ)$"))

((keyword) @keyword.control.conditional
  (#match? @keyword.control.conditional "^(?:if|else|when|case|of|on|select)$"))

((keyword) @keyword.control.repeat
  (#match? @keyword.control.repeat "^(?:loop|for|each|while|break)$"))

((keyword) @keyword.control.return
  (#match? @keyword.control.return "^(?:return|yield)$"))

((keyword) @keyword.control.exception
  (#match? @keyword.control.exception "^(?:assert|check|panic|report)$"))

((keyword) @keyword.operator
  (#match? @keyword.operator "^(?:and|or|not|nand|nor|xor|as|cast|in|is|has)$"))

((keyword) @keyword.control.import
  (#eq? @keyword.control.import "use"))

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

(null) @constant.builtin

(character) @constant.character

[
  (string)
  (raw_string)
] @string

(escape_sequence) @constant.character.escape

[
  (comment)
  (unclosed_comment)
] @comment

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^`.doc]"))

(branch
  pattern: (operator) @keyword.control.conditional)

(member
  property: (identifier) @variable.other.member)

((identifier) @type
  (#match? @type "^[A-Z][a-z]"))

((identifier) @constant
  (#match? @constant "^[A-Z][A-Z0-9_]+$"))

(call
  function: (identifier) @function)

(call
  function: (_
    right: (identifier) @function))

(call
  function: (_
    property: (identifier) @function.method))

(call
  (operator) @function.builtin
  function: (identifier) @function.builtin)

(binding
  name: (call
    arguments: (_
      [
        (identifier) @variable.parameter
        (_ left: (identifier) @variable.parameter)
      ])))

(lambda
  parameters: (_
    [
      (identifier) @variable.parameter
      (_ left: (identifier) @variable.parameter)
      (_ name: (identifier) @variable.parameter)
    ]))

(call
  arguments: (_
    (_
      name: (identifier) @variable.parameter)))

([
  (binding
    value: (_ "{" (_ name: (identifier) @variable.other.member (operator) @operator)))
  (binding
    value: (_ "{" (_ left: (identifier) @variable.other.member operator: (operator) @operator)))
  right: (_ "{" (_ left: (identifier) @variable.other.member operator: (operator) @operator))
]
  (#eq? @operator ":"))

[
  (binding
    name: (identifier)
    value: (_ "{" (_ name: (identifier) @variable.other.member)))
  right: (_ "{" (_ name: (identifier) @variable.other.member))
  (call
    arguments: (_ (_ "{" (_ name: (identifier) @variable.other.member))))
]

([
  type: (identifier) @type
  (_ type: (_ right: (identifier) @type))
  type: (index object: (identifier) @type)
  type: (index arguments: (_ (identifier) @type))
  type: (index arguments: (_ (_ object: (identifier) @type)))
  type: (index arguments: (_ (_ arguments: (_ (identifier) @type))))
  (_
    operator: (_) @operator
    right: [
      (identifier) @type
      (_ right: (identifier) @type)
      (_ object: (identifier) @type)
      (_ arguments: (_ (identifier) @type))
      (_ arguments: (_ (_ object: (identifier) @type)))
      (_ arguments: (_ (_ arguments: (_ (identifier) @type))))
    ])
  (lambda
    parameters: (_ (operator) @operator . (identifier) @type))
  receiver: (_ (identifier) @type)
  (_
    operator: (_) @keyword.operator
    right: (identifier) @type)
  (branch
    (keyword) @keyword.control.conditional
    pattern: (_ (identifier) @type))
]
  (#eq? @operator ":")
  (#match? @keyword.operator "^(?:as|cast)$")
  (#eq? @keyword.control.conditional "of"))

([
  type: (identifier) @type.builtin
  (_ type: (_ right: (identifier) @type.builtin))
  type: (index object: (identifier) @type.builtin)
  type: (index arguments: (_ (identifier) @type.builtin))
  type: (index arguments: (_ (_ object: (identifier) @type.builtin)))
  type: (index arguments: (_ (_ arguments: (_ (identifier) @type.builtin))))
  (_
    operator: (_) @operator
    right: [
      (identifier) @type.builtin
      (_ right: (identifier) @type.builtin)
      (_ object: (identifier) @type.builtin)
      (_ arguments: (_ (identifier) @type.builtin))
      (_ arguments: (_ (_ object: (identifier) @type.builtin)))
      (_ arguments: (_ (_ arguments: (_ (identifier) @type.builtin))))
    ])
  (lambda
    parameters: (_ (operator) @operator . (identifier) @type.builtin))
  receiver: (_ (identifier) @type.builtin)
  (_
    operator: (_) @keyword.operator
    right: (identifier) @type.builtin)
  (branch
    (keyword) @keyword.control.conditional
    pattern: (_ (identifier) @type.builtin))
]
  (#eq? @operator ":")
  (#match? @keyword.operator "^(?:as|cast)$")
  (#eq? @keyword.control.conditional "of")
  (#match? @type.builtin "^(?:any|arr|blk|blu|bol|bool|char|chn|chr|ent|err|ext|f32|f64|float|flt|i8|i16|i32|i64|i128|int|loc|mac|map|mat|mod|mul|nev|non|none|obj|opt|pkg|pro|ptr|rec|seq|set|std|str|tst|u8|u16|u32|u64|u128|uni|vec)$"))

(index
  arguments: (_
    (_
      operator: (operator) @operator
      right: (identifier) @variable))
  (#eq? @operator ":"))

(call
  parameters: (_
    [
      (identifier) @type
      (_ left: (identifier) @type)
    ]))

(_
  left: [
    (_ right: (identifier) @namespace)
    (identifier) @namespace
  ]
  operator: (operator) @operator
  (#eq? @operator "::"))

(binding
  type: (identifier) @type.builtin
  value: (_
    (declaration
      [
        (_ name: (identifier) @variable.other.member)
        (_ left: (identifier) @variable.other.member)
      ]))
  (#match? @type.builtin "^(?:blu|ent|obj|rec)$"))

options: (_
  (identifier) @keyword.storage.modifier)

(declaration
  (keyword) @keyword
  [
    (_ name: (identifier) @constant)
    (_ left: (identifier) @constant)
  ]
  (#eq? @keyword "con"))

(declaration
  (keyword) @keyword
  [
    (_ name: (identifier) @namespace)
    (_ left: (identifier) @namespace)
  ]
  (#match? @keyword "^(?:def|seg)$"))

(declaration
  (keyword) @keyword.control.import
  [
    (identifier) @namespace
    (_ name: (identifier) @namespace)
  ]
  (#eq? @keyword.control.import "use"))

(binding
  name: (identifier) @function
  value: (lambda))

(binding
  name: (call
    function: [
      (identifier)
      (character)
      (string)
      (raw_string)
    ] @function))

(declaration
  receiver: (group)
  (binding
    name: (call
      function: (identifier) @function.method)))

(declaration
  (keyword) @keyword.storage.type
  [
    (identifier) @type
    (_ name: (identifier) @type)
    (_ left: (identifier) @type)
    (_ name: (_ function: (identifier) @type arguments: (_ (identifier)? @type)))
    (_ left: (_ function: (identifier) @type))
    (_ "(" (_ name: (identifier) @type))
    (_ "(" (_ left: (identifier) @type))
  ]
  (#match? @keyword.storage.type "^(?:ali|imp|std|typ)$"))

((identifier) @variable.builtin
  (#match? @variable.builtin "^(?:self|this)$"))
