; tree-sitter.json does not list this file: `tree-sitter tags` would refuse the kinds after local.definition.

[
  (source_file)
  (block)
] @local.scope

(declaration
  [
    (identifier) @local.definition.var
    (binding
      name: (identifier) @local.definition.var)
  ])

(binding
  name: (identifier) @local.definition.var
  operator: ":=")

; Each place of a use is listed, so that a member or a named argument is not taken for a variable.
(arguments
  (identifier) @local.reference)

(group
  (identifier) @local.reference)

(conditional
  (identifier) @local.reference)

(expression
  (identifier) @local.reference)

(binding
  value: (identifier) @local.reference)

(index
  object: (identifier) @local.reference)

(member
  object: (identifier) @local.reference)
