; Where a match captures several nodes under one name, the object runs from the first to the last.
; Brackets are matched as `_` and their tokens. Their kind in its place takes many times longer to compile.

(binding
  name: (call)
  operator: _) @function.outer

; With its keyword: function, get or set.
(declaration
  (binding
    name: (call)
    !operator)) @function.outer

(binding
  name: (call)
  value: (_ "{" _+ @function.inner "}"))

((binding
  name: (call)
  value: (_) @function.inner)
  (#not-match? @function.inner "^[{]"))

(binding
  value: (lambda)) @function.outer

; An arm of a match is a lambda too, but no function. So each place of a true lambda is listed.
; Only a lambda has both parameters and a body.
[
  (source_file
    (_ parameters: (_) body: (_)) @function.outer)
  (arguments
    (_ parameters: (_) body: (_)) @function.outer)
  (group
    (_ parameters: (_) body: (_)) @function.outer)
  (vector
    (_ parameters: (_) body: (_)) @function.outer)
  (expression
    (_ parameters: (_) body: (_)) @function.outer)
  (binding
    value: (_ parameters: (_) body: (_)) @function.outer)
  (lambda
    body: (_ parameters: (_) body: (_)) @function.outer)
  (binding
    value: (block
      (_ parameters: (_) body: (_)) @function.outer))
]

[
  (source_file
    (_ parameters: (_) body: (_ "{" _+ @function.inner "}")))
  (arguments
    (_ parameters: (_) body: (_ "{" _+ @function.inner "}")))
  (group
    (_ parameters: (_) body: (_ "{" _+ @function.inner "}")))
  (vector
    (_ parameters: (_) body: (_ "{" _+ @function.inner "}")))
  (expression
    (_ parameters: (_) body: (_ "{" _+ @function.inner "}")))
  (binding
    value: (_ parameters: (_) body: (_ "{" _+ @function.inner "}")))
  (lambda
    body: (_ parameters: (_) body: (_ "{" _+ @function.inner "}")))
  (binding
    value: (block
      (_ parameters: (_) body: (_ "{" _+ @function.inner "}"))))
]

([
  (source_file
    (_ parameters: (_) body: (_) @function.inner))
  (arguments
    (_ parameters: (_) body: (_) @function.inner))
  (group
    (_ parameters: (_) body: (_) @function.inner))
  (vector
    (_ parameters: (_) body: (_) @function.inner))
  (expression
    (_ parameters: (_) body: (_) @function.inner))
  (binding
    value: (_ parameters: (_) body: (_) @function.inner))
  (lambda
    body: (_ parameters: (_) body: (_) @function.inner))
  (binding
    value: (block
      (_ parameters: (_) body: (_) @function.inner)))
]
  (#not-match? @function.inner "^[{]"))

((declaration
  .
  (keyword) @_keyword) @class.outer
  (#any-of? @_keyword "protocol" "type"))

(declaration
  [
    (expression
      body: (_ "{" _+ @class.inner "}"))
    (binding
      value: (expression
        body: (_ "{" _+ @class.inner "}")))
  ])

((declaration
  (keyword) @_keyword
  (binding
    value: (generic_type
      body: (_ "{" _+ @class.inner "}"))))
  (#any-of? @_keyword "type" "alias"))

; A type with no braces, such as a sum of variants.
((declaration
  (keyword) @_keyword
  (binding
    value: (_ !body) @class.inner))
  (#any-of? @_keyword "type" "alias"))

[
  (conditional)
  (match)
] @conditional.outer

(conditional
  consequence: (_ "{" _+ @conditional.inner "}"))

((conditional
  consequence: (_) @conditional.inner)
  (#not-match? @conditional.inner "^[{]"))

(conditional
  alternative: (_ "{" _+ @conditional.inner "}"))

((conditional
  alternative: (_) @conditional.inner)
  (#not-match? @conditional.inner "^[{]"))

(match
  body: (_ "{" _+ @conditional.inner "}"))

(loop) @loop.outer

(loop
  body: (_ "{" _+ @loop.inner "}"))

(call) @call.outer

(call
  arguments: (_ "(" _+ @call.inner ")"))

(call
  arguments: (arguments
    (_) @parameter.inner))

(index
  arguments: (arguments
    (_) @parameter.inner))

; A parameter takes the comma after it. The last one takes the comma before it.
(call
  arguments: (_
    (_) @parameter.outer
    .
    "," @parameter.outer))

(call
  arguments: (_
    "," @parameter.outer
    .
    (_) @parameter.outer
    .
    ")"))

(call
  arguments: (_
    "("
    .
    (_) @parameter.outer
    .
    ")"))

(index
  arguments: (_
    (_) @parameter.outer
    .
    "," @parameter.outer))

(index
  arguments: (_
    "," @parameter.outer
    .
    (_) @parameter.outer
    .
    "]"))

(index
  arguments: (_
    "["
    .
    (_) @parameter.outer
    .
    "]"))

(lambda
  parameters: (group
    (_) @parameter.inner))

(lambda
  parameters: (_
    (_) @parameter.outer
    .
    "," @parameter.outer))

(lambda
  parameters: (_
    "," @parameter.outer
    .
    (_) @parameter.outer
    .
    ")"))

(lambda
  parameters: (_
    "("
    .
    (_) @parameter.outer
    .
    ")"))

(vector
  (_) @entry.inner @entry.outer)

[
  (integer)
  (float)
] @number.inner

(binding
  name: (_) @assignment.lhs
  operator: _
  value: (_) @assignment.inner @assignment.rhs) @assignment.outer

(block) @block.outer

(comment) @comment.inner @comment.outer
