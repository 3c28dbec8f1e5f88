[
  (block)
  (vector)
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
  (multiline_string)
] @indent.auto
