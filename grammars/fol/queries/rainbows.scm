; Only Helix reads this file.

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
