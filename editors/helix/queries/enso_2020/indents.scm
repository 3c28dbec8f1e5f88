; Generated from grammars/enso/queries/indents.scm by `make generate`. Do not edit.

((binding
  "=" .) @indent @extend)

((declaration
  (keyword) @_keyword) @indent @extend
  (#eq? @_keyword "type"))

((expression
  [
    (keyword)
    (operator)
  ] @_last .) @indent @extend
  (#any-of? @_last "of" "then" "else" "->"))

([
  (binding
    (block))
  (expression
    (block))
] @indent @extend)

(vector) @indent

"]" @outdent
