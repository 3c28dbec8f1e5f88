; Only Helix reads this file.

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
