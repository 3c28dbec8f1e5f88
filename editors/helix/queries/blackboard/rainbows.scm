; Generated from grammars/blackboard/queries/rainbows.scm by `make generate`. Do not edit.

[
  (arguments)
  (block)
  (group)
] @rainbow.scope

[
  "("
  ")"
  "["
  "]"
  "{"
  "}"
] @rainbow.bracket
