; Generated from grammars/blackboard/queries/indents.scm by `make generate`. Do not edit.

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
