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

(string) @indent.auto
