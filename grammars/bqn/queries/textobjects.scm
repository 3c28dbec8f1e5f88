(binding
  !function
  value: (block) @function.inner) @function.outer

(vector
  (_) @entry.inner @entry.outer)

[
  (float)
  (complex)
] @number.inner

(binding
  name: (_) @assignment.lhs
  value: (_) @assignment.inner @assignment.rhs) @assignment.outer

(block) @block.outer

(comment) @comment.inner @comment.outer
