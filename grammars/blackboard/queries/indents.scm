; Brackets that are left open end with their last token, which may be on their first line.
([
  (block)
  (group)
  (arguments)
] @indent.begin
  (#set! indent.immediate 1))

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
  (unclosed_comment)
] @indent.auto
