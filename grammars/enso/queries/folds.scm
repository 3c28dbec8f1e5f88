[
  (block)
  (vector)
  (block_string)
  (comment)
  (metadata)
] @fold
