[
  (block)
  (group)
] @indent.begin

; Not a strand, which has no brackets.
(vector
  [
    "⟨"
    "["
  ]) @indent.begin

[
  ")"
  "]"
  "}"
  "⟩"
] @indent.branch @indent.end

; For Helix, which goes on indenting after brackets that are not closed.
[
  (block
    "}")
  (group
    ")")
  (vector
    [
      "⟩"
      "]"
    ])
] @_closed

(string) @indent.auto
