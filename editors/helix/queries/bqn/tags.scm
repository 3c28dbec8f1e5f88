; Generated from grammars/bqn/queries/tags.scm by `make generate`. Do not edit.

(binding
  name: (identifier
    [
      (function_name)
      (modifier1_name)
      (modifier2_name)
    ]) @name
  operator: [
    "←"
    "⇐"
  ]
  value: (_)) @definition.function

(binding
  name: (identifier
    [
      (function_name)
      (modifier1_name)
      (modifier2_name)
    ]) @name
  operator: "↩"
  value: (block)) @definition.function

(binding
  name: (vector
    (identifier
      [
        (function_name)
        (modifier1_name)
        (modifier2_name)
      ]) @name @definition.function)
  operator: [
    "←"
    "⇐"
  ]
  value: (_))

((source_file
  (binding
    name: (identifier) @name
    operator: [
      "←"
      "⇐"
    ]
    value: (_)) @definition.constant)
  (#match? @name "^[a-zà-öø-þ]"))

((source_file
  (binding
    name: (vector
      (identifier) @name @definition.constant)
    operator: [
      "←"
      "⇐"
    ]
    value: (_)))
  (#match? @name "^[a-zà-öø-þ]"))

((block
  (binding
    name: (identifier) @name
    operator: "⇐"
    value: (_)) @definition.field)
  (#match? @name "^[a-zà-öø-þ]"))

(expression
  operator: [
    (identifier) @name
    (member
      property: (identifier) @name)
  ]) @reference.call
