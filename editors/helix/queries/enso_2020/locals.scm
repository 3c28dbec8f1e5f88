; Generated from grammars/enso/queries/locals.scm by `make generate`. Do not edit.

[
  (source_file)
  (block)
  (lambda)
  (branch)
] @local.scope

(binding
  name: (call)) @local.scope

((_
  name: (_
    arguments: [
      (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
      (_
        !left
        right: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
      (_
        left: [
          (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
          (_
            !left
            right: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
        ])
      (_
        name: [
          (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
          (_
            !left
            right: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
          (_
            left: [
              (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
              (_
                !left
                right: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
            ])
        ])
    ]))
  (#match? @local.definition "^[a-z]")
  (#not-eq? @local.definition "self"))

((_
  name: (_
    arguments: (group
      [
        (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
        (_
          !left
          right: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
        (_
          left: [
            (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
            (_
              !left
              right: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
          ])
        (_
          name: [
            (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
            (_
              !left
              right: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
            (_
              left: [
                (identifier) @local.definition @local.definition.variable.parameter @variable.parameter
                (_
                  !left
                  right: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
              ])
          ])
      ])))
  (#match? @local.definition "^[a-z]")
  (#not-eq? @local.definition "self"))

((lambda
  parameters: (identifier) @local.definition @local.definition.variable.parameter @variable.parameter)
  (#match? @local.definition "^[a-z]")
  (#not-eq? @local.definition "self"))

([
  (source_file (_) @local.reference)
  (block (_) @local.reference)
  (group (_) @local.reference)
  (vector (_) @local.reference)
  (interpolation (_) @local.reference)
]
  (#match? @local.reference "^[A-Za-z_][A-Za-z0-9_]*$"))

(conditional
  (identifier) @local.reference)

(match
  (identifier) @local.reference)

(call
  (identifier) @local.reference)

(expression
  left: (identifier) @local.reference)

(expression
  left: (_)
  right: (identifier) @local.reference)

(binding
  value: (identifier) @local.reference)

(lambda
  body: (identifier) @local.reference)

(branch
  body: (identifier) @local.reference)

(member
  object: (identifier) @local.reference)
