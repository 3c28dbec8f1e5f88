; Generated from grammars/fol/queries/indents.scm by `make generate`. Do not edit.

([
  (block)
  (group)
  (arguments)
] @indent @extend)

[
  ")"
  "]"
  "}"
] @outdent

[
  (block
    "}")
  (group
    [
      ")"
      "]"
    ])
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
    [
      ")"
      "]"
    ])
  (arguments
    [
      ")"
      "]"
    ])
] @outdent
  (#match? @outdent "^[(\\[{⟨][)\\]}⟩]$")
  (#set! "scope" "tail"))
