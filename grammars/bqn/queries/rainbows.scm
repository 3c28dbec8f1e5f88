; Only Helix reads this file.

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
