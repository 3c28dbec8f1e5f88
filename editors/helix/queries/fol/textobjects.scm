; Generated from grammars/fol/queries/textobjects.scm by `make generate`. Do not edit.

((declaration
  (keyword) @_keyword) @function.around
  (#any-of? @_keyword "fun" "pro" "log"))

((declaration
  (keyword) @_keyword
  (binding
    value: (_ "{" _+ @function.inside "}")))
  (#any-of? @_keyword "fun" "pro" "log"))

((declaration
  (keyword) @_keyword
  (binding
    value: (_) @function.inside))
  (#any-of? @_keyword "fun" "pro" "log")
  (#not-match? @function.inside "^[{]"))

(lambda) @function.around

(binding
  value: (lambda)) @function.around

(lambda
  body: (_ "{" _+ @function.inside "}"))

((lambda
  body: (_) @function.inside)
  (#not-match? @function.inside "^[{]"))

((declaration
  (keyword) @_keyword) @class.around
  (#any-of? @_keyword "typ" "ali" "imp" "std" "seg" "def"))

((declaration
  (keyword) @_keyword
  (binding
    value: (_ "{" _+ @class.inside "}")))
  (#any-of? @_keyword "typ" "imp" "std" "seg" "def"))

(arguments
  (_) @parameter.inside)

(call
  arguments: (_
    (_) @parameter.around
    .
    ["," ";"] @parameter.around))

(call
  arguments: (_
    ["," ";"] @parameter.around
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
    ["," ";"] @parameter.around))

(index
  arguments: (_
    ["," ";"] @parameter.around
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
  parameters: (_
    "("
    (_) @parameter.inside))

(lambda
  parameters: (_
    (_) @parameter.around
    .
    ["," ";"] @parameter.around))

(lambda
  parameters: (_
    ["," ";"] @parameter.around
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

(comment) @comment.inside @comment.around
