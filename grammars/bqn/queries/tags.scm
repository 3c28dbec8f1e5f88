; No two patterns match one definition. The spelling of a name gives its role, whatever its value.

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

; A function that was declared ahead gets its block later.
(binding
  name: (identifier
    [
      (function_name)
      (modifier1_name)
      (modifier2_name)
    ]) @name
  operator: "↩"
  value: (block)) @definition.function

; The functions of a list of names, such as `F‿G ← +‿-`.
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
    value: (_)) @definition.variable)
  (#match? @name "^[a-zà-öø-þ]"))

((source_file
  (binding
    name: (vector
      (identifier) @name @definition.variable)
    operator: [
      "←"
      "⇐"
    ]
    value: (_)))
  (#match? @name "^[a-zà-öø-þ]"))

; What a namespace exports.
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
