; tree-sitter.json does not list this file: `tree-sitter tags` would refuse the kinds after local.definition.

[
  (source_file)
  (block)
  (lambda)
  (branch)
] @local.scope

(binding
  name: (call)) @local.scope

; A parameter may be lazy, as in `~x`, and have a type and a default.
((binding
  name: (call
    arguments: [
      (identifier) @local.definition.parameter
      (expression
        !left
        right: (identifier) @local.definition.parameter)
      (expression
        left: [
          (identifier) @local.definition.parameter
          (expression
            !left
            right: (identifier) @local.definition.parameter)
        ])
      (binding
        name: [
          (identifier) @local.definition.parameter
          (expression
            !left
            right: (identifier) @local.definition.parameter)
          (expression
            left: [
              (identifier) @local.definition.parameter
              (expression
                !left
                right: (identifier) @local.definition.parameter)
            ])
        ])
    ]))
  (#match? @local.definition.parameter "^[a-z]")
  (#not-eq? @local.definition.parameter "self"))

; The same in parentheses.
((binding
  name: (call
    arguments: (group
      [
        (identifier) @local.definition.parameter
        (expression
          !left
          right: (identifier) @local.definition.parameter)
        (expression
          left: [
            (identifier) @local.definition.parameter
            (expression
              !left
              right: (identifier) @local.definition.parameter)
          ])
        (binding
          name: [
            (identifier) @local.definition.parameter
            (expression
              !left
              right: (identifier) @local.definition.parameter)
            (expression
              left: [
                (identifier) @local.definition.parameter
                (expression
                  !left
                  right: (identifier) @local.definition.parameter)
              ])
          ])
      ])))
  (#match? @local.definition.parameter "^[a-z]")
  (#not-eq? @local.definition.parameter "self"))

((lambda
  parameters: (identifier) @local.definition.parameter)
  (#match? @local.definition.parameter "^[a-z]")
  (#not-eq? @local.definition.parameter "self"))

; The name of a function belongs to the scope around it.
((binding
  name: (call
    function: (identifier) @local.definition.function))
  (#set! definition.function.scope "parent"))

(block
  (binding
    name: (identifier) @local.definition.var))

(source_file
  (binding
    name: (identifier) @local.definition.function))

; A name in a list. To ask for an identifier here would add tenths of a second to the opening of a file.
([
  (source_file (_) @local.reference)
  (block (_) @local.reference)
  (group (_) @local.reference)
  (vector (_) @local.reference)
  (interpolation (_) @local.reference)
]
  (#match? @local.reference "^[A-Za-z_][A-Za-z0-9_]*$"))

; Each place of a use is listed, so that a member or a named argument is not taken for a variable.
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
