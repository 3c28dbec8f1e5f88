; Generated from queries/cortex/textobjects.scm by `make generate`. Do not edit.

(binding
  name: (call)
  operator: _) @function.around

(declaration
  (binding
    name: (call)
    !operator)) @function.around

(binding
  name: (call)
  value: (_ "{" _+ @function.inside "}"))

((binding
  name: (call)
  value: (_) @function.inside)
  (#not-match? @function.inside "^[{]"))

(binding
  value: (lambda)) @function.around

[
  (source_file
    (_ parameters: (_) body: (_)) @function.around)
  (arguments
    (_ parameters: (_) body: (_)) @function.around)
  (group
    (_ parameters: (_) body: (_)) @function.around)
  (vector
    (_ parameters: (_) body: (_)) @function.around)
  (expression
    (_ parameters: (_) body: (_)) @function.around)
  (binding
    value: (_ parameters: (_) body: (_)) @function.around)
  (lambda
    body: (_ parameters: (_) body: (_)) @function.around)
  (binding
    value: (block
      (_ parameters: (_) body: (_)) @function.around))
]

[
  (source_file
    (_ parameters: (_) body: (_ "{" _+ @function.inside "}")))
  (arguments
    (_ parameters: (_) body: (_ "{" _+ @function.inside "}")))
  (group
    (_ parameters: (_) body: (_ "{" _+ @function.inside "}")))
  (vector
    (_ parameters: (_) body: (_ "{" _+ @function.inside "}")))
  (expression
    (_ parameters: (_) body: (_ "{" _+ @function.inside "}")))
  (binding
    value: (_ parameters: (_) body: (_ "{" _+ @function.inside "}")))
  (lambda
    body: (_ parameters: (_) body: (_ "{" _+ @function.inside "}")))
  (binding
    value: (block
      (_ parameters: (_) body: (_ "{" _+ @function.inside "}"))))
]

([
  (source_file
    (_ parameters: (_) body: (_) @function.inside))
  (arguments
    (_ parameters: (_) body: (_) @function.inside))
  (group
    (_ parameters: (_) body: (_) @function.inside))
  (vector
    (_ parameters: (_) body: (_) @function.inside))
  (expression
    (_ parameters: (_) body: (_) @function.inside))
  (binding
    value: (_ parameters: (_) body: (_) @function.inside))
  (lambda
    body: (_ parameters: (_) body: (_) @function.inside))
  (binding
    value: (block
      (_ parameters: (_) body: (_) @function.inside)))
]
  (#not-match? @function.inside "^[{]"))

((declaration
  .
  (keyword) @_keyword) @class.around
  (#any-of? @_keyword "protocol" "type"))

(declaration
  [
    (expression
      body: (_ "{" _+ @class.inside "}"))
    (binding
      value: (expression
        body: (_ "{" _+ @class.inside "}")))
  ])

((declaration
  (keyword) @_keyword
  (binding
    value: (generic_type
      body: (_ "{" _+ @class.inside "}"))))
  (#any-of? @_keyword "type" "alias"))

((declaration
  (keyword) @_keyword
  (binding
    value: (_ !body) @class.inside))
  (#any-of? @_keyword "type" "alias"))

(call
  arguments: (arguments
    (_) @parameter.inside))

(index
  arguments: (arguments
    (_) @parameter.inside))

(call
  arguments: (_
    (_) @parameter.around
    .
    "," @parameter.around))

(call
  arguments: (_
    "," @parameter.around
    .
    (_) @parameter.around
    .
    ")"))

(call
  arguments: (_
    "("
    .
    (_) @parameter.around
    .
    ")"))

(index
  arguments: (_
    (_) @parameter.around
    .
    "," @parameter.around))

(index
  arguments: (_
    "," @parameter.around
    .
    (_) @parameter.around
    .
    "]"))

(index
  arguments: (_
    "["
    .
    (_) @parameter.around
    .
    "]"))

(lambda
  parameters: (group
    (_) @parameter.inside))

(lambda
  parameters: (_
    (_) @parameter.around
    .
    "," @parameter.around))

(lambda
  parameters: (_
    "," @parameter.around
    .
    (_) @parameter.around
    .
    ")"))

(lambda
  parameters: (_
    "("
    .
    (_) @parameter.around
    .
    ")"))

(vector
  (_) @entry.inside @entry.around)

(comment) @comment.inside @comment.around
