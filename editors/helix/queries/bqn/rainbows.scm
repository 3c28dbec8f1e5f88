; Generated from grammars/bqn/queries/rainbows.scm by `make generate`. Do not edit.

[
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
  "⟨"
  "⟩"
] @rainbow.bracket
