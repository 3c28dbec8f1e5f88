; Generated from grammars/enso/queries/indents.scm by `make generate`. Do not edit.

((binding
  "=" .) @indent @extend)

((declaration
  (keyword) @_keyword) @indent @extend
  (#eq? @_keyword "type"))

([
  (lambda
    (operator) @_last .)
  (branch
    (operator) @_last .)
  (conditional
    (keyword) @_last .)
  (match
    (keyword) @_last .)
] @indent @extend
  (#any-of? @_last "of" "then" "else" "->"))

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
] @indent @extend)

(vector) @indent

"]" @outdent
