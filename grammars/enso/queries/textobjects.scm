(binding
  name: (call)
  value: (_) @function.inner) @function.outer

(binding
  name: (identifier)
  value: (block) @function.inner) @function.outer

((declaration
  (keyword) @_keyword
  (expression
    (block) @class.inner)) @class.outer
  (#any-of? @_keyword "type"))

(call) @call.outer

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
