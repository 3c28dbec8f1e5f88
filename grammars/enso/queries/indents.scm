; Layout is the program, so only a line that has, or needs, a deeper one after it indents.
((binding
  "=" .) @indent.begin
  (#set! indent.immediate 1))

((declaration
  (keyword) @_keyword) @indent.begin
  (#eq? @_keyword "type")
  (#set! indent.immediate 1))

((expression
  [
    (keyword)
    (operator)
  ] @_last .) @indent.begin
  (#any-of? @_last "of" "then" "else" "->")
  (#set! indent.immediate 1))

([
  (binding
    (block))
  (expression
    (block))
] @indent.begin
  (#set! indent.immediate 1))

(vector) @indent.begin

"]" @indent.branch @indent.end

[
  (comment)
  (block_string)
] @indent.auto
