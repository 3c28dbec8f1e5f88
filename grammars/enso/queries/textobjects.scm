; Where a match captures several nodes under one name, the object runs from the first to the last.

(binding
  name: (call)
  value: (_) @function.inner) @function.outer

(binding
  name: (identifier)
  value: (block) @function.inner) @function.outer

; Outside a function, a plain name is a function with no parameter.
[
  (source_file
    (binding
      name: [(identifier) (member)]
      value: (_) @function.inner) @function.outer)
  (declaration
    (binding
      name: [(identifier) (member)]
      value: (_) @function.inner) @function.outer)
  (declaration
    (expression
      (block
        (binding
          name: [(identifier) (member)]
          value: (_) @function.inner) @function.outer)))
]

(block
  (binding
    value: (lambda)) @function.outer)

; An arm of a case is a lambda too, but no function. So each place of a true lambda is listed.
[
  (source_file
    (lambda body: (_) @function.inner) @function.outer)
  (call
    arguments: (lambda body: (_) @function.inner) @function.outer)
  (group
    (lambda body: (_) @function.inner) @function.outer)
  (vector
    (lambda body: (_) @function.inner) @function.outer)
  (expression
    (lambda body: (_) @function.inner) @function.outer)
  (lambda
    body: (lambda body: (_) @function.inner) @function.outer)
  (binding
    value: (lambda body: (_) @function.inner) @function.outer)
  (binding
    value: (block
      (lambda body: (_) @function.inner) @function.outer))
]

((declaration
  (keyword) @_keyword) @class.outer
  (#any-of? @_keyword "type"))

((declaration
  (keyword) @_keyword
  (expression
    (block) @class.inner))
  (#any-of? @_keyword "type"))

[
  (conditional)
  (match)
] @conditional.outer

(conditional
  consequence: (_) @conditional.inner)

(conditional
  alternative: (_) @conditional.inner)

(match
  body: (_) @conditional.inner)

(call) @call.outer

(call
  function: (_)
  .
  (_)+ @call.inner)

(call
  arguments: (_) @parameter.inner @parameter.outer)

(vector
  (_) @entry.inner @entry.outer)

[
  (integer)
  (float)
] @number.inner

(binding
  name: (_) @assignment.lhs
  value: (_) @assignment.inner @assignment.rhs) @assignment.outer

(block) @block.outer

(comment) @comment.inner @comment.outer
