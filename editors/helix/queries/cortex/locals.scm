; Generated from queries/cortex/locals.scm by `make generate`. Do not edit.

[
  (source_file)
  (block)
  (lambda)
  (branch)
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
      ])))
  (#match? @local.definition "^[a-z]")
  (#not-eq? @local.definition "self"))

((lambda
  parameters: [
    (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
    (_
      "("
      [
        (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
        (_
          left: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
      ])
  ])
  (#match? @local.definition "^[a-z]")
  (#not-eq? @local.definition "self")
  (#not-eq? @local.definition "otherwise"))

([
  (source_file (_) @local.reference)
  (block (_) @local.reference)
  (arguments (_) @local.reference)
  (group (_) @local.reference)
  (vector (_) @local.reference)
  (interpolation (_) @local.reference)
]
  (#match? @local.reference "^[A-Za-z_][A-Za-z0-9_]*$"))

(conditional
  (identifier) @local.reference)

(match
  (identifier) @local.reference)

(loop
  subject: (identifier) @local.reference)

(loop
  condition: (identifier) @local.reference)

(expression
  (identifier) @local.reference)

(binding
  value: (identifier) @local.reference)

(lambda
  body: (identifier) @local.reference)

(branch
  guard: (identifier) @local.reference)

(branch
  body: (identifier) @local.reference)

(call
  function: (identifier) @local.reference)

(index
  object: (identifier) @local.reference)

(member
  object: (identifier) @local.reference)
