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

; For Helix, which goes on indenting after brackets that are not closed.
[
  (block
    "}")
  (group
    [
      ")"
      "]"
    ])
  (arguments
    [
      ")"
      "]"
    ])
] @_closed

[
  (comment)
  (string)
  (raw_string)
] @indent.auto
