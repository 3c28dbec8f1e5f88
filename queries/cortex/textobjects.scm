(binding
  name: (call)
  value: (_) @function.inner) @function.outer

((declaration
  (keyword) @_keyword
  (expression
    (block) @function.inner)) @function.outer
  (#any-of? @_keyword "function"))

((declaration
  (keyword) @_keyword
  (_
    (block) @class.inner)) @class.outer
  (#any-of? @_keyword "protocol" "type"))

(call) @call.outer

(arguments
  (_) @parameter.inner @parameter.outer)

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
