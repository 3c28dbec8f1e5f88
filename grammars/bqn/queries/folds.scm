[
  (block)
  (vector)
  (string)
] @fold
