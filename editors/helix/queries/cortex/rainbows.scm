; Generated from queries/cortex/rainbows.scm by `make generate`. Do not edit.

[
  (arguments)
  (block)
  (group)
  (vector)
] @rainbow.scope

[
  "("
  ")"
  "["
  "]"
  "{"
  "}"
] @rainbow.bracket
