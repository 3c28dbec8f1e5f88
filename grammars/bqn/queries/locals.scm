; tree-sitter.json does not list this file: `tree-sitter tags` would refuse the kinds after local.definition.

[
  (source_file)
  (block)
] @local.scope

; The subjects of a header. A name of another role keeps the colour of its role.
((block
  header: [
    (_) @local.definition.parameter
    (_
      (identifier) @local.definition.parameter)
    (_
      (_
        (identifier) @local.definition.parameter))
  ])
  (#match? @local.definition.parameter "^[a-z][A-Za-z0-9_]*$"))

(binding
  name: [
    (identifier) @local.definition.var
    (_
      !object
      (identifier) @local.definition.var)
  ]
  operator: [
    "←"
    "⇐"
  ])

; A name in a list. To ask for an identifier here would add tenths of a second to the opening of a file.
([
  (source_file (_) @local.reference)
  (block (_) @local.reference)
  (group (_) @local.reference)
  (vector (_) @local.reference)
]
  (#match? @local.reference "^[A-Za-z_][A-Za-z0-9_]*$"))

; Each place of a use is listed, so that a member or a named argument is not taken for a variable.
(expression
  (identifier) @local.reference)

(modified
  (identifier) @local.reference)

(train
  (identifier) @local.reference)

(binding
  function: (identifier) @local.reference)

(binding
  value: (identifier) @local.reference)

(member
  object: (identifier) @local.reference)
