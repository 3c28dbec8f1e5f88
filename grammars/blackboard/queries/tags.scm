; No two patterns match one definition.

; A namespace.
(declaration
  (expression
    .
    (_) @name
    .
    (block))) @definition.module

; One declaration may hold several names, so each is a definition without the keywords.
(declaration
  [
    (identifier) @name
    (binding
      name: (identifier) @name
      operator: "=")
  ] @definition.variable)

; A group of names, as in `in int { a = 1; b; }`.
(declaration
  (block
    [
      (identifier) @name
      (binding
        name: (identifier) @name
        operator: "=")
    ] @definition.variable))

(binding
  name: (identifier) @name
  operator: ":=") @definition.variable

(call
  function: [
    (identifier) @name
    (member
      property: (identifier) @name)
  ]) @reference.call
