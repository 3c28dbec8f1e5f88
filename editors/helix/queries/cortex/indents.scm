; Generated from queries/cortex/indents.scm by `make generate`. Do not edit.

[
  (block)
  (vector)
  (group)
  (arguments)
] @indent @extend

[
  ")"
  "]"
  "}"
] @outdent

[
  (block
    "}")
  (group
    ")")
  (vector
    "]")
  (arguments
    [
      ")"
      "]"
    ])
] @extend.prevent-once

((arguments
  (operator) @outdent) @extend.prevent-once
  (#eq? @outdent ">"))
