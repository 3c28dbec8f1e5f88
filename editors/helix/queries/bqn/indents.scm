; Generated from grammars/bqn/queries/indents.scm by `make generate`. Do not edit.

[
  (block)
  (group)
] @indent

(vector
  [
    "⟨"
    "["
  ]) @indent

[
  ")"
  "]"
  "}"
  "⟩"
] @outdent
