; No two patterns match one definition.
; A word that is only tested is captured as @local.reference, the one spare name that `tree-sitter tags` allows.

; With its keyword: function, get or set.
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
  (keyword) @local.reference
  (expression
    .
    (_) @name
    body: (block))) @definition.interface
  (#eq? @local.reference "protocol"))

; A conformance is named by its whole head, such as `Circle is Shape`.
((declaration
  (keyword) @local.reference
  (expression
    .
    (_) @name
    body: (block))) @definition.class
  (#eq? @local.reference "type"))

((declaration
  (keyword) @local.reference
  (binding
    name: [
      (identifier) @name
      (generic_type
        name: (identifier) @name)
    ])) @definition.type
  (#any-of? @local.reference "type" "alias"))

; Of all values, only a lambda has parameters.
((source_file
  (declaration
    (keyword) @local.reference
    (binding
      name: [
        (identifier)
        (verbatim_symbol)
      ] @name
      value: (_ !parameters))) @definition.constant)
  (#eq? @local.reference "const"))

((source_file
  (declaration
    (keyword) @local.reference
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
    ]) @definition.variable)
  (#eq? @local.reference "let"))

(source_file
  (binding
    name: [
      (identifier)
      (verbatim_symbol)
    ] @name
    value: (_ !parameters)) @definition.variable)

(call
  function: [
    (identifier) @name
    (member
      property: (identifier) @name)
  ]) @reference.call
