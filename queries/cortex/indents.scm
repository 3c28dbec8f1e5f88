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

; The closer of type arguments.
((arguments
  (operator) @indent.branch @indent.end)
  (#eq? @indent.branch ">"))

[
  (comment)
  (multiline_string)
] @indent.auto
