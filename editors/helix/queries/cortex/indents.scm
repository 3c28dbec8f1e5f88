; Generated from queries/cortex/indents.scm by `make generate`. Do not edit.

[
  (block)
  (vector)
  (group)
  (arguments)
] @indent

[
  ")"
  "]"
  "}"
] @outdent

((arguments
  (operator) @outdent)
  (#eq? @outdent ">"))
