; Layout is the program, so only a line that has, or needs, a deeper one after it indents.
((binding
  "=" .) @indent.begin
  (#set! indent.immediate 1))

((declaration
  (keyword) @_keyword) @indent.begin
  (#eq? @_keyword "type")
  (#set! indent.immediate 1))

([
  (lambda
    (operator) @_last .)
  (branch
    (operator) @_last .)
  (conditional
    (keyword) @_last .)
  (match
    (keyword) @_last .)
] @indent.begin
  (#any-of? @_last "of" "then" "else" "->")
  (#set! indent.immediate 1))

([
  (binding
    (block))
  (expression
    (block))
  (call
    (block))
  (lambda
    (block))
  (branch
    (block))
  (conditional
    (block))
  (match
    (block))
] @indent.begin
  (#set! indent.immediate 1))

(vector) @indent.begin

"]" @indent.branch @indent.end

[
  (comment)
  (block_string)
] @indent.auto
