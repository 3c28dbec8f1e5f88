; Generated from grammars/fol/queries/tags.scm by `make generate`. Do not edit.

((declaration
  (keyword) @_word
  !receiver
  (binding
    name: (call
      function: (_) @name))) @definition.function
  (#match? @_word "^(?:fun|pro|log)$"))

(declaration
  receiver: (group)
  (binding
    name: (call
      function: (_) @name))) @definition.function

((declaration
  (keyword) @_word
  (binding
    name: (identifier) @name
    value: (lambda))) @definition.function
  (#match? @_word "^(?:var|let|con|lab)$"))

((declaration
  (keyword) @_word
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
  (#match? @_word "^(?:typ|imp)$"))

((declaration
  (keyword) @_word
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
  (#eq? @_word "ali"))

((declaration
  (keyword) @_word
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
  (#eq? @_word "std"))

((declaration
  (keyword) @_word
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
  (#match? @_word "^(?:def|seg)$"))

((declaration
  (keyword) @_word
  (group
    [
      (binding
        name: (identifier) @name)
      (expression
        left: (identifier) @name)
    ] @definition.class))
  (#eq? @_word "typ"))

((declaration
  (keyword) @_word
  (binding
    value: (block
      [
        (binding
          name: (identifier) @name)
        (expression
          left: (identifier) @name)
      ] @definition.field)))
  (#match? @_word "^(?:typ|std)$"))

((declaration
  (keyword) @_word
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
  (#match? @_word "^(?:typ|std)$")
  (#match? @definition.field "^[^a-z]?(var|let|con|lab)"))

((source_file
  (declaration
    (keyword) @_word
    [
      (binding
        name: (identifier) @name
        value: (_ !parameters))
      (expression
        left: (identifier) @name)
      (identifier) @name
    ] @definition.constant))
  (#eq? @_word "con"))

((source_file
  (declaration
    (keyword) @_word
    [
      (binding
        name: (identifier) @name
        value: (_ !parameters))
      (expression
        left: (identifier) @name)
      (identifier) @name
    ] @definition.constant))
  (#match? @_word "^(?:var|let|lab)$"))

(call
  function: [
    (identifier) @name
    (member
      property: (identifier) @name)
    (expression
      right: (identifier) @name)
  ]) @reference.call
