; Generated from grammars/blackboard/queries/tags.scm by `make generate`. Do not edit.

(declaration
  (expression
    .
    (_) @name
    .
    (block))) @definition.module

(declaration
  [
    (identifier) @name
    (binding
      name: (identifier) @name
      operator: "=")
  ] @definition.constant)

(declaration
  (block
    [
      (identifier) @name
      (binding
        name: (identifier) @name
        operator: "=")
    ] @definition.constant))

(binding
  name: (identifier) @name
  operator: ":=") @definition.constant

(call
  function: [
    (identifier) @name
    (member
      property: (identifier) @name)
  ]) @reference.call
