; Generated from grammars/enso/queries/tags.scm by `make generate`. Do not edit.

((declaration
  (keyword) @_word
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
  (#eq? @_word "type"))

((declaration
  (expression
    (block
      [
        (identifier) @name
        (call
          function: (identifier) @name)
      ] @definition.function)))
  (#match? @name "^[A-Z]"))

((declaration
  (keyword) @_word
  [
    (identifier) @name
    (call
      function: (identifier) @name)
  ]) @definition.function
  (#eq? @_word "private"))

((binding
  name: (call
    function: [
      (identifier)
      (operator)
    ] @name
    .
    arguments: (_) @_word)) @definition.function
  (#eq? @_word "self"))

((binding
  name: (call
    function: [
      (identifier)
      (operator)
    ] @name
    .
    arguments: (_) @_word)) @definition.function
  (#not-eq? @_word "self"))

(binding
  name: (call
    function: (member
      property: (_) @name))) @definition.function

(source_file
  (binding
    name: (member
      property: (_) @name)) @definition.function)

(source_file
  (binding
    name: (identifier) @name) @definition.function)

(declaration
  (binding
    name: [
      (identifier) @name
      (member
        property: (_) @name)
    ])) @definition.function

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
