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
  (unclosed_comment)
] @indent.auto
