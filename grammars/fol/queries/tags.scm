; No two patterns match one definition.
; A word that is only tested is captured as @local.reference, the one spare name that `tree-sitter tags` allows.

((declaration
  (keyword) @local.reference
  !receiver
  (binding
    name: (call
      function: (_) @name))) @definition.function
  (#any-of? @local.reference "fun" "pro" "log"))

(declaration
  receiver: (group)
  (binding
    name: (call
      function: (_) @name))) @definition.method

((declaration
  (keyword) @local.reference
  (binding
    name: (identifier) @name
    value: (lambda))) @definition.function
  (#any-of? @local.reference "var" "let" "con" "lab"))

((declaration
  (keyword) @local.reference
  [
    (binding
      name: [
        (identifier) @name
        (call
          function: (identifier) @name)
      ])
    (expression
      left: [
        (identifier) @name
        (call
          function: (identifier) @name)
      ])
  ]) @definition.class
  (#any-of? @local.reference "typ" "imp"))

((declaration
  (keyword) @local.reference
  [
    (binding
      name: [
        (identifier) @name
        (call
          function: (identifier) @name)
      ])
    (expression
      left: [
        (identifier) @name
        (call
          function: (identifier) @name)
      ])
  ]) @definition.type
  (#eq? @local.reference "ali"))

((declaration
  (keyword) @local.reference
  [
    (binding
      name: [
        (identifier) @name
        (call
          function: (identifier) @name)
      ])
    (expression
      left: [
        (identifier) @name
        (call
          function: (identifier) @name)
      ])
  ]) @definition.interface
  (#eq? @local.reference "std"))

((declaration
  (keyword) @local.reference
  [
    (binding
      name: [
        (identifier) @name
        (call
          function: (identifier) @name)
      ])
    (expression
      left: [
        (identifier) @name
        (call
          function: (identifier) @name)
      ])
  ]) @definition.module
  (#any-of? @local.reference "def" "seg"))

; A group of types, as in `typ (A: int, B: str)`.
((declaration
  (keyword) @local.reference
  (group
    [
      (binding
        name: (identifier) @name)
      (expression
        left: (identifier) @name)
    ] @definition.class))
  (#eq? @local.reference "typ"))

((declaration
  (keyword) @local.reference
  (binding
    value: (block
      [
        (binding
          name: (identifier) @name)
        (expression
          left: (identifier) @name)
      ] @definition.field)))
  (#any-of? @local.reference "typ" "std"))

; Of all values, only a lambda has parameters.
((declaration
  (keyword) @local.reference
  (binding
    value: (block
      (declaration
        [
          (binding
            name: (identifier) @name
            value: (_ !parameters))
          (expression
            left: (identifier) @name)
          (identifier) @name
        ]) @definition.field)))
  (#any-of? @local.reference "typ" "std")
  (#match? @definition.field "^[^a-z]?(var|let|con|lab)"))

; One declaration may hold several names, so each is a definition without the keyword.
((source_file
  (declaration
    (keyword) @local.reference
    [
      (binding
        name: (identifier) @name
        value: (_ !parameters))
      (expression
        left: (identifier) @name)
      (identifier) @name
    ] @definition.constant))
  (#eq? @local.reference "con"))

((source_file
  (declaration
    (keyword) @local.reference
    [
      (binding
        name: (identifier) @name
        value: (_ !parameters))
      (expression
        left: (identifier) @name)
      (identifier) @name
    ] @definition.variable))
  (#any-of? @local.reference "var" "let" "lab"))

(call
  function: [
    (identifier) @name
    (member
      property: (identifier) @name)
    (expression
      right: (identifier) @name)
  ]) @reference.call
