; Generated from queries/cortex/tags.scm by `make generate`. Do not edit.

(declaration
  (binding
    name: (call
      function: (_) @name)
    !operator)) @definition.function

(binding
  name: (call
    function: (_) @name)
  operator: _) @definition.function

(declaration
  (binding
    name: [
      (identifier)
      (verbatim_symbol)
    ] @name
    value: (lambda))) @definition.function

(source_file
  (binding
    name: [
      (identifier)
      (verbatim_symbol)
    ] @name
    value: (lambda)) @definition.function)

(block
  (binding
    name: [
      (identifier)
      (verbatim_symbol)
    ] @name
    value: (lambda)) @definition.function)

((declaration
  (keyword) @_word
  (expression
    .
    (_) @name
    body: (block))) @definition.interface
  (#eq? @_word "protocol"))

((declaration
  (keyword) @_word
  (expression
    .
    (_) @name
    body: (block))) @definition.class
  (#eq? @_word "type"))

((declaration
  (keyword) @_word
  (binding
    name: [
      (identifier) @name
      (generic_type
        name: (identifier) @name)
    ])) @definition.type
  (#match? @_word "^(?:type|alias)$"))

((source_file
  (declaration
    (keyword) @_word
    (binding
      name: [
        (identifier)
        (verbatim_symbol)
      ] @name
      value: (_ !parameters))) @definition.constant)
  (#eq? @_word "const"))

((source_file
  (declaration
    (keyword) @_word
    [
      (binding
        name: [
          (identifier)
          (verbatim_symbol)
        ] @name
        value: (_ !parameters))
      (expression
        left: (identifier) @name)
      (identifier) @name
    ]) @definition.constant)
  (#eq? @_word "let"))

(source_file
  (binding
    name: [
      (identifier)
      (verbatim_symbol)
    ] @name
    value: (_ !parameters)) @definition.constant)

(call
  function: [
    (identifier) @name
    (member
      property: (identifier) @name)
  ]) @reference.call
