[
  (block)
  (group)
  (arguments)
] @indent.begin

[
  ")"
  "]"
  "}"
] @indent.branch @indent.end

[
  (comment)
  (string)
  (raw_string)
] @indent.auto
