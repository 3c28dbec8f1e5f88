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

; For Helix, which goes on indenting after brackets that are not closed.
[
  (block
    "}")
  (group
    ")")
  (vector
    "]")
  (arguments
    [
      ")"
      "]"
    ])
] @_closed

; The closer of type arguments.
((arguments
  (operator) @indent.branch @indent.end) @_closed
  (#eq? @indent.branch ">"))

[
  (comment)
  (multiline_string)
] @indent.auto
