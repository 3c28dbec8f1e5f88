; Generated from grammars/blackboard/queries/locals.scm by `make generate`. Do not edit.

[
  (source_file)
  (block)
] @local.scope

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
