; Generated from grammars/enso/queries/indents.scm by `make generate`. Do not edit.

("=" @indent @extend)

([
  (keyword)
  (operator)
] @_last @indent @extend
  (#any-of? @_last "of" "then" "else" "->" "<|"))

((declaration
  (keyword) @_keyword
  .
  [
    (identifier)
    (call)
  ] @indent @extend)
  (#eq? @_keyword "type"))

((_
  (_) @_head
  .
  (block) @_block @indent @extend)
  (#not-same-line? @_head @_block)
  (#set! "scope" "all"))

((comment) @_doc @indent @extend
  (#match? @_doc "^##"))

((block_string) @indent @extend)

(vector) @indent @extend

"]" @outdent @extend.prevent-once
