; Where a match captures several nodes under one name, the object runs from the first to the last.
; Brackets are matched as `_` and their tokens. Their kind in its place takes many times longer to compile.

(block
  .
  (_) @function.inner
  .)

(block
  .
  (_) @function.inner
  (_) @function.inner
  .)

; A block that is bound to a name is a function with that name.
(binding
  !function
  value: (block)) @function.outer

; Every other place of a block.
[
  (source_file
    (_ "{") @function.outer)
  (block
    (_ "{") @function.outer)
  (group
    (_ "{") @function.outer)
  (vector
    (_ "{") @function.outer)
  (expression
    (_ "{") @function.outer)
  (modified
    (_ "{") @function.outer)
  (train
    (_ "{") @function.outer)
  (member
    (_ "{") @function.outer)
  (binding
    function: (_ "{") @function.outer)
]

(binding
  function: (_)
  value: (block) @function.outer)

; A tacit function or modifier.
(binding
  name: (identifier
    [
      (function_name)
      (modifier1_name)
      (modifier2_name)
    ])
  value: [
    (identifier)
    (operator)
    (modifier1)
    (modifier2)
    (modified)
    (train)
    (group)
    (member)
    (binding)
    (expression)
  ] @function.inner) @function.outer

(expression
  operator: (_)
  right: (_) @call.inner) @call.outer

; The arguments of a function. No comma parts them.
(expression
  left: (_) @parameter.inner @parameter.outer)

(expression
  right: (_) @parameter.inner @parameter.outer)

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
