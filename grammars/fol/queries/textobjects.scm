((declaration
  (keyword) @_keyword
  (binding
    value: (_) @function.inner)) @function.outer
  (#any-of? @_keyword "fun" "pro" "log"))

(lambda
  body: (_) @function.inner) @function.outer

((declaration
  (keyword) @_keyword
  (binding
    value: (_) @class.inner)) @class.outer
  (#any-of? @_keyword "typ" "imp" "seg"))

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
