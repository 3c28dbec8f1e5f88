; Generated from queries/cortex/textobjects.scm by `make generate`. Do not edit.

(binding
  name: (call)
  operator: _) @function.around

(declaration
  (binding
    name: (call)
    !operator)) @function.around

((binding
  name: (call)
  value: (_ "{" @_awaited _+ @function.inside "}" @_awaited))
  (#not-eq? @_awaited ""))

((binding
  name: (call)
  value: (_) @function.inside)
  (#not-match? @function.inside "^[{]"))

(binding
  value: (lambda)) @function.around

([
  (source_file
    (_ parameters: (_) @_awaited body: (_) @_awaited) @function.around)
  (arguments
    (_ parameters: (_) @_awaited body: (_) @_awaited) @function.around)
  (group
    (_ parameters: (_) @_awaited body: (_) @_awaited) @function.around)
  (vector
    (_ parameters: (_) @_awaited body: (_) @_awaited) @function.around)
  (expression
    (_ parameters: (_) @_awaited body: (_) @_awaited) @function.around)
  (binding
    value: (_ parameters: (_) @_awaited body: (_) @_awaited) @function.around)
  (lambda
    body: (_ parameters: (_) @_awaited body: (_) @_awaited) @function.around)
  (binding
    value: (block
      (_ parameters: (_) @_awaited body: (_) @_awaited) @function.around))
]
  (#not-eq? @_awaited ""))

([
  (source_file
    (_ parameters: (_) @_awaited body: (_ "{" @_awaited _+ @function.inside "}" @_awaited)))
  (arguments
    (_ parameters: (_) @_awaited body: (_ "{" @_awaited _+ @function.inside "}" @_awaited)))
  (group
    (_ parameters: (_) @_awaited body: (_ "{" @_awaited _+ @function.inside "}" @_awaited)))
  (vector
    (_ parameters: (_) @_awaited body: (_ "{" @_awaited _+ @function.inside "}" @_awaited)))
  (expression
    (_ parameters: (_) @_awaited body: (_ "{" @_awaited _+ @function.inside "}" @_awaited)))
  (binding
    value: (_ parameters: (_) @_awaited body: (_ "{" @_awaited _+ @function.inside "}" @_awaited)))
  (lambda
    body: (_ parameters: (_) @_awaited body: (_ "{" @_awaited _+ @function.inside "}" @_awaited)))
  (binding
    value: (block
      (_ parameters: (_) @_awaited body: (_ "{" @_awaited _+ @function.inside "}" @_awaited))))
]
  (#not-eq? @_awaited ""))

(([
  (source_file
    (_ parameters: (_) @_awaited body: (_) @_awaited @function.inside))
  (arguments
    (_ parameters: (_) @_awaited body: (_) @_awaited @function.inside))
  (group
    (_ parameters: (_) @_awaited body: (_) @_awaited @function.inside))
  (vector
    (_ parameters: (_) @_awaited body: (_) @_awaited @function.inside))
  (expression
    (_ parameters: (_) @_awaited body: (_) @_awaited @function.inside))
  (binding
    value: (_ parameters: (_) @_awaited body: (_) @_awaited @function.inside))
  (lambda
    body: (_ parameters: (_) @_awaited body: (_) @_awaited @function.inside))
  (binding
    value: (block
      (_ parameters: (_) @_awaited body: (_) @_awaited @function.inside)))
]
  (#not-match? @function.inside "^[{]"))
  (#not-eq? @_awaited ""))

((declaration
  .
  (keyword) @_keyword) @class.around
  (#match? @_keyword "^(?:protocol|type)$"))

((declaration
  [
    (expression
      body: (_ "{" @_awaited _+ @class.inside "}" @_awaited))
    (binding
      value: (expression
        body: (_ "{" @_awaited _+ @class.inside "}" @_awaited)))
  ])
  (#not-eq? @_awaited ""))

(((declaration
  (keyword) @_keyword
  (binding
    value: (generic_type
      body: (_ "{" @_awaited _+ @class.inside "}" @_awaited))))
  (#match? @_keyword "^(?:type|alias)$"))
  (#not-eq? @_awaited ""))

(((declaration
  (keyword) @_keyword
  (binding
    value: (_ !body) @class.inside))
  (#match? @_keyword "^(?:type|alias)$"))
  (#not-eq? @_awaited ""))

(call
  arguments: (arguments
    (_) @parameter.inside))

(index
  arguments: (arguments
    (_) @parameter.inside))

((call
  arguments: (_
    (_) @_awaited @parameter.around
    .
    "," @_awaited @parameter.around))
  (#not-eq? @_awaited ""))

((call
  arguments: (_
    "," @_awaited @parameter.around
    .
    (_) @_awaited @parameter.around
    .
    ")" @_awaited))
  (#not-eq? @_awaited ""))

((call
  arguments: (_
    "(" @_awaited
    .
    (_) @_awaited @parameter.around
    .
    ")" @_awaited))
  (#not-eq? @_awaited ""))

((index
  arguments: (_
    (_) @_awaited @parameter.around
    .
    "," @_awaited @parameter.around))
  (#not-eq? @_awaited ""))

((index
  arguments: (_
    "," @_awaited @parameter.around
    .
    (_) @_awaited @parameter.around
    .
    "]" @_awaited))
  (#not-eq? @_awaited ""))

((index
  arguments: (_
    "[" @_awaited
    .
    (_) @_awaited @parameter.around
    .
    "]" @_awaited))
  (#not-eq? @_awaited ""))

(lambda
  parameters: (group
    (_) @parameter.inside))

((lambda
  parameters: (_
    (_) @_awaited @parameter.around
    .
    "," @_awaited @parameter.around))
  (#not-eq? @_awaited ""))

((lambda
  parameters: (_
    "," @_awaited @parameter.around
    .
    (_) @_awaited @parameter.around
    .
    ")" @_awaited))
  (#not-eq? @_awaited ""))

((lambda
  parameters: (_
    "(" @_awaited
    .
    (_) @_awaited @parameter.around
    .
    ")" @_awaited))
  (#not-eq? @_awaited ""))

(vector
  (_) @entry.inside @entry.around)

(comment) @comment.inside @comment.around
