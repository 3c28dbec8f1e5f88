; Generated from grammars/fol/queries/textobjects.scm by `make generate`. Do not edit.

((declaration
  (keyword) @_keyword) @function.around
  (#match? @_keyword "^(?:fun|pro|log)$"))

(((declaration
  (keyword) @_keyword
  (binding
    value: (_ "{" @_awaited _+ @function.inside "}" @_awaited)))
  (#match? @_keyword "^(?:fun|pro|log)$"))
  (#not-eq? @_awaited ""))

((declaration
  (keyword) @_keyword
  (binding
    value: (_) @function.inside))
  (#match? @_keyword "^(?:fun|pro|log)$")
  (#not-match? @function.inside "^[{]"))

(lambda) @function.around

(binding
  value: (lambda)) @function.around

((lambda
  body: (_ "{" @_awaited _+ @function.inside "}" @_awaited))
  (#not-eq? @_awaited ""))

((lambda
  body: (_) @function.inside)
  (#not-match? @function.inside "^[{]"))

((declaration
  (keyword) @_keyword) @class.around
  (#match? @_keyword "^(?:typ|ali|imp|std|seg|def)$"))

(((declaration
  (keyword) @_keyword
  (binding
    value: (_ "{" @_awaited _+ @class.inside "}" @_awaited)))
  (#match? @_keyword "^(?:typ|imp|std|seg|def)$"))
  (#not-eq? @_awaited ""))

(arguments
  (_) @parameter.inside)

((call
  arguments: (_
    (_) @_awaited @parameter.around
    .
    ["," @_awaited ";" @_awaited] @parameter.around))
  (#not-eq? @_awaited ""))

((call
  arguments: (_
    ["," @_awaited ";" @_awaited] @parameter.around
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
    ["," @_awaited ";" @_awaited] @parameter.around))
  (#not-eq? @_awaited ""))

((index
  arguments: (_
    ["," @_awaited ";" @_awaited] @parameter.around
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

((lambda
  parameters: (_
    "(" @_awaited
    (_) @_awaited @parameter.inside))
  (#not-eq? @_awaited ""))

((lambda
  parameters: (_
    (_) @_awaited @parameter.around
    .
    ["," @_awaited ";" @_awaited] @parameter.around))
  (#not-eq? @_awaited ""))

((lambda
  parameters: (_
    ["," @_awaited ";" @_awaited] @parameter.around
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

(comment) @comment.inside @comment.around
