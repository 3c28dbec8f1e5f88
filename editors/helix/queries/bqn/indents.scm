; Generated from grammars/bqn/queries/indents.scm by `make generate`. Do not edit.

[
  (block)
  (group)
] @indent @extend

(vector
  [
    "⟨"
    "["
  ]) @indent @extend

[
  ")"
  "]"
  "}"
  "⟩"
] @outdent

[
  (block
    "}")
  (group
    ")")
  (vector
    [
      "⟩"
      "]"
    ])
] @extend.prevent-once

([
  (block
    "}")
  (group
    ")")
  (vector
    [
      "⟩"
      "]"
    ])
] @outdent
  (#match? @outdent "^[(\\[{⟨][)\\]}⟩]$")
  (#set! "scope" "tail"))
