; Generated from grammars/enso/queries/rainbows.scm by `make generate`. Do not edit.

[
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
