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

((keyword) @keyword.conditional
  (#any-of? @keyword.conditional "if" "then" "else" "case" "of"))

((keyword) @keyword.import
  (#any-of? @keyword.import "from" "import" "export" "as" "hiding" "polyglot"))

((keyword) @keyword.type
  (#eq? @keyword.type "type"))

((keyword) @keyword.modifier
  (#any-of? @keyword.modifier "foreign" "private"))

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

(integer) @number

(float) @number.float

(boolean) @boolean

; A string is captured piece by piece, so that the code in its splices is not part of it.
[
  "\""
  "'"
  "\"\"\""
  "'''"
  (string_content)
] @string

(escape_sequence) @string.escape

"`" @punctuation.special

(comment) @spell @comment

(metadata) @comment

((comment) @comment.documentation
  (#match? @comment.documentation "^##"))

; Names in use

property: (identifier) @variable.member

function: (identifier) @function.call

function: (_
  property: (identifier) @function.method.call)

; A method with no object yet: `.name`.
(_
  operator: (_) @operator
  right: (identifier) @variable.member
  (#eq? @operator "."))

; Parameters: `x`, `x:T`, `~x` and `~x:T`, each also in parentheses.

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

; Those of `x y -> e`, and the names that an arm such as `Some x -> e` binds.
parameters: (call
  (identifier) @variable.parameter)

(branch
  pattern: (_
    left: (identifier) @variable.parameter))

; A named argument, or a parameter with a default.
(call
  arguments: [
    (_ name: (identifier) @variable.parameter)
    (_ name: (_ left: (identifier) @variable.parameter))
    (_ name: (_ !left right: (identifier) @variable.parameter))
    (_ name: (_ left: (_ right: (identifier) @variable.parameter)))
    (_ (_ name: (identifier) @variable.parameter))
    (_ (_ name: (_ right: (identifier) @variable.parameter)))
  ])

; Types and constructors

((identifier) @type
  (#match? @type "^[A-Z]"))

(member
  property: (identifier) @constructor
  (#match? @constructor "^[A-Z]"))

; A constructor whose type is inferred: `..Auto`.
(_
  operator: (_) @operator
  right: (identifier) @constructor
  (#eq? @operator ".."))

; Where a type stands, a name needs no capital, and `A.B` is no constructor.
(binding
  type: [
    (identifier) @type
    (_ property: (identifier) @type)
    (_ arguments: (identifier) @type)
  ])

; An arrow makes an expression only in a type.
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
  (#any-of? @operator ":" "->"))

((identifier) @constant.builtin
  (#eq? @constant.builtin "Nothing"))

; Functions. Outside a body, even a binding with no parameter is one.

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

; The bindings of a file, and their signatures.
(source_file
  [
    (binding name: (identifier) @function)
    (_ left: (identifier) @function operator: (operator) @operator)
    (_ left: (_ property: (_) @function.method) operator: (operator) @operator)
  ]
  (#eq? @operator ":"))

; After `private` or `foreign`.
(declaration
  (binding
    name: (identifier) @function))

; In a body, a signature is a function's if its type has an arrow.
(block
  (_
    left: (identifier) @function
    right: (_ operator: (operator) @operator))
  (#eq? @operator "->"))

; A method outside its type: `T.name self = e`.
(binding
  name: [
    (_ property: (_) @function.method)
    (_ function: (_ property: (_) @function.method))
  ])

; Type definitions. Only `type` declares a name with a block of members under it.

(declaration
  (keyword) @keyword.type
  [
    (identifier) @type.definition
    (_ function: (identifier) @type.definition)
    (expression . [(identifier) @type.definition (_ function: (identifier) @type.definition)])
  ]
  (#eq? @keyword.type "type"))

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
        ; A constructor's fields.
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

(_
  !left
  operator: (_) @attribute
  name: (identifier) @attribute)

; Imports

(declaration
  language: (identifier) @label)

; What `import A.B.C` names is most often a type.
(declaration
  (_ property: (identifier) @type))

(declaration
  (_ object: (identifier) @module))

; The path before it, or before a clause. A query cannot recurse, so this takes the last seven names.
(declaration
  (_
    !operator
    .
    (member [(identifier) @module
      (_ [(identifier) @module
        (_ [(identifier) @module
          (_ [(identifier) @module
            (_ [(identifier) @module
              (_ [(identifier) @module
                (_ (identifier) @module)])])])])])])))

(declaration
  (_
    (keyword)
    .
    (identifier) @keyword.import)
  (#eq? @keyword.import "all"))
