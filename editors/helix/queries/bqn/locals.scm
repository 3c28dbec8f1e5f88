; Generated from grammars/bqn/queries/locals.scm by `make generate`. Do not edit.

[
  (source_file)
  (block)
] @local.scope

((_
  header: [
    (_) @local.definition @local.definition.variable.parameter @variable.parameter
    (_
      (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
    (_
      (_
        (identifier) @local.definition @local.definition.variable.parameter @variable.parameter))
  ])
  (#match? @local.definition "^[a-z][A-Za-z0-9_]*$"))

([
  (source_file (_) @local.reference)
  (block (_) @local.reference)
  (group (_) @local.reference)
  (vector (_) @local.reference)
]
  (#match? @local.reference "^[A-Za-z_][A-Za-z0-9_]*$"))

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
