; Generated from grammars/enso/queries/textobjects.scm by `make generate`. Do not edit.

(binding
  name: (call)
  value: (_) @function.inside) @function.around

(binding
  name: (identifier)
  value: (block) @function.inside) @function.around

[
  (source_file
    (binding
      name: [(identifier) (member)]
      value: (_) @function.inside) @function.around)
  (declaration
    (binding
      name: [(identifier) (member)]
      value: (_) @function.inside) @function.around)
  (declaration
    (expression
      (block
        (binding
          name: [(identifier) (member)]
          value: (_) @function.inside) @function.around)))
]

(block
  (binding
    value: (lambda)) @function.around)

[
  (source_file
    (lambda body: (_) @function.inside) @function.around)
  (call
    arguments: (lambda body: (_) @function.inside) @function.around)
  (group
    (lambda body: (_) @function.inside) @function.around)
  (vector
    (lambda body: (_) @function.inside) @function.around)
  (expression
    (lambda body: (_) @function.inside) @function.around)
  (lambda
    body: (lambda body: (_) @function.inside) @function.around)
  (binding
    value: (lambda body: (_) @function.inside) @function.around)
  (binding
    value: (block
      (lambda body: (_) @function.inside) @function.around))
]

((declaration
  (keyword) @_keyword) @class.around
  (#match? @_keyword "^(?:type)$"))

((declaration
  (keyword) @_keyword
  (expression
    (block) @class.inside))
  (#match? @_keyword "^(?:type)$"))

(call
  arguments: (_) @parameter.inside @parameter.around)

(vector
  (_) @entry.inside @entry.around)

(comment) @comment.inside @comment.around
