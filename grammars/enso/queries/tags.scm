; No two patterns match one definition.
; A word that is only tested is captured as @local.reference, the one spare name that `tree-sitter tags` allows.

((declaration
  (keyword) @local.reference
  [
    (identifier) @name
    (call
      function: (identifier) @name)
    (expression
      .
      [
        (identifier) @name
        (call
          function: (identifier) @name)
      ])
  ]) @definition.class
  (#eq? @local.reference "type"))

; Only a type is a declaration of a line and a block.
((declaration
  (expression
    (block
      [
        (identifier) @name
        (call
          function: (identifier) @name)
      ] @definition.constructor)))
  (#match? @name "^[A-Z]"))

((declaration
  (keyword) @local.reference
  [
    (identifier) @name
    (call
      function: (identifier) @name)
  ]) @definition.constructor
  (#eq? @local.reference "private"))

((binding
  name: (call
    function: [
      (identifier)
      (operator)
    ] @name
    .
    arguments: (_) @local.reference)) @definition.method
  (#eq? @local.reference "self"))

((binding
  name: (call
    function: [
      (identifier)
      (operator)
    ] @name
    .
    arguments: (_) @local.reference)) @definition.function
  (#not-eq? @local.reference "self"))

; An extension, such as `Text.shout self = ...`.
(binding
  name: (call
    function: (member
      property: (_) @name))) @definition.method

(source_file
  (binding
    name: (member
      property: (_) @name)) @definition.method)

; Outside a function, a plain name is a function with no parameter.
(source_file
  (binding
    name: (identifier) @name) @definition.function)

; After `private` or `foreign`.
(declaration
  (binding
    name: [
      (identifier) @name
      (member
        property: (_) @name)
    ])) @definition.function

; In a type. Of all values only a lambda has parameters, and the next pattern takes that.
(declaration
  (expression
    (block
      (binding
        name: (identifier) @name
        value: (_ !parameters)) @definition.function)))

(block
  (binding
    name: (identifier) @name
    value: (lambda)) @definition.function)

; To Enso, a local name whose value is a block is a function too. The block of a type is in none of these fields.
[
  (_ value: (block (binding name: (identifier) @name value: (block)) @definition.function))
  (_ body: (block (binding name: (identifier) @name value: (block)) @definition.function))
  (_ consequence: (block (binding name: (identifier) @name value: (block)) @definition.function))
  (_ alternative: (block (binding name: (identifier) @name value: (block)) @definition.function))
  (_ arguments: (block (binding name: (identifier) @name value: (block)) @definition.function))
  (_ right: (block (binding name: (identifier) @name value: (block)) @definition.function))
]

(call
  function: [
    (identifier) @name
    (member
      property: (identifier) @name)
  ]) @reference.call
