; Where a match captures several nodes under one name, the object runs from the first to the last.
; Brackets are matched as `_` and their tokens. Their kind in its place takes many times longer to compile.

((declaration
  (keyword) @_keyword) @function.outer
  (#any-of? @_keyword "fun" "pro" "log"))

((declaration
  (keyword) @_keyword
  (binding
    value: (_ "{" _+ @function.inner "}")))
  (#any-of? @_keyword "fun" "pro" "log"))

((declaration
  (keyword) @_keyword
  (binding
    value: (_) @function.inner))
  (#any-of? @_keyword "fun" "pro" "log")
  (#not-match? @function.inner "^[{]"))

(lambda) @function.outer

(binding
  value: (lambda)) @function.outer

(lambda
  body: (_ "{" _+ @function.inner "}"))

((lambda
  body: (_) @function.inner)
  (#not-match? @function.inner "^[{]"))

((declaration
  (keyword) @_keyword) @class.outer
  (#any-of? @_keyword "typ" "ali" "imp" "std" "seg" "def"))

((declaration
  (keyword) @_keyword
  (binding
    value: (_ "{" _+ @class.inner "}")))
  (#any-of? @_keyword "typ" "imp" "std" "seg" "def"))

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

((loop
  body: (_) @loop.inner)
  (#not-match? @loop.inner "^[{]"))

(call) @call.outer

(call
  arguments: (_ "(" _+ @call.inner ")"))

(arguments
  (_) @parameter.inner)

; A parameter takes the comma after it. The last one takes the comma before it.
(call
  arguments: (_
    (_) @parameter.outer
    .
    ["," ";"] @parameter.outer))

(call
  arguments: (_
    ["," ";"] @parameter.outer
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
    ["," ";"] @parameter.outer))

(index
  arguments: (_
    ["," ";"] @parameter.outer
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
  parameters: (_
    "("
    (_) @parameter.inner))

(lambda
  parameters: (_
    (_) @parameter.outer
    .
    ["," ";"] @parameter.outer))

(lambda
  parameters: (_
    ["," ";"] @parameter.outer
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

[
  (integer)
  (float)
] @number.inner

(binding
  name: (_) @assignment.lhs
  value: (_) @assignment.inner @assignment.rhs) @assignment.outer

(block) @block.outer

(comment) @comment.inner @comment.outer
