; Only Helix reads this file.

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
