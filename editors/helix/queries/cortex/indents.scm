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

([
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
] @outdent
  (#match? @outdent "^[(\\[{⟨][)\\]}⟩]$")
  (#set! "scope" "tail"))

((arguments
  (operator) @outdent) @extend.prevent-once
  (#eq? @outdent ">"))
