; tree-sitter.json does not list this file: `tree-sitter tags` would refuse the kinds after local.definition.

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
        (identifier) @local.definition.parameter
        (expression
          left: (identifier) @local.definition.parameter)
        (binding
          name: (identifier) @local.definition.parameter)
      ])))
  (#match? @local.definition.parameter "^[a-z]")
  (#not-eq? @local.definition.parameter "self"))

((lambda
  parameters: (_
    "("
    [
      (identifier) @local.definition.parameter
      (expression
        left: (identifier) @local.definition.parameter)
      (binding
        name: (identifier) @local.definition.parameter)
    ]))
  (#match? @local.definition.parameter "^[a-z]")
  (#not-eq? @local.definition.parameter "self"))

; The name of a function belongs to the scope around it.
((binding
  name: (call
    function: (identifier) @local.definition.function))
  (#set! definition.function.scope "parent"))

(declaration
  [
    (identifier) @local.definition.var
    (binding
      name: (identifier) @local.definition.var)
    (expression
      left: (identifier) @local.definition.var)
  ])

; A name in a list. To ask for an identifier here would add tenths of a second to the opening of a file.
([
  (source_file (_) @local.reference)
  (block (_) @local.reference)
  (arguments (_) @local.reference)
  (group (_) @local.reference)
]
  (#match? @local.reference "^[A-Za-z_][A-Za-z0-9_]*$"))

; Each place of a use is listed, so that a member or a named argument is not taken for a variable.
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
