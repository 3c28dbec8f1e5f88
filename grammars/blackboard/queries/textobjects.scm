((declaration
  (keyword) @_keyword
  (expression
    (block) @class.inner)) @class.outer
  (#any-of? @_keyword "namespace"))

(call) @call.outer

(arguments
  (_) @parameter.inner @parameter.outer)

[
  (integer)
  (float)
] @number.inner

(binding
  name: (_) @assignment.lhs
  value: (_) @assignment.inner @assignment.rhs) @assignment.outer

(block) @block.outer

(comment) @comment.inner @comment.outer
