; Generated from grammars/fol/queries/locals.scm by `make generate`. Do not edit.

[
  (source_file)
  (block)
  (lambda)
  (loop)
] @local.scope

(binding
  name: (call)) @local.scope

((binding
  name: (call
    arguments: (_
      [
        (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
        (expression
          left: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
        (binding
          name: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
      ])))
  (#match? @local.definition "^[a-z]")
  (#not-eq? @local.definition "self"))

((_
  parameters: (_
    "("
    [
      (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
      (_
        left: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
      (_
        name: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
    ]))
  (#match? @local.definition "^[a-z]")
  (#not-eq? @local.definition "self"))

([
  (source_file (_) @local.reference)
  (block (_) @local.reference)
  (arguments (_) @local.reference)
  (group (_) @local.reference)
]
  (#match? @local.reference "^[A-Za-z_][A-Za-z0-9_]*$"))

(expression
  (identifier) @local.reference)

(binding
  value: (identifier) @local.reference)

(lambda
  body: (identifier) @local.reference)

(branch
  (identifier) @local.reference)

(call
  value: (identifier) @local.reference)

(index
  object: (identifier) @local.reference)

(member
  object: (identifier) @local.reference)
