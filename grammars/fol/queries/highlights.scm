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
  (#any-of? @keyword.function "fun" "pro" "log"))

((keyword) @keyword.type
  (#any-of? @keyword.type "ali" "imp" "std" "typ"))

((keyword) @keyword.conditional
  (#any-of? @keyword.conditional "if" "else" "when" "case" "of" "on" "select"))

((keyword) @keyword.repeat
  (#any-of? @keyword.repeat "loop" "for" "each" "while" "break"))

((keyword) @keyword.return
  (#any-of? @keyword.return "return" "yield"))

((keyword) @keyword.exception
  (#any-of? @keyword.exception "assert" "check" "panic" "report"))

((keyword) @keyword.operator
  (#any-of? @keyword.operator "and" "or" "not" "nand" "nor" "xor" "as" "cast" "in" "is" "has"))

((keyword) @keyword.import
  (#eq? @keyword.import "use"))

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

(null) @constant.builtin

(character) @character

[
  (string)
  (raw_string)
] @string

(escape_sequence) @string.escape

[
  (comment)
  (unclosed_comment)
] @spell @comment

((comment) @comment.documentation
  (#match? @comment.documentation "^`.doc]"))

; The default arm.
(branch
  pattern: (operator) @keyword.conditional)

; Names in use

(member
  property: (identifier) @variable.member)

((identifier) @type
  (#match? @type "^[A-Z][a-z]"))

((identifier) @constant
  (#match? @constant "^[A-Z][A-Z0-9_]+$"))

(call
  function: (identifier) @function.call)

(call
  function: (_
    right: (identifier) @function.call))

(call
  function: (_
    property: (identifier) @function.method.call))

; An intrinsic: `.echo(x)`.
(call
  (operator) @function.builtin
  function: (identifier) @function.builtin)

; Parameters and named arguments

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

; Fields

; In braces, only a field has a type and no keyword.
([
  (binding
    value: (_ "{" (_ name: (identifier) @variable.member (operator) @operator)))
  (binding
    value: (_ "{" (_ left: (identifier) @variable.member operator: (operator) @operator)))
  right: (_ "{" (_ left: (identifier) @variable.member operator: (operator) @operator))
]
  (#eq? @operator ":"))

; A record as a value: `{x = 1}`.
[
  (binding
    name: (identifier)
    value: (_ "{" (_ name: (identifier) @variable.member)))
  right: (_ "{" (_ name: (identifier) @variable.member))
  (call
    arguments: (_ (_ "{" (_ name: (identifier) @variable.member))))
]

; Types. Their places are listed twice, since `set` and `str` are built-in types only where a type stands.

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
    (keyword) @keyword.conditional
    pattern: (_ (identifier) @type))
]
  (#eq? @operator ":")
  (#any-of? @keyword.operator "as" "cast")
  (#eq? @keyword.conditional "of"))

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
    (keyword) @keyword.conditional
    pattern: (_ (identifier) @type.builtin))
]
  (#eq? @operator ":")
  (#any-of? @keyword.operator "as" "cast")
  (#eq? @keyword.conditional "of")
  (#any-of? @type.builtin
    "any" "arr" "blk" "blu" "bol" "bool" "char" "chn" "chr" "ent" "err" "ext" "f32" "f64" "float" "flt" "i8" "i16"
    "i32" "i64" "i128" "int" "loc" "mac" "map" "mat" "mod" "mul" "nev" "non" "none" "obj" "opt" "pkg" "pro" "ptr"
    "rec" "seq" "set" "std" "str" "tst" "u8" "u16" "u32" "u64" "u128" "uni" "vec"))

; The colon of a slice leads to no type.
(index
  arguments: (_
    (_
      operator: (operator) @operator
      right: (identifier) @variable))
  (#eq? @operator ":"))

; Generics: the `T` of `fun f(T: any)(x: T)`.
(call
  parameters: (_
    [
      (identifier) @type
      (_ left: (identifier) @type)
    ]))

; All but the last name of a path.
(_
  left: [
    (_ right: (identifier) @module)
    (identifier) @module
  ]
  operator: (operator) @operator
  (#eq? @operator "::"))

; Definitions

; A field with a keyword.
(binding
  type: (identifier) @type.builtin
  value: (_
    (declaration
      [
        (_ name: (identifier) @variable.member)
        (_ left: (identifier) @variable.member)
      ]))
  (#any-of? @type.builtin "blu" "ent" "obj" "rec"))

options: (_
  (identifier) @keyword.modifier)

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
    (_ name: (identifier) @module)
    (_ left: (identifier) @module)
  ]
  (#any-of? @keyword "def" "seg"))

(declaration
  (keyword) @keyword.import
  [
    (identifier) @module
    (_ name: (identifier) @module)
  ]
  (#eq? @keyword.import "use"))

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
  (keyword) @keyword.type
  [
    (identifier) @type.definition
    (_ name: (identifier) @type.definition)
    (_ left: (identifier) @type.definition)
    (_ name: (_ function: (identifier) @type.definition arguments: (_ (identifier)? @type)))
    (_ left: (_ function: (identifier) @type.definition))
    (_ "(" (_ name: (identifier) @type.definition))
    (_ "(" (_ left: (identifier) @type.definition))
  ]
  (#any-of? @keyword.type "ali" "imp" "std" "typ"))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "this"))
