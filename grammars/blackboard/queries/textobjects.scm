; Where a match captures several nodes under one name, the object runs from the first to the last.
; Brackets are matched as `_` and their tokens. Their kind in its place takes many times longer to compile.

; A namespace.
(declaration
  (expression
    (block))) @class.outer

(declaration
  (expression
    (_ "{" _+ @class.inner "}")))

(conditional) @conditional.outer

(conditional
  consequence: (_) @conditional.inner)

(conditional
  alternative: (_) @conditional.inner)

(call) @call.outer

(call
  arguments: (_ "(" _+ @call.inner ")"))

(arguments
  (_) @parameter.inner)

; A parameter takes the comma after it. The last one takes the comma before it.
(arguments
  (_) @parameter.outer
  .
  "," @parameter.outer)

(arguments
  "," @parameter.outer
  .
  (_) @parameter.outer
  .
  [")" "]"])

(arguments
  ["(" "["]
  .
  (_) @parameter.outer
  .
  [")" "]"])

[
  (integer)
  (float)
] @number.inner

(binding
  name: (_) @assignment.lhs
  value: (_) @assignment.inner @assignment.rhs) @assignment.outer

(block) @block.outer

(comment) @comment.inner @comment.outer
