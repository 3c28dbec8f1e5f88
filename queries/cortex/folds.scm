[
  (block)
  (vector)
  (group)
  (arguments)
  (multiline_string)
  (comment)
] @fold
