(binding
  name: (call)
  operator: _
  value: (_) @function.inner) @function.outer

; With its keyword: function, get or set.
(declaration
  (binding
    !operator
    value: (block) @function.inner)) @function.outer

((declaration
  (keyword) @_keyword
  [
    (expression
      body: (block) @class.inner)
    (binding
      value: (expression
        body: (block) @class.inner))
    (binding
      value: (generic_type
        body: (block) @class.inner))
  ]) @class.outer
  (#any-of? @_keyword "protocol" "type"))

(call) @call.outer

(call
  arguments: (arguments
    (_) @parameter.inner @parameter.outer))

(index
  arguments: (arguments
    (_) @parameter.inner @parameter.outer))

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
