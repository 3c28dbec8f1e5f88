; Generated from grammars/fol/queries/indents.scm by `make generate`. Do not edit.

[
  (block)
  (group)
  (arguments)
] @indent @extend

[
  ")"
  "]"
  "}"
] @outdent @extend.prevent-once
